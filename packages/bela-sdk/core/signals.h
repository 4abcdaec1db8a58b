// Between signals.cpp, which finds the build that a signal concerns, and crash.cpp, which acts on it.
#pragma once
#include "engine.h"

namespace luthier {

/// Not a crash: it asks a thread that does not return where it is or, if it has been given up, to leave.
constexpr int kInterrupt = SIGURG;

inline void interrupt(int32_t kernelId) { syscall(SYS_tgkill, getpid(), kernelId, kInterrupt); }

void installHandlers();
void removeHandlers();

void onSignal(int number, siginfo_t* details, void* context);
void onTerminate();

} // namespace luthier
