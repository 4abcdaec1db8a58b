// Every thread of a sketch, and the one way in which they all wait: on futexes in real time, and offline by handing
// the turn back to the engine's scheduler (engine/src/audio/scheduler.ts).
#pragma once
#include "engine.h"
#include <luthier/thread.h>

namespace luthier {

struct ThreadState {
	bool inUse;
	/// A `Thread` holds this state, and frees it in `join`. Otherwise the thread frees it as it ends.
	bool owned;
	bool finished;
	/// The thread is to end at its next wait.
	bool dismissed;
	/// A stop request is to cut its next sleep or park short.
	bool interrupted;
	/// A `wake` that no `park` has taken yet.
	bool permit;
	/// Raised whenever the thread should look again at what it waits for.
	int32_t signal;
	/// Offline: its task slot in the control region.
	int32_t* slot;
	/// Offline: the condition variable that it waits for.
	const void* awaited;
	/// Offline: how often it has asked whether to stop, and for the time, since it last slept.
	int stopPolls, clockReads;
	pthread_t handle;
	int32_t kernelId;
	int priority;
	/// Set by `launch`.
	size_t stackBytes;
	char name[64];
	ThreadState* joiner;
	void* (*body)(void*);
	void* argument;
	void* result;
	void* escape;
};

struct ThreadRange {
	ThreadState *first, *last;
	ThreadState* begin() const { return first; }
	ThreadState* end() const { return last; }
};
/// Every state that has ever been used.
ThreadRange allThreads();
inline bool isAlive(const ThreadState& thread) { return load(thread.inUse) && !load(thread.finished); }

/// The priority of the threads that run `setup` and `cleanup`, which is the process's own.
constexpr int kMainPriority = -1;

/// A free state, or null. Follow with `launch` or `enter`, or else `unreserve`.
ThreadState* reserve(void* (*body)(void*), void* argument, int priority, const char* name);
void unreserve(ThreadState& thread);
/// The start routine of a thread whose argument is a reserved state.
void* enter(void* state);
/// As `pthread_create`, for a reserved state.
int launch(ThreadState& thread, pthread_t* handle, const pthread_attr_t* attributes);
/// Says that the thread exists, so that offline it may be given turns.
void launched(ThreadState& thread, pthread_t handle);

/// Leaves the calling thread, which must be `Thread::current()`, without unwinding the sketch's frames.
[[noreturn]] void abandon();
/// For a thread that has been dismissed: hurries it along, and gives true once it has ended.
bool hasEnded(ThreadState& thread);
/// Tells whoever waits for a thread that it has ended.
void bidFarewell(ThreadState& thread);
/// Ends a thread that will not end by itself. False if it runs on regardless.
bool dismiss(ThreadState& thread);
/// Dismisses every thread but the caller.
void dismissOthers();
/// Cuts short the sleep or park that each thread is in, or else its next.
void interruptAll();
/// For threads started from now on.
void setStackBytes(size_t bytes);

/// Makes a waiting thread test its condition again. Safe in `render`.
void nudge(ThreadState& thread);
/// Offline: waits for the scheduler to give the calling thread a turn.
void awaitTurn(ThreadState& self);
/// One wait, which ends at `deadline`, at a nudge later than `signalSeen`, or for no reason. `self` may be null.
void waitOnce(ThreadState* self, int32_t signalSeen, double deadline);

/// Waits for `done()`, after which whoever made it true must `nudge`. False if `now()` reaches `deadline` first.
template <typename Condition> bool waitUntil(Condition done, double deadline = kForever) {
	ThreadState* self = Thread::current();
	for(;;) {
		const int32_t signalSeen = self ? load(self->signal) : 0;
		if(self && load(self->dismissed)) abandon();
		// The C library's own sleeps and waits are cancellation points.
		if(self) pthread_testcancel();
		if(done()) return true;
		if(now() >= deadline) return false;
		waitOnce(self, signalSeen, deadline);
	}
}

/// Waits for `done()` by the machine's clock, outside the offline lock step. False if `seconds` pass first.
template <typename Condition> bool pollMachine(Condition done, double seconds) {
	const double limit = machineSeconds() + seconds;
	while(!done()) {
		if(machineSeconds() > limit) return false;
		machineSleep(0.0002);
	}
	return true;
}

/// Lets a block go by, for a thread that polls offline.
void idleForBlock();

} // namespace luthier
