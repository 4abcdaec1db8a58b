// The parts of <thread>, <condition_variable>, <chrono> and <random> that live inside libstdc++, where the
// linker cannot wrap their POSIX calls. They are wrapped by their own symbols instead.
#include <chrono>
#include <core/threads.h>
#include <core/wrapped-threads.h>
#include <core/wrapped-time.h>
#include <system_error>
#include <thread>

#define START_THREAD "_ZNSt6thread15_M_start_threadESt10unique_ptrINS_6_StateESt14default_deleteIS1_EEPFvvE"
#define JOIN "_ZNSt6thread4joinEv"
#define WAIT "_ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE"
#define NOTIFY_ONE "_ZNSt18condition_variable10notify_oneEv"
#define NOTIFY_ALL "_ZNSt18condition_variable10notify_allEv"
#define RANDOM_DEVICE "_ZNSt13random_device9_M_getvalEv"

namespace luthier {

/// The start of a `std::unique_lock<std::mutex>`.
struct UniqueLock {
	pthread_mutex_t* mutex;
};

namespace {

using Work = std::unique_ptr<std::thread::_State>;

/// Runs a `std::thread`'s work as a thread of the sketch.
struct TrackedWork : std::thread::_State {
	ThreadState* thread;
	Work work;

	void _M_run() override { enter(thread); }
};

void* runWork(void* argument) {
	// Taken over here so that its destructor, which may be the sketch's code, runs in the thread's turn.
	const Work work = std::move(static_cast<TrackedWork*>(argument)->work);
	work->_M_run();
	return nullptr;
}

template <typename Clock> typename Clock::time_point readClock(clockid_t clock) {
	const timespec time = sketchTime(clock);
	return typename Clock::time_point(std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec));
}

} // namespace

namespace real {
void startThread(std::thread*, Work, void (*)()) REAL(START_THREAD);
void join(std::thread*) REAL(JOIN);
void wait(pthread_cond_t*, UniqueLock*) REAL(WAIT);
unsigned randomDevice(void*) REAL(RANDOM_DEVICE);
} // namespace real

namespace wrapped {

void startThread(std::thread* self, Work work, void (*dependency)()) WRAPPED(START_THREAD);
void startThread(std::thread* self, Work work, void (*dependency)()) {
	// Check mode links libstdc++ in, so its own call of pthread_create is wrapped.
	if(checking()) return real::startThread(self, std::move(work), dependency);
	auto tracked = std::make_unique<TrackedWork>();
	ThreadState* thread = tracked->thread = reserve(runWork, tracked.get(), 0, "thread");
	if(!thread) throw std::system_error(EAGAIN, std::generic_category());
	tracked->work = std::move(work);
	try {
		real::startThread(self, std::move(tracked), dependency);
	} catch(...) {
		unreserve(*thread);
		throw;
	}
	launched(*thread, self->native_handle());
}

void join(std::thread* self) WRAPPED(JOIN);
void join(std::thread* self) {
	if(engine.offline && self->joinable()) awaitEnd(self->native_handle());
	real::join(self);
}

// A `std::condition_variable` is a `pthread_cond_t` and nothing more.
void wait(pthread_cond_t* condition, UniqueLock* lock) WRAPPED(WAIT);
void wait(pthread_cond_t* condition, UniqueLock* lock) {
	notForRender(Hazard::Blocking, "std::condition_variable::wait");
	if(engine.offline) awaitCondition(condition, lock->mutex, kForever);
	else real::wait(condition, lock);
}

void notifyOne(pthread_cond_t* condition) WRAPPED(NOTIFY_ONE);
void notifyOne(pthread_cond_t* condition) { pthread_cond_signal(condition); }

void notifyAll(pthread_cond_t* condition) WRAPPED(NOTIFY_ALL);
void notifyAll(pthread_cond_t* condition) { pthread_cond_broadcast(condition); }

std::chrono::steady_clock::time_point steadyNow() WRAPPED("_ZNSt6chrono3_V212steady_clock3nowEv");
std::chrono::steady_clock::time_point steadyNow() { return readClock<std::chrono::steady_clock>(CLOCK_MONOTONIC); }

std::chrono::system_clock::time_point systemNow() WRAPPED("_ZNSt6chrono3_V212system_clock3nowEv");
std::chrono::system_clock::time_point systemNow() { return readClock<std::chrono::system_clock>(CLOCK_REALTIME); }

unsigned randomDevice(void* self) WRAPPED(RANDOM_DEVICE);
unsigned randomDevice(void* self) { return engine.offline ? repeatableEntropy() : real::randomDevice(self); }

} // namespace wrapped
} // namespace luthier
