// What the engine calls, all on its audio thread and in this order.
#include "exports.h"
#include "lifecycle.h"
#include <stdlib.h>
#include <string.h>

namespace luthier {

namespace {

constexpr BelaContext& context = life.context;
constexpr BelaInitSettings& settings = life.settings;
const double* blockStatus;
Thread* supervisor;

/// Offline, the main thread may not quite have handed back its turn when the engine sees its phase.
void resumeMain(bool& flag) {
	if(engine.offline) {
		int32_t& state = life.mainThread->slot[TaskWord::STATE];
		while(load(state) == TaskState::RUNNING) futexWait(state, TaskState::RUNNING);
	}
	store(flag, true);
	life.nudgeThreads();
}

void refreshContext() {
	context.audioFramesElapsed = uint64_t(blockStatus[BlockStatus::FRAMES_ELAPSED]);
	context.multiplexerStartingChannel = uint32_t(blockStatus[BlockStatus::MULTIPLEXER_STARTING_CHANNEL]);
	context.underrunCount = unsigned(blockStatus[BlockStatus::UNDERRUN_COUNT]);
}

void renderBlock(void*) {
	refreshContext();
	runBeforeRender();
	if(life.renderCpu.count > 0) Bela_cpuTic(&life.renderCpu);
	settings.render(&context, life.userData);
	if(life.renderCpu.count > 0) Bela_cpuToc(&life.renderCpu);
}

void announceStop(void*) {
	if(load(life.rendering) && settings.audioThreadDone) settings.audioThreadDone(&context, life.userData);
	if(!load(gShouldStop)) runStopHandler();
}

} // namespace

uint64_t renderingBlock() { return onAudioThread() ? context.audioFramesElapsed + 1 : 0; }

LUTHIER_EXPORT int luthier_has_own_main() { return platform::ownMain() != nullptr; }

/// The first is a path that ends with the project's name.
LUTHIER_EXPORT void luthier_add_argument(const char* text) {
	life.arguments = static_cast<char**>(realloc(life.arguments, (life.argumentCount + 2) * sizeof *life.arguments));
	life.arguments[life.argumentCount++] = strdup(text);
	life.arguments[life.argumentCount] = nullptr;
}

LUTHIER_EXPORT int luthier_start(int offline, int realTimePriority, const char* crashReport) {
	connect(offline, realTimePriority);
	openConsole();
	platform::begin(crashReport);
	supervisor = new Thread;
	return supervisor->start(supervise, nullptr, kMainPriority, "main");
}

LUTHIER_EXPORT int luthier_phase() { return load(life.phase); }

/// The members of `BoardSettings`, in the order of `SETTING_NAMES` in library.ts.
LUTHIER_EXPORT void luthier_read_settings(int32_t* into) {
	const BelaInitSettings& s = life.settings;
	const int32_t values[] = {
		s.periodSize, s.sampleRate, s.useAnalog, s.useDigital,
		s.numAnalogInChannels, s.board == BelaHw_BelaMini ? 0 : s.numAnalogOutChannels, s.numDigitalChannels,
		int32_t(s.disabledDigitalChannels), int32_t(s.audioExpanderInputs), int32_t(s.audioExpanderOutputs),
		s.numMuxChannels, s.interleave, s.analogOutputsPersist, s.uniformSampleRate, s.detectUnderruns,
	};
	for(int32_t value : values) *into++ = value;
}

/// Lets `Bela_initAudio` go on to `setup`.
LUTHIER_EXPORT void luthier_open(const BlockDescription* block) {
	context.audioIn = block->audioIn;
	context.audioOut = block->audioOut;
	context.analogIn = block->analogIn;
	context.analogOut = block->analogOut;
	context.digital = block->digital;
	context.multiplexerAnalogIn = block->multiplexerAnalogIn;
	context.audioFrames = block->audioFrames;
	context.audioInChannels = block->audioInChannels;
	context.audioOutChannels = block->audioOutChannels;
	context.audioSampleRate = block->sampleRate;
	context.analogFrames = block->analogFrames;
	context.analogInChannels = block->analogInChannels;
	context.analogOutChannels = block->analogOutChannels;
	context.analogSampleRate = block->analogSampleRate;
	context.digitalFrames = block->digitalFrames;
	context.digitalChannels = block->digitalChannels;
	context.digitalSampleRate = block->digitalSampleRate;
	context.multiplexerChannels = block->multiplexerChannels;
	blockStatus = block->status;
	refreshContext();
	resumeMain(life.boardOpen);
}

/// Lets `Bela_startAudio` return.
LUTHIER_EXPORT void luthier_begin() { resumeMain(life.rendering); }

LUTHIER_EXPORT void luthier_render() {
	if(!load(life.outcome.exitCalled)) platform::attempt(life.audioEscape, renderBlock, nullptr);
	if(gShouldStop || load(life.outcome.exitCalled)) store(engine.control[ControlWord::STOP], 1);
}

LUTHIER_EXPORT int luthier_has_failed() { return load(life.outcome.exitCalled) && life.outcome.status != 0; }

LUTHIER_EXPORT int luthier_threw() { return load(life.threw); }

/// There will be no more blocks. The phase reaches `Finished` some time after.
LUTHIER_EXPORT void luthier_stop() {
	if(load(life.stopped)) return;
	if(!load(life.outcome.exitCalled)) platform::attempt(life.audioEscape, announceStop, nullptr);
	store(gShouldStop, 1);
	interruptAll();
	store(life.stopped, true);
	life.nudgeThreads();
}

/// Gives 0 if a thread of the sketch runs on, so that the library must stay loaded.
LUTHIER_EXPORT int luthier_close(Outcome* result) {
	*result = life.outcome;
	if(!platform::end()) {
		// The engine is about to free this build's control region.
		static int32_t stoppedControl[Layout::CONTROL_HEADER_WORDS] = {1};
		store(engine.control, stoppedControl);
		return 0;
	}
	delete supervisor;
	while(life.argumentCount > 0) free(life.arguments[--life.argumentCount]);
	free(life.arguments);
	freeTasks();
	return 1;
}

} // namespace luthier
