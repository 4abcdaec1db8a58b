// Bela's functions for starting and stopping, which a `main` calls.
#include "lifecycle.h"
#include <string.h>

extern "C" {
__attribute__((weak)) bool setup(BelaContext*, void*);
__attribute__((weak)) void render(BelaContext*, void*);
__attribute__((weak)) void cleanup(BelaContext*, void*);
}
// Otherwise the loader would look for those that the sketch lacks in the rest of the process.
__asm__(".hidden setup, render, cleanup");

using namespace luthier;

int volatile gShouldStop;

namespace {

constexpr BelaContext& context = life.context;
constexpr BelaInitSettings& settings = life.settings;
/// From a successful `setup` until `cleanup`.
bool cleanupDue;

} // namespace

int Bela_initAudio(BelaInitSettings* requested, void* data) {
	if(life.reached(Phase::Configured) || Thread::current() != life.mainThread) {
		warn("Bela_initAudio works once in a run, on the main thread. To change the settings, run the project again.");
		return -1;
	}
	settings = *requested;
	if(!settings.render) {
		// The default `main` leaves these to the linker, as does one from before 2017.
		settings.setup = setup;
		settings.render = render;
		settings.cleanup = cleanup;
	}
	if(!settings.render) {
		warn("Bela_initAudio was given no render function. Set settings->render first.");
		return -1;
	}
	life.userData = data;
	setStackBytes(settings.auxiliaryTaskStackSize);
	const char* name = settings.projectName ? settings.projectName : strrchr(life.arguments[0], '/') + 1;
	snprintf(context.projectName, sizeof context.projectName, "%s", name);
	context.audioExpanderEnabled = (settings.audioExpanderInputs & 0xffff) | settings.audioExpanderOutputs << 16;
	context.flags = (settings.interleave ? BELA_FLAG_INTERLEAVED : 0) |
	                (settings.analogOutputsPersist ? BELA_FLAG_ANALOG_OUTPUTS_PERSIST : 0) |
	                (settings.detectUnderruns ? BELA_FLAG_DETECT_UNDERRUNS : 0) | (engine.offline ? BELA_FLAG_OFFLINE : 0);

	life.reach(Phase::Configured);
	waitUntil([] { return load(life.boardOpen) || load(life.stopped); });
	if(!load(life.boardOpen)) return -1;
	store(gShouldStop, 0);
	life.outcome.setupRefused = settings.setup && !settings.setup(&context, life.userData);
	cleanupDue = !life.outcome.setupRefused;
	return life.outcome.setupRefused ? -1 : 0;
}

int Bela_startAudio() {
	if(!cleanupDue || load(life.stopped)) return -1;
	if(life.reached(Phase::Started)) return 0;
	store(gShouldStop, 0);
	life.reach(Phase::Started);
	waitUntil([] { return load(life.rendering) || load(life.stopped); });
	return 0;
}

void Bela_stopAudio() {
	if(Thread::current() != life.mainThread) return Bela_requestStop();
	store(life.mainIsStopping, true);
	life.nudgeThreads();
	windDown();
}

int Bela_runInSameThread() {
	if(Bela_startAudio() != 0) return -1;
	waitUntil([] { return load(life.stopped); });
	Bela_stopAudio();
	return 0;
}

void Bela_cleanupAudio() {
	if(!exchange(cleanupDue, false)) return;
	Bela_stopAudio();
	if(settings.cleanup) settings.cleanup(&context, life.userData);
}

// `luthier_render` passes the flag on to the engine, so that a request from `setup` never reaches it.
void Bela_requestStop() { store(gShouldStop, 1); }

int Bela_stopRequested() {
	waitWhileParked();
	if(load(gShouldStop) || load(load(engine.control)[ControlWord::STOP])) return 1;
	ThreadState* self = engine.offline ? Thread::current() : nullptr;
	if(self && ++self->stopPolls >= Layout::STOP_POLLS_PER_TURN) {
		self->stopPolls = 0;
		idleForBlock();
	}
	return 0;
}

void Bela_setUserData(void* data) { life.userData = data; }

int Bela_cpuMonitoringInit(int count) {
	life.renderCpu = {};
	life.renderCpu.count = count;
	return 0;
}

BelaCpuData* Bela_cpuMonitoringGet() { return &life.renderCpu; }
