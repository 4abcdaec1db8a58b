// The numbers of protocol/src/shared/regions.ts, which explains them. A test keeps the two in step.
#pragma once

namespace luthier {

namespace ClockSlot {
enum { NOW = 0, BLOCK_SECONDS = 3 };
}
namespace ConsoleKind {
enum { STDOUT = 1, STDERR = 2 };
}
namespace ControlWord {
enum { STOP = 0, TASK_COUNT = 1, STANDBY = 2, DROPPED = 3, EXCLUSIVE = 4 };
}
namespace Standby {
enum { NO = 0, PARKED = 2 };
}
namespace TaskWord {
enum { STATE = 0, PRIORITY = 1, THREAD_ID = 2, WAKE_AT = 4 };
}
namespace TaskState {
enum { IDLE = 1, READY = 2, RUNNING = 3, SLEEPING = 4, DONE = 5 };
}
namespace ScopeWord {
enum { CHANNELS = 0, SAMPLE_RATE = 1, LOGGED = 2, DROPPED = 3, TRIGGERED_AT = 4, TRIGGER_SERIAL = 5 };
enum { TRIGGER_MODE = 6, TRIGGER_CHANNEL = 7, TRIGGER_SLOPE = 8, TRIGGER_LEVEL = 9 };
}
namespace CallState {
enum { FREE = 0, CLAIMED = 1, REQUESTED = 2, ANSWERED = 3 };
}
namespace CallWord {
enum { STATE = 0, LENGTH = 1 };
}
namespace BlockStatus {
enum { FRAMES_ELAPSED = 0, MULTIPLEXER_STARTING_CHANNEL = 1, UNDERRUN_COUNT = 2 };
}
namespace Layout {
enum { CONTROL_HEADER_WORDS = 16, MAX_TASKS = 128, TASK_WORDS = 16, STOP_POLLS_PER_TURN = 1000 };
enum { MAX_SCOPE_CHANNELS = 50, SCOPE_HEADER_WORDS = 16 };
enum { CALLS_HEADER_BYTES = 64, CALL_SLOTS = 16, CALL_NAME_OFFSET = 8, CALL_DATA_OFFSET = 64 };
enum { CALL_DATA_BYTES = 32768, CALL_SLOT_BYTES = 32832, NATIVE_BUILDS_BYTES = 4096 };
}

} // namespace luthier
