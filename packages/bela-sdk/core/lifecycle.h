// A sketch's life, as a conversation between three threads:
// - the engine's audio thread calls the functions of exports.cpp (from engine/src/sketches/native);
// - the main thread runs the global constructors and `main`, which calls Bela's functions in control.cpp;
// - the supervisor waits for the main thread to end, however it does, and then does what a process's exit would.
#pragma once
#define LUTHIER_READ_ONLY
#include "threads.h"
#include <Bela.h>

namespace luthier {

/// Mirrored in engine/src/sketches/native/library.ts, as is `Outcome`.
enum class Phase { Loading, Configured, Started, Finished };

struct Outcome {
	int32_t status, exitCalled, setupRefused;
};

struct Life {
	int32_t phase;
	Outcome outcome;
	/// Set by the engine, in this order.
	bool boardOpen, rendering, stopped;
	bool mainIsStopping;
	/// What ended it was an exception, and there is a report of that.
	bool threw;
	ThreadState *mainThread, *supervisorThread;
	int argumentCount;
	char** arguments;
	BelaInitSettings settings;
	BelaContext context;
	void* userData;
	BelaCpuData renderCpu;
	/// Where `exit` on the audio thread returns to.
	void* audioEscape;

	bool reached(Phase wanted) const { return load(phase) >= int32_t(wanted); }
	void reach(Phase next) { store(phase, next); }

	void nudgeThreads() {
		if(ThreadState* thread = load(mainThread)) nudge(*thread);
		if(ThreadState* thread = load(supervisorThread)) nudge(*thread);
	}
};
extern Life life;

/// The body of the supervisor's thread.
void supervise(void*);
/// On the main thread or the supervisor: waits for the last block, then for the tasks.
void windDown();

} // namespace luthier
