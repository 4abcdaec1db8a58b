// A sketch's threads as Linux's own.
#include "signals.h"
#include <core/threads.h>
#include <linux/futex.h>
#include <sys/resource.h>

namespace luthier {

namespace real {
int nanosleep(const timespec*, timespec*) REAL(NANOSLEEP);
int pthread_cancel(pthread_t) REAL("pthread_cancel");
} // namespace real

void futexWait(int32_t& word, int32_t expected, double seconds) {
	const timespec time = toTimespec(seconds < 0 ? 0 : seconds < 3600 ? seconds : 3600);
	// This system call takes two longs, whatever the width of time_t.
	const long timeout[2] = {long(time.tv_sec), long(time.tv_nsec)};
	syscall(SYS_futex, &word, FUTEX_WAIT_PRIVATE, expected, timeout);
}

void futexWake(int32_t& word) { syscall(SYS_futex, &word, FUTEX_WAKE_PRIVATE, INT_MAX); }

void machineSleep(double seconds) {
	const timespec time = toTimespec(seconds);
	real::nanosleep(&time, nullptr);
}

namespace platform {
namespace {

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

} // namespace

void runThread(ThreadState& self, void (*body)(void*)) {
	store(self.kernelId, syscall(SYS_gettid));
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
	attempt(self.escape, body, &self);
}

bool forceToEnd(ThreadState& thread) {
	if(load(thread.handle)) real::pthread_cancel(thread.handle);
	const auto endedOrInterrupted = [&] {
		if(hasEnded(thread)) return true;
		// Left to compute, it would take a core from the builds that follow.
		if(!engine.offline && load(thread.handle)) interrupt(thread.kernelId);
		return false;
	};
	return pollMachine(endedOrInterrupted, 0.2);
}

int cancel(pthread_t thread) { return real::pthread_cancel(thread); }

int yield() { return syscall(SYS_sched_yield); }

} // namespace platform
} // namespace luthier
