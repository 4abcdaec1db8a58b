/**
 * The layouts of the shared memory that a sketch, in any language, shares with the engine.
 * Each region has a name; services add their own. The C++ SDK mirrors the numbers in this file.
 */
export type Regions = Readonly<Record<string, SharedArrayBuffer>>;

export const Region = {
  /** `ClockSlot`s. One per run. */
  CLOCK: "clock",
  /** `CallWord`s and their slots. One per loaded sketch. */
  CALLS: "calls",
  /** A ring of `ConsoleKind` records. One per run. */
  CONSOLE: "console",
  /** A ring of UTF-8 channel names for the scope, as "index name". One per run. */
  SCOPE_NAMES: "scope.names",
  /** Where the C++ builds of a run agree on the process's signal handlers. One per run. */
  NATIVE_BUILDS: "native.builds",
  /** `ControlWord`s and task slots. One per loaded sketch, so a hot swap brings a fresh one. */
  CONTROL: "control",
  /** `ScopeWord`s and the samples logged in this block. One per loaded sketch. */
  SCOPE: "scope",
} as const;

export const NATIVE_BUILDS_BYTES = 4096;

/** A WebAssembly sketch's own memory: a Bela's. It never grows, so no thread can have an outdated idea of its size. */
export const MODULE_MEMORY_BYTES = 512 << 20;

/** Float64 slots. */
export const ClockSlot = {
  /** Offline only: seconds of board time since the engine started, `setup` included. Sleeps advance it. */
  NOW: 0,
  /** Offline only: `NOW` at the first rendered frame. Infinity before it. */
  ORIGIN: 1,
  /** Audio frames rendered before the current block. It runs on across hot swaps. */
  FRAMES: 2,
  /** Length of a block in seconds; 0 until the board is open. */
  BLOCK_SECONDS: 3,
  /** Times that the board ran out of output. */
  UNDERRUNS: 4,
} as const;
export const CLOCK_BYTES = 64;

/** A console record's first byte. */
export const ConsoleKind = {
  /** UTF-8 text follows. */
  STDOUT: 1,
  STDERR: 2,
  /** An unformatted `rt_printf` call from TypeScript. */
  PRINTF: 3,
} as const;

/** Int32 words at the start of the control region. */
export const ControlWord = {
  /** Nonzero once a stop is requested, by anyone. A real-time sleep is a futex wait on it, so a stop cuts it short. */
  STOP: 0,
  /** Task slots handed out; taken by atomic add, and valid below `MAX_TASKS`. */
  TASK_COUNT: 1,
  /** A `Standby`. Whoever changes it wakes its futex. */
  STANDBY: 2,
  /** Nonzero once the engine has given this build up while the run goes on. `STOP` is set too. */
  DROPPED: 3,
  /**
   * From here to the end of the header: zero-ended text naming something that the sketch holds and a second copy
   * could not, such as "UDP port 7562". Unless it is empty, a hot swap restarts instead.
   */
  EXCLUSIVE: 4,
} as const;
/** How far a build has stood back for its successor. It returns to `NO` if that one fails, and before `cleanup`. */
export const Standby = {
  NO: 0,
  /** Both render the same blocks, so this one's prints and messages are left out. */
  MUTED: 1,
  /** It no longer renders, and its tasks wait at their next sleep or stop check. */
  PARKED: 2,
} as const;
export const CONTROL_HEADER_WORDS = 16;
export const MAX_TASKS = 128;
export const TASK_WORDS = 16;
export const CONTROL_BYTES = 4 * (CONTROL_HEADER_WORDS + MAX_TASKS * TASK_WORDS);

/** Int32 words of a task slot. `WAKE_AT` and `ARGUMENT` are Float64s, two words each. */
export const TaskWord = {
  /** A `TaskState`. Whoever changes it wakes its futex, except as `TaskState.READY` says. */
  STATE: 0,
  PRIORITY: 1,
  /** The kernel's id of the thread, so that the offline scheduler can tell computing from blocked. */
  THREAD_ID: 2,
  /** TypeScript only: the callback's index among the sketch's functions. */
  CALLBACK: 3,
  /** Offline: the `ClockSlot.NOW` at which a sleeping task resumes. */
  WAKE_AT: 4,
  /** TypeScript only. */
  ARGUMENT: 6,
  /** TypeScript only: nonzero when the slot came from `Bela_runAuxiliaryTask`, which may use it again. */
  ONE_SHOT: 8,
} as const;

/**
 * In real time a task's thread moves itself from READY to RUNNING. Offline only the engine's scheduler does, for
 * one task at a time and between blocks, then waits until the task leaves RUNNING: so renders repeat exactly.
 */
export const TaskState = {
  /** Not yet set up; the scheduler passes over it. */
  FREE: 0,
  /** Waiting to be scheduled, or parked until another thread makes it READY. */
  IDLE: 1,
  /** Scheduled, by compare-and-swap from IDLE. Offline the futex is not woken. */
  READY: 2,
  RUNNING: 3,
  /** Offline only: asleep until `WAKE_AT`. */
  SLEEPING: 4,
  /** The thread has ended, or is told to. */
  DONE: 5,
} as const;

/** Offline, a task that asks this often whether to stop, without sleeping, is put to sleep for a block. */
export const STOP_POLLS_PER_TURN = 1000;

export const MAX_SCOPE_CHANNELS = 50;

/** Int32 words at the start of the scope region; interleaved Float32 samples follow. The loop empties it each block. */
export const ScopeWord = {
  CHANNELS: 0,
  /** Float32. */
  SAMPLE_RATE: 1,
  /** Samples logged in this block: frames times channels. */
  LOGGED: 2,
  /** Frames that found no room. */
  DROPPED: 3,
  /** 1 + the frame, among this block's, at which `trigger()` was first called; 0 for none. */
  TRIGGERED_AT: 4,
  /** Raised by one after `setTrigger` has written the next four words. */
  TRIGGER_SERIAL: 5,
  /** Auto 0, normal 1, custom 2. */
  TRIGGER_MODE: 6,
  TRIGGER_CHANNEL: 7,
  /** Rising 0, falling 1, both 2. */
  TRIGGER_SLOPE: 8,
  /** Float32. */
  TRIGGER_LEVEL: 9,
} as const;
export const SCOPE_HEADER_WORDS = 16;
/** Room for every channel at twice the audio rate in the largest block. */
export const SCOPE_BYTES = 4 * (SCOPE_HEADER_WORDS + MAX_SCOPE_CHANNELS * 8192);

/**
 * A call is a blocking request from a sketch's thread to a service on the engine's main thread, such as an I2C
 * transfer. Claim a slot (FREE to CLAIMED), fill it, set REQUESTED, raise the doorbell by one and wake its futex,
 * wait on the slot's state for ANSWERED, read the reply, set FREE.
 */
export const CallState = { FREE: 0, CLAIMED: 1, REQUESTED: 2, ANSWERED: 3 } as const;
/** Int32 words of a slot. `LENGTH` is the request's, then the reply's; a negative one is a failure, as -errno. */
export const CallWord = { STATE: 0, LENGTH: 1 } as const;
/** The doorbell is the region's first Int32. */
export const CALLS_HEADER_BYTES = 64;
export const CALL_SLOTS = 16;
/** The method's name: ASCII, ended by a zero. */
export const CALL_NAME_OFFSET = 8;
export const CALL_DATA_OFFSET = 64;
export const CALL_DATA_BYTES = 32768;
export const CALL_SLOT_BYTES = CALL_DATA_OFFSET + CALL_DATA_BYTES;
export const CALLS_BYTES = CALLS_HEADER_BYTES + CALL_SLOTS * CALL_SLOT_BYTES;
