// A sketch's threads as the engine's workers, which all have one priority and no names.
#include "imports.h"
#include "stack.h"
#include <core/threads.h>
#include <errno.h>
#include <sched.h>

namespace luthier {

void futexWait(int32_t& word, int32_t expected, double seconds) {
	const int32_t microseconds = seconds < 0 ? 0 : seconds < 1000 ? int32_t(seconds * 1e6) + 1 : 1000000000;
	if(outside::holds(&word)) imported::luthier_wait(&word, expected, microseconds);
	else __builtin_wasm_memory_atomic_wait32(&word, expected, microseconds * 1000LL);
}

void futexWake(int32_t& word) {
	if(outside::holds(&word)) imported::luthier_wake(&word);
	else __builtin_wasm_memory_atomic_notify(&word, INT_MAX);
}

void machineSleep(double seconds) {
	int32_t nothing = 0;
	futexWait(nothing, 0, seconds);
}

namespace platform {

void runThread(ThreadState& self, void (*body)(void*)) {
	store(self.kernelId, imported::luthier_thread_id());
	// More than the frames that have led here, and what a function may use without moving the stack pointer.
	constexpr intptr_t kMargin = 512;
	setStackFloor(stackPointer() - self.stackBytes + kMargin);
	attempt(self.escape, body, &self);
	// This worker's next thread has another stack.
	setStackFloor(0);
}

bool forceToEnd(ThreadState& thread) {
	// One that has yet to start will find that it has been dismissed.
	if(!load(thread.kernelId)) return pollMachine([&] { return hasEnded(thread); }, 1);
	imported::luthier_end_thread(thread.kernelId);
	if(!load(thread.finished)) bidFarewell(thread);
	return true;
}

// It ends at its next wait.
int cancel(pthread_t handle) {
	for(ThreadState& thread : allThreads()) {
		if(!isAlive(thread) || !pthread_equal(load(thread.handle), handle)) continue;
		thread.result = PTHREAD_CANCELED;
		store(thread.dismissed, true);
		return 0;
	}
	return ESRCH;
}

int yield() {
	machineSleep(0);
	return 0;
}

} // namespace platform
} // namespace luthier

extern "C" {

void pthread_exit(void* result) {
	luthier::ThreadState* self = luthier::Thread::current();
	if(!self) luthier::exitSketch(0);
	self->result = result;
	luthier::abandon();
}

int sched_get_priority_min(int policy) { return policy == SCHED_OTHER ? 0 : 1; }
int sched_get_priority_max(int policy) { return policy == SCHED_OTHER ? 0 : 99; }
}
