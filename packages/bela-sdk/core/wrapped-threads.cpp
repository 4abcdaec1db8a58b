// POSIX threads. The SDK keeps track of those that a sketch starts, and offline they take turns like its tasks.
#include "wrapped-threads.h"
#include "threads.h"
#include "wrapped-time.h"
#include <errno.h>
#include <semaphore.h>

#define COND_TIMEDWAIT TIMED("pthread_cond_timedwait", "__pthread_cond_timedwait64")
#define COND_CLOCKWAIT TIMED("pthread_cond_clockwait", "__pthread_cond_clockwait64")
#define SEM_TIMEDWAIT TIMED("sem_timedwait", "__sem_timedwait64")

namespace luthier {

namespace real {
int pthread_cond_wait(pthread_cond_t*, pthread_mutex_t*) REAL("pthread_cond_wait");
int pthread_cond_timedwait(pthread_cond_t*, pthread_mutex_t*, const timespec*) REAL(COND_TIMEDWAIT);
int pthread_cond_clockwait(pthread_cond_t*, pthread_mutex_t*, clockid_t, const timespec*) REAL(COND_CLOCKWAIT);
int pthread_cond_signal(pthread_cond_t*) REAL("pthread_cond_signal");
int pthread_cond_broadcast(pthread_cond_t*) REAL("pthread_cond_broadcast");
int sem_wait(sem_t*) REAL("sem_wait");
int sem_timedwait(sem_t*, const timespec*) REAL(SEM_TIMEDWAIT);
} // namespace real

namespace {

/// Tasks leave this mutex alone, or one that locks it again as soon as it unlocks would starve `render`.
pthread_mutex_t* wantedByRender;

int lockInStep(pthread_mutex_t* mutex) {
	const bool rendering = onAudioThread();
	int result;
	while((result = pthread_mutex_trylock(mutex)) != 0 || (!rendering && load(wantedByRender) == mutex)) {
		if(result == 0) pthread_mutex_unlock(mutex);
		else if(result != EBUSY) break;
		if(rendering) store(wantedByRender, mutex);
		idleForBlock();
	}
	if(rendering) store(wantedByRender, nullptr);
	return result;
}

int takeSemaphore(sem_t* semaphore, double deadline) {
	while(sem_trywait(semaphore) != 0) {
		if(errno != EAGAIN) return -1;
		if(now() >= deadline) {
			errno = ETIMEDOUT;
			return -1;
		}
		idleForBlock();
	}
	return 0;
}

} // namespace

void awaitEnd(pthread_t handle) {
	for(ThreadState& thread : allThreads()) {
		const auto ended = [&] { return !isAlive(thread) || !pthread_equal(thread.handle, handle); };
		if(ended() || &thread == Thread::current()) continue;
		store(thread.joiner, Thread::current());
		waitUntil(ended);
	}
}

bool awaitCondition(const void* condition, pthread_mutex_t* mutex, double deadline) {
	ThreadState* self = Thread::current();
	if(self) store(self->awaited, condition);
	pthread_mutex_unlock(mutex);
	// Any other thread polls, which its caller sees as the spurious wake-ups that POSIX allows.
	if(self) waitUntil([&] { return !load(self->awaited); }, deadline);
	else idleForBlock();
	const bool notified = self ? !exchange(self->awaited, nullptr) : now() < deadline;
	lockInStep(mutex);
	return notified;
}

void notifyCondition(const void* condition, bool all) {
	for(ThreadState& thread : allThreads()) {
		if(!isAlive(thread) || !change(thread.awaited, condition, nullptr)) continue;
		nudge(thread);
		if(!all) return;
	}
}

namespace wrapped {

int pthread_create(pthread_t*, const pthread_attr_t*, void* (*)(void*), void*) WRAPPED("pthread_create");
int pthread_create(pthread_t* handle, const pthread_attr_t* attributes, void* (*body)(void*), void* argument) {
	notForRender(Hazard::Blocking, "pthread_create");
	ThreadState* thread = reserve(body, argument, 0, "thread");
	if(!thread) return EAGAIN;
	int result = launch(*thread, handle, attributes);
	// On a Bela a sketch is root, and may ask for any priority.
	if(result == EPERM) result = launch(*thread, handle, nullptr);
	if(result != 0) unreserve(*thread);
	return result;
}

int pthread_join(pthread_t handle, void** result) WRAPPED("pthread_join");
int pthread_join(pthread_t handle, void** result) {
	notForRender(Hazard::Blocking, "pthread_join");
	if(engine.offline) awaitEnd(handle);
	return real::pthread_join(handle, result);
}

int pthread_cancel(pthread_t handle) WRAPPED("pthread_cancel");
int pthread_cancel(pthread_t handle) {
	const int result = platform::cancel(handle);
	for(ThreadState& thread : allThreads()) {
		if(isAlive(thread) && pthread_equal(load(thread.handle), handle)) nudge(thread);
	}
	return result;
}

int pthread_mutex_lock(pthread_mutex_t* mutex) WRAPPED("pthread_mutex_lock");
int pthread_mutex_lock(pthread_mutex_t* mutex) {
	notForRender(Hazard::Lock, "pthread_mutex_lock");
	return engine.offline ? lockInStep(mutex) : real::pthread_mutex_lock(mutex);
}

int pthread_cond_wait(pthread_cond_t* condition, pthread_mutex_t* mutex) WRAPPED("pthread_cond_wait");
int pthread_cond_wait(pthread_cond_t* condition, pthread_mutex_t* mutex) {
	notForRender(Hazard::Blocking, "pthread_cond_wait");
	if(!engine.offline) return real::pthread_cond_wait(condition, mutex);
	awaitCondition(condition, mutex, kForever);
	return 0;
}

int pthread_cond_timedwait(pthread_cond_t*, pthread_mutex_t*, const timespec*) WRAPPED(COND_TIMEDWAIT);
int pthread_cond_timedwait(pthread_cond_t* condition, pthread_mutex_t* mutex, const timespec* until) {
	notForRender(Hazard::Blocking, "pthread_cond_timedwait");
	if(!engine.offline) return real::pthread_cond_timedwait(condition, mutex, until);
	return awaitCondition(condition, mutex, boardDeadline(*until)) ? 0 : ETIMEDOUT;
}

#if __GLIBC__ == 2 && __GLIBC_MINOR__ >= 30
int pthread_cond_clockwait(pthread_cond_t*, pthread_mutex_t*, clockid_t, const timespec*) WRAPPED(COND_CLOCKWAIT);
int pthread_cond_clockwait(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock, const timespec* until) {
	notForRender(Hazard::Blocking, "pthread_cond_clockwait");
	if(!engine.offline) return real::pthread_cond_clockwait(condition, mutex, clock, until);
	return wrapped::pthread_cond_timedwait(condition, mutex, until);
}
#endif

int pthread_cond_signal(pthread_cond_t* condition) WRAPPED("pthread_cond_signal");
int pthread_cond_signal(pthread_cond_t* condition) {
	if(engine.offline) notifyCondition(condition, false);
	return real::pthread_cond_signal(condition);
}

int pthread_cond_broadcast(pthread_cond_t* condition) WRAPPED("pthread_cond_broadcast");
int pthread_cond_broadcast(pthread_cond_t* condition) {
	if(engine.offline) notifyCondition(condition, true);
	return real::pthread_cond_broadcast(condition);
}

int sem_wait(sem_t* semaphore) WRAPPED("sem_wait");
int sem_wait(sem_t* semaphore) {
	notForRender(Hazard::Blocking, "sem_wait");
	return engine.offline ? takeSemaphore(semaphore, kForever) : real::sem_wait(semaphore);
}

int sem_timedwait(sem_t* semaphore, const timespec* until) WRAPPED(SEM_TIMEDWAIT);
int sem_timedwait(sem_t* semaphore, const timespec* until) {
	notForRender(Hazard::Blocking, "sem_timedwait");
	return engine.offline ? takeSemaphore(semaphore, boardDeadline(*until)) : real::sem_timedwait(semaphore, until);
}

} // namespace wrapped
} // namespace luthier
