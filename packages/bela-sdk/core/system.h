// Futexes, and the C library's own versions of the functions that library.json wraps.
#pragma once
#include <limits.h>
#include <luthier/shared.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <time.h>
#include <unistd.h>

#define LUTHIER_EXPORT extern "C" __attribute__((visibility("default")))
#define REAL(symbol) __asm__("__real_" symbol)
#define WRAPPED(symbol) __asm__("__wrap_" symbol)

// A 32-bit system with a 64-bit time_t gives the functions that take times other symbols.
#if defined(__USE_TIME_BITS64) && __TIMESIZE == 32
#define TIMED(symbol, wideSymbol) wideSymbol
#else
#define TIMED(symbol, wideSymbol) symbol
#endif
#define CLOCK_GETTIME TIMED("clock_gettime", "__clock_gettime64")
#define NANOSLEEP TIMED("nanosleep", "__nanosleep64")

namespace luthier {

namespace real {
int clock_gettime(clockid_t, timespec*) REAL(CLOCK_GETTIME);
int pthread_create(pthread_t*, const pthread_attr_t*, void* (*)(void*), void*) REAL("pthread_create");
int pthread_join(pthread_t, void**) REAL("pthread_join");
int pthread_mutex_lock(pthread_mutex_t*) REAL("pthread_mutex_lock");
} // namespace real

constexpr double kForever = __builtin_inf();

using namespace shared;

inline double toSeconds(const timespec& time) { return time.tv_sec + time.tv_nsec * 1e-9; }

inline timespec toTimespec(double seconds) {
	const long long nanoseconds = static_cast<long long>(seconds * 1e9 + 0.5);
	timespec time = {};
	time.tv_sec = nanoseconds / 1000000000;
	time.tv_nsec = nanoseconds % 1000000000;
	return time;
}

/// Sleeps while `word` is `expected`. May return early, so call it in a loop.
void futexWait(int32_t& word, int32_t expected, double seconds = kForever);
void futexWake(int32_t& word);

/// Holds a mutex outside the offline lock step, so never sleep with it.
class Lock {
public:
	explicit Lock(pthread_mutex_t& mutex) : held(mutex) { real::pthread_mutex_lock(&held); }
	Lock(const Lock&) = delete;
	~Lock() { pthread_mutex_unlock(&held); }

private:
	pthread_mutex_t& held;
};

} // namespace luthier
