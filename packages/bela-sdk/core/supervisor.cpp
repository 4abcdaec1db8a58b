// Running a sketch as if it were a program: constructors, `main`, `exit`, destructors.
#include "lifecycle.h"
#include <getopt.h>
#include <stdlib.h>

namespace luthier {

Life life;

namespace {

int defaultMain(int argc, char** argv) {
	BelaInitSettings settings;
	Bela_defaultSettings(&settings);
	const option help[] = {{"help", no_argument, nullptr, 'h'}, {}};
	const int unhandled = Bela_getopt_long(argc, argv, "h", help, &settings);
	if(unhandled != -1) {
		Bela_usage();
		return unhandled == 'h' ? 0 : 1;
	}
	if(Bela_initAudio(&settings, nullptr) != 0) return 1;
	Bela_runInSameThread();
	Bela_cleanupAudio();
	return 0;
}

void runMain(void*) {
	ThreadState* self = Thread::current();
	store(self->joiner, life.supervisorThread);
	store(life.mainThread, self);
	const int argc = life.argumentCount;
	char** const argv = life.arguments;
	// The C library outlives a build, and these are as a new process would find them.
	optind = 1;
	srand(1);
	platform::runConstructors(argc, argv);
	const platform::Main ownMain = platform::ownMain();
	const int status = ownMain ? ownMain(argc, argv, environ) : defaultMain(argc, argv);
	if(!load(life.outcome.exitCalled)) life.outcome.status = status;
}

void runMainToItsEnd() {
	Thread main;
	if(!main.start(runMain, nullptr, kMainPriority, "main")) {
		life.outcome.status = 1;
		return;
	}
	const auto ended = [] {
		ThreadState* thread = load(life.mainThread);
		return load(life.outcome.exitCalled) || (thread && load(thread->finished));
	};
	waitUntil([&] { return ended() || load(life.stopped); });
	if(waitUntil([&] { return ended() || load(life.mainIsStopping); }, now() + graceSeconds())) {
		while(!waitUntil(ended, engine.offline ? kForever : now() + graceSeconds()) && !dropped()) {}
	} else if(dropped()) {
		// The engine has said why.
	} else if(life.reached(Phase::Started)) {
		warn("main() did not end when the sketch stopped, and was cancelled. Make its loop test Bela_stopRequested().");
	} else {
		const char* culprit = life.reached(Phase::Configured) ? "setup" : "A global's constructor, or main(),";
		warn("%s did not return in time after Stop, and was cut off.", culprit);
	}
	main.join(0);
}

void finish(void*) {
	windDown();
	runAtCleanup();
	platform::runDestructors();
}

} // namespace

void windDown() {
	Bela_requestStop();
	if(life.reached(Phase::Started)) waitUntil([] { return load(life.stopped); });
	else interruptAll();
	// Sleeps in `cleanup` and in destructors take their full time.
	store(Thread::current()->interrupted, false);
	awaitConsole();
	Bela_stopAllAuxiliaryTasks();
	runBeforeCleanup();
}

void supervise(void*) {
	store(life.supervisorThread, Thread::current());
	runMainToItsEnd();
	// `exit` in a destructor comes back here.
	platform::attempt(life.supervisorThread->escape, finish, nullptr);
	dismissOthers();
	fflush(stdout);
	life.reach(Phase::Finished);
}

void exitSketch(int status) {
	if(change(life.outcome.exitCalled, 0, 1)) life.outcome.status = status;
	life.nudgeThreads();
	if(onAudioThread()) platform::leave(life.audioEscape);
	if(Thread::current()) abandon();
	pthread_exit(nullptr);
}

} // namespace luthier
