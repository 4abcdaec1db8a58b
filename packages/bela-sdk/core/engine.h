// What the core's files share. No variable of the core has a constructor: it is all in use before any have run.
#pragma once
#include "layout.h"
#include "platform.h"
#include <luthier/host.h>

namespace luthier {

struct Engine {
	bool offline;
	/// The audio thread's SCHED_FIFO priority, or 0.
	int realTimePriority;
	pthread_t audioThread;
	int32_t* control;
	double* clock;
};
extern Engine engine;

/// How long a thread may ignore a stop. In real time it leaves room for `cleanup` before the engine cuts a sketch off.
inline double graceSeconds() { return engine.offline ? 2 : 0.5; }

/// The engine has given this build up, and the run goes on without it.
inline bool dropped() { return load(load(engine.control)[ControlWord::DROPPED]) != 0; }
/// On any thread but the audio thread: waits for as long as the build stands by for its successor.
void waitWhileParked();

/// Call it on the audio thread, once the regions are added.
void connect(bool offline, int realTimePriority);

/// Once no thread is left.
void freeTasks();

void runBeforeRender();
void runBeforeCleanup();
void runAtCleanup();

void openConsole();
/// Lets what `render` printed come out before anything that is printed next.
void awaitConsole();
/// A message of Luthier's own, on stderr.
void warn(const char* format, ...) __attribute__((format(printf, 1, 2)));

/// Calls the sketch's handler for SIGINT or SIGTERM, as Bela's IDE would by stopping it.
void runStopHandler();
/// Ends the run as `exit` would end a program.
[[noreturn]] void exitSketch(int status);

enum class Hazard { Allocation, Release, Lock, Blocking, Printing };
/// Defined only in check mode, by check/hazards.cpp.
__attribute__((weak, visibility("hidden"))) void noteHazard(Hazard, const char* name);
inline bool checking() { return &noteHazard != nullptr; }
/// For the SDK's own versions of functions that `render` must not call.
inline void notForRender(Hazard hazard, const char* name) {
	if(checking()) noteHazard(hazard, name);
}

/// Offline: what stands in for the system's entropy, the same in every run.
unsigned repeatableEntropy();

} // namespace luthier
