// Between signals.cpp, which finds the build that a signal concerns, and crash.cpp, which acts on it.
#pragma once
#include <core/engine.h>
#include <sys/syscall.h>

namespace luthier {

/// Not a crash: it asks a thread that does not return where it is or, if it has been given up, to leave.
constexpr int kInterrupt = SIGURG;

inline void interrupt(int32_t kernelId) { syscall(SYS_tgkill, getpid(), kernelId, kInterrupt); }

namespace real {
int sigaction(int, const struct sigaction*, struct sigaction*) REAL("sigaction");
}

/// Marks the calling thread as this build's, and lets it report a stack overflow, for as long as this lives.
class SignalStack {
public:
	SignalStack();
	SignalStack(const SignalStack&) = delete;
	~SignalStack();

private:
	stack_t own = {};
	stack_t previous = {};
};

void watchForCrashes(const char* reportPath);
void installHandlers();
void removeHandlers();

void onSignal(int number, siginfo_t* details, void* context);
void onTerminate();

} // namespace luthier
