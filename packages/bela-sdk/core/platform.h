// What differs between the toolchains: native/ and portable/ each have a version of all of it,
// and of the futexes and `machineSleep`.
#pragma once
#include "system.h"

namespace luthier {

struct ThreadState;

namespace platform {

/// For a thread's stack. Frames are larger than on a Bela, and untouched pages cost nothing.
constexpr size_t kStackBytes = sizeof(void*) << 20;

/// On the audio thread, before any other thread starts.
void begin(const char* crashReport);
/// On the audio thread, last of all. True once no thread of the sketch is left, so that its code can be unloaded.
bool end();

using Main = int (*)(int, char**, char**);
/// Null if the sketch has none.
Main ownMain();
void runConstructors(int argc, char** argv);
void runDestructors();

/// Runs `body`, which may `leave`. `escape` says where to, for as long as it runs.
void attempt(void*& escape, void (*body)(void*), void* argument);
/// Ends the calling thread's latest `attempt`, without unwinding the sketch's frames.
[[noreturn]] void leave(void* escape);

/// On a new thread: gives it its id, name and priority, and attempts `body(&self)`.
void runThread(ThreadState& self, void (*body)(void*));
/// For a dismissed thread that is computing, or blocked in the C library. False if it runs on regardless.
bool forceToEnd(ThreadState& thread);
/// As `pthread_cancel` and `sched_yield`.
int cancel(pthread_t thread);
int yield();

/// A child that the sketch forked is a program of its own, and this ends it.
void exitIfForked(int status, bool runExitHandlers);
/// `sigaction`, for the signals that do not stop a sketch.
int setSignalAction(int number, const struct sigaction* action, struct sigaction* previous);
/// The C library's number for an errno of the engine's.
int errnoOf(int enginesErrno);

} // namespace platform
} // namespace luthier
