// The sleeps and clocks that a sketch calls. Offline they follow the board, so that a render repeats exactly.
#include "wrapped-time.h"
#include "threads.h"
#include <errno.h>
#include <sched.h>
#include <sys/time.h>

namespace luthier {
namespace {

/// Offline, every run begins at 2020-01-01 00:00 UTC, on a machine that has been up for 1000 s.
constexpr time_t kOfflineDate = 1577836800;
constexpr time_t kOfflineUptime = 1000;
/// A thread that reads the clock this often without sleeping is waiting for it to move.
constexpr int kReadsPerTurn = 256;
constexpr int kReadsPerBlock = 20000;

bool isWallClock(clockid_t clock) { return clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE || clock == CLOCK_TAI; }

double readBoardClock() {
	if(ThreadState* self = Thread::current()) {
		if(self->clockReads < kReadsPerTurn) self->clockReads++;
		else idleForBlock();
	} else if(onAudioThread()) {
		static double lastReading;
		static int reads;
		if(now() != lastReading) reads = 0;
		if(++reads > kReadsPerBlock) sleep(0);
		lastReading = now();
	}
	return now();
}

bool isValid(const timespec& time) { return time.tv_sec >= 0 && time.tv_nsec >= 0 && time.tv_nsec < 1000000000; }

} // namespace

timespec sketchTime(clockid_t clock) {
	timespec time = {};
	if(!engine.offline) {
		real::clock_gettime(clock, &time);
		return time;
	}
	time = toTimespec(readBoardClock());
	time.tv_sec += isWallClock(clock) ? kOfflineDate : kOfflineUptime;
	return time;
}

double boardDeadline(timespec time) {
	time.tv_sec -= time.tv_sec > kOfflineDate / 2 ? kOfflineDate : kOfflineUptime;
	return toSeconds(time);
}

namespace wrapped {

int usleep(useconds_t microseconds) WRAPPED("usleep");
int usleep(useconds_t microseconds) {
	notForRender(Hazard::Blocking, "usleep");
	luthier::sleep(microseconds * 1e-6);
	return 0;
}

unsigned sleep(unsigned seconds) WRAPPED("sleep");
unsigned sleep(unsigned seconds) {
	notForRender(Hazard::Blocking, "sleep");
	luthier::sleep(seconds);
	return 0;
}

int nanosleep(const timespec* duration, timespec*) WRAPPED(NANOSLEEP);
int nanosleep(const timespec* duration, timespec*) {
	notForRender(Hazard::Blocking, "nanosleep");
	if(!isValid(*duration)) {
		errno = EINVAL;
		return -1;
	}
	luthier::sleep(toSeconds(*duration));
	return 0;
}

int clock_nanosleep(clockid_t, int, const timespec*, timespec*) WRAPPED(TIMED("clock_nanosleep", "__clock_nanosleep_time64"));
int clock_nanosleep(clockid_t clock, int flags, const timespec* time, timespec*) {
	notForRender(Hazard::Blocking, "clock_nanosleep");
	if(!isValid(*time)) return EINVAL;
	const timespec from = flags & TIMER_ABSTIME ? sketchTime(clock) : timespec{};
	const double seconds = (time->tv_sec - from.tv_sec) + (time->tv_nsec - from.tv_nsec) * 1e-9;
	if(seconds >= 0) luthier::sleep(seconds);
	return 0;
}

int sched_yield() WRAPPED("sched_yield");
int sched_yield() {
	notForRender(Hazard::Blocking, "sched_yield");
	if(!engine.offline) return platform::yield();
	idleForBlock();
	return 0;
}

int clock_gettime(clockid_t clock, timespec* time) WRAPPED(CLOCK_GETTIME);
int clock_gettime(clockid_t clock, timespec* time) {
	const bool countsWork = clock == CLOCK_PROCESS_CPUTIME_ID || clock == CLOCK_THREAD_CPUTIME_ID || intptr_t(clock) < 0;
	if(!engine.offline || countsWork) return real::clock_gettime(clock, time);
	*time = sketchTime(clock);
	return 0;
}

int gettimeofday(timeval* time, struct timezone* zone) WRAPPED(TIMED("gettimeofday", "__gettimeofday64"));
int gettimeofday(timeval* time, struct timezone* zone) {
	const timespec exact = sketchTime(CLOCK_REALTIME);
	if(time) *time = {exact.tv_sec, suseconds_t(exact.tv_nsec / 1000)};
	if(zone) *zone = {};
	return 0;
}

time_t time(time_t* copy) WRAPPED(TIMED("time", "__time64"));
time_t time(time_t* copy) {
	const time_t seconds = sketchTime(CLOCK_REALTIME).tv_sec;
	if(copy) *copy = seconds;
	return seconds;
}

clock_t clock() WRAPPED("clock");
clock_t clock() {
	timespec used;
	real::clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
	return clock_t(static_cast<long long>((engine.offline ? readBoardClock() : toSeconds(used)) * CLOCKS_PER_SEC));
}

} // namespace wrapped
} // namespace luthier
