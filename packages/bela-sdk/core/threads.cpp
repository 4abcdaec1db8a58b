// Starting and ending a sketch's threads.
#include "threads.h"
#include "signals.h"
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

namespace luthier {
namespace {

ThreadState threads[Layout::MAX_TASKS];
int32_t threadCount;
thread_local ThreadState* currentThread;
/// Frames are larger than on a Bela, and untouched pages cost nothing.
size_t stackBytes = sizeof(void*) << 20;

/// Bela flushes denormal numbers to zero on every thread.
void flushDenormals() {
#if defined(__SSE__)
	__builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);
#elif defined(__aarch64__)
	uint64_t mode;
	__asm__ volatile("mrs %0, fpcr" : "=r"(mode));
	__asm__ volatile("msr fpcr, %0" : : "r"(mode | (1u << 24)));
#elif defined(__ARM_FP)
	uint32_t mode;
	__asm__ volatile("vmrs %0, fpscr" : "=r"(mode));
	__asm__ volatile("vmsr fpscr, %0" : : "r"(mode | (1u << 24)));
#endif
}

/// Always below the audio thread. Without real-time rights, priorities become shades of niceness.
void applyPriority(const ThreadState& self) {
	sched_param parameters = {};
	const int ceiling = engine.realTimePriority - 1;
	if(ceiling > 0 && self.priority > 0) parameters.sched_priority = self.priority < ceiling ? self.priority : ceiling;
	pthread_setschedparam(pthread_self(), parameters.sched_priority > 0 ? SCHED_FIFO : SCHED_OTHER, &parameters);
	if(engine.offline || ceiling > 0 || self.priority == kMainPriority) return;
	setpriority(PRIO_PROCESS, self.kernelId, getpriority(PRIO_PROCESS, getpid()) + 5 - self.priority / 24);
}

/// Its destructor runs however the thread ends: by return, `abandon`, `pthread_exit` or cancellation.
struct Farewell {
	ThreadState& self;

	~Farewell() {
		currentThread = nullptr;
		int32_t* const slot = self.slot;
		const bool owned = self.owned;
		store(self.finished, true);
		if(ThreadState* joiner = load(self.joiner)) nudge(*joiner);
		if(!owned) store(self.inUse, false);
		if(!slot) return;
		store(slot[TaskWord::STATE], TaskState::DONE);
		futexWake(slot[TaskWord::STATE]);
	}
};

struct PlainBody {
	void (*body)(void*);
	void* argument;
};
PlainBody plainBodies[Layout::MAX_TASKS];

void* runPlainBody(void*) {
	const PlainBody& plain = plainBodies[currentThread - threads];
	plain.body(plain.argument);
	return nullptr;
}

template <typename Condition> bool pollMachine(Condition done, double seconds) {
	const double limit = machineSeconds() + seconds;
	while(!done()) {
		if(machineSeconds() > limit) return false;
		machineSleep(0.0002);
	}
	return true;
}

} // namespace

ThreadRange allThreads() { return {threads, threads + load(threadCount)}; }

ThreadState* reserve(void* (*body)(void*), void* argument, int priority, const char* name) {
	for(int index = 0; index < Layout::MAX_TASKS; index++) {
		ThreadState& thread = threads[index];
		if(!change(thread.inUse, false, true)) continue;
		for(int32_t count; (count = load(threadCount)) <= index;) change(threadCount, count, index + 1);
		thread.owned = thread.dismissed = thread.interrupted = thread.permit = false;
		thread.stopPolls = thread.clockReads = 0;
		thread.awaited = thread.joiner = nullptr;
		thread.handle = {};
		thread.body = body;
		thread.argument = argument;
		thread.priority = priority < 0 ? kMainPriority : priority > 99 ? 99 : priority;
		snprintf(thread.name, sizeof thread.name, "%s", name ? name : "");
		if(engine.offline) {
			// A C++ sketch has its control region to itself, so each state keeps the slot of its own index.
			thread.slot = engine.control + Layout::CONTROL_HEADER_WORDS + index * Layout::TASK_WORDS;
			// The last thread to have it may still be on its way out.
			pollMachine([&] { return load(thread.slot[TaskWord::STATE]) != TaskState::RUNNING; }, 1);
			thread.slot[TaskWord::PRIORITY] = thread.priority;
			store(engine.control[ControlWord::TASK_COUNT], load(threadCount));
		}
		store(thread.finished, false);
		return &thread;
	}
	return nullptr;
}

void unreserve(ThreadState& thread) { store(thread.inUse, false); }

void launched(ThreadState& thread, pthread_t handle) {
	if(!thread.slot) return;
	thread.handle = handle;
	store(thread.slot[TaskWord::STATE], TaskState::READY);
}

void* enter(void* state) {
	ThreadState& self = *static_cast<ThreadState*>(state);
	currentThread = &self;
	store(self.kernelId, syscall(SYS_gettid));
	const Farewell farewell{self};
	const SignalStack signalStack;
	flushDenormals();
	// A thread that the sketch made itself keeps its own scheduling, unless that came from the audio thread.
	int policy;
	sched_param parameters;
	pthread_getschedparam(pthread_self(), &policy, &parameters);
	if(self.owned || parameters.sched_priority >= engine.realTimePriority) applyPriority(self);
	char shortName[16] = {};
	memcpy(shortName, self.name, sizeof shortName - 1);
	pthread_setname_np(pthread_self(), shortName);

	if(sigsetjmp(self.escape, 0) != 0) return nullptr;
	if(self.slot) {
		store(self.slot[TaskWord::THREAD_ID], self.kernelId);
		awaitTurn(self);
	} else {
		store(self.handle, pthread_self());
	}
	return load(self.dismissed) ? nullptr : self.body(self.argument);
}

void abandon() { siglongjmp(currentThread->escape, 1); }

bool dismiss(ThreadState& thread) {
	store(thread.dismissed, true);
	nudge(thread);
	const auto ended = [&] {
		if(thread.slot && change(thread.slot[TaskWord::STATE], TaskState::READY, TaskState::RUNNING)) {
			futexWake(thread.slot[TaskWord::STATE]);
		}
		return load(thread.finished);
	};
	if(pollMachine(ended, 0.05)) return true;
	// It is blocked in the C library, on the keyboard say, or else computing.
	if(load(thread.handle)) real::pthread_cancel(thread.handle);
	const auto endedOrInterrupted = [&] {
		if(ended()) return true;
		// Left to compute, it would take a core from the builds that follow.
		if(!engine.offline && load(thread.handle)) interrupt(thread.kernelId);
		return false;
	};
	return pollMachine(endedOrInterrupted, 0.2);
}

void dismissOthers() {
	for(ThreadState& thread : allThreads()) {
		if(&thread != currentThread && isAlive(thread) && !load(thread.dismissed)) dismiss(thread);
	}
}

bool awaitThreadsGone(double seconds) {
	for(ThreadState& thread : allThreads()) {
		// A finished thread still has a few instructions and its thread-local destructors to run.
		const auto gone = [&] { return !isAlive(thread) && syscall(SYS_tgkill, getpid(), thread.kernelId, 0) != 0; };
		if(!pollMachine(gone, seconds)) return false;
	}
	return true;
}

void setStackBytes(size_t bytes) {
	if(bytes > stackBytes) stackBytes = bytes;
}

bool Thread::start(void (*body)(void*), void* argument, int priority, const char* name) {
	if(state) return false;
	ThreadState* thread = reserve(runPlainBody, nullptr, priority, name);
	if(!thread) return false;
	thread->owned = true;
	plainBodies[thread - threads] = {body, argument};
	store(state, thread);

	pthread_attr_t attributes;
	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, stackBytes);
	pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
	pthread_t handle;
	const bool created = real::pthread_create(&handle, &attributes, enter, thread) == 0;
	pthread_attr_destroy(&attributes);
	if(created) {
		launched(*thread, handle);
	} else {
		store(state, nullptr);
		unreserve(*thread);
	}
	return created;
}

bool Thread::join(double seconds) {
	ThreadState* thread = load(state);
	if(!thread || thread == current()) return true;
	store(thread->joiner, current());
	wake(thread);
	const bool returned = waitUntil([&] { return load(thread->finished); }, now() + seconds);
	const bool ended = returned || dismiss(*thread);
	if(exchange(state, nullptr) && ended) unreserve(*thread);
	return returned;
}

// The test comes first because thread-local storage may allocate, which the audio thread must not.
ThreadState* Thread::current() { return onAudioThread() ? nullptr : currentThread; }

} // namespace luthier
