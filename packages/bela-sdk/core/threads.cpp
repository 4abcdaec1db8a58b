// Starting and ending a sketch's threads.
#include "threads.h"
#include <stdio.h>

namespace luthier {
namespace {

ThreadState threads[Layout::MAX_TASKS];
int32_t threadCount;
thread_local ThreadState* currentThread;
size_t stackBytes = platform::kStackBytes;

/// Its destructor runs however the thread ends: by return, `abandon`, `pthread_exit` or cancellation.
struct Farewell {
	ThreadState& self;

	~Farewell() {
		currentThread = nullptr;
		bidFarewell(self);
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

void live(void* state) {
	ThreadState& self = *static_cast<ThreadState*>(state);
	if(self.slot) {
		store(self.slot[TaskWord::THREAD_ID], self.kernelId);
		awaitTurn(self);
	} else {
		store(self.handle, pthread_self());
	}
	if(!load(self.dismissed)) self.result = self.body(self.argument);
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
		thread.result = nullptr;
		thread.body = body;
		thread.argument = argument;
		thread.priority = priority < 0 ? kMainPriority : priority > 99 ? 99 : priority;
		snprintf(thread.name, sizeof thread.name, "%s", name ? name : "");
		if(engine.offline) {
			// A C++ sketch has its control region to itself, so each state keeps the slot of its own index.
			thread.slot = engine.control + Layout::CONTROL_HEADER_WORDS + index * Layout::TASK_WORDS;
			// The last thread to have it may still be on its way out.
			pollMachine([&] { return load(thread.slot[TaskWord::STATE]) != TaskState::RUNNING; }, 1);
			store(thread.slot[TaskWord::PRIORITY], thread.priority);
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

int launch(ThreadState& thread, pthread_t* handle, const pthread_attr_t* attributes) {
	pthread_attr_t usual;
	pthread_attr_init(&usual);
	pthread_attr_getstacksize(attributes ? attributes : &usual, &thread.stackBytes);
	pthread_attr_destroy(&usual);
	const int result = real::pthread_create(handle, attributes, enter, &thread);
	if(result == 0) launched(thread, *handle);
	return result;
}

void* enter(void* state) {
	ThreadState& self = *static_cast<ThreadState*>(state);
	currentThread = &self;
	const Farewell farewell{self};
	platform::runThread(self, live);
	return self.result;
}

void bidFarewell(ThreadState& thread) {
	int32_t* const slot = thread.slot;
	const bool owned = thread.owned;
	store(thread.finished, true);
	if(ThreadState* joiner = load(thread.joiner)) nudge(*joiner);
	if(!owned) store(thread.inUse, false);
	if(!slot) return;
	store(slot[TaskWord::STATE], TaskState::DONE);
	futexWake(slot[TaskWord::STATE]);
}

void abandon() { platform::leave(currentThread->escape); }

bool hasEnded(ThreadState& thread) {
	if(thread.slot && change(thread.slot[TaskWord::STATE], TaskState::READY, TaskState::RUNNING)) {
		futexWake(thread.slot[TaskWord::STATE]);
	}
	return load(thread.finished);
}

bool dismiss(ThreadState& thread) {
	store(thread.dismissed, true);
	nudge(thread);
	return pollMachine([&] { return hasEnded(thread); }, 0.05) || platform::forceToEnd(thread);
}

void dismissOthers() {
	for(ThreadState& thread : allThreads()) {
		if(&thread != currentThread && isAlive(thread) && !load(thread.dismissed)) dismiss(thread);
	}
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
	const bool created = launch(*thread, &handle, &attributes) == 0;
	pthread_attr_destroy(&attributes);
	if(!created) {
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
