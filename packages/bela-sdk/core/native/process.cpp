// A sketch as a shared library in the engine's process.
#include "signals.h"
#include <core/exports.h>
#include <core/threads.h>
#include <fcntl.h>
#include <setjmp.h>

using Constructor = void (*)(int, char**, char**);
extern "C" {
// sketch.ld keeps the constructors from the dynamic loader, which would run them before the engine is connected.
extern const Constructor luthier_constructors_start[], luthier_constructors_end[];
extern void* __dso_handle;
void __cxa_finalize(void*);
__attribute__((weak)) int sketchMain(int, char**, char**) __asm__("main");
}
// Otherwise the loader would give a sketch without a `main` that of Node.
__asm__(".hidden main");

namespace luthier {

namespace real {
[[noreturn]] void exit(int) REAL("exit");
[[noreturn]] void exitAtOnce(int) REAL("_exit");
} // namespace real

LUTHIER_EXPORT void* luthier_image_start() { return imageStart; }

LUTHIER_EXPORT size_t luthier_image_bytes() { return uintptr_t(imageEnd) - uintptr_t(imageStart); }

namespace platform {
namespace {

pid_t process;
SignalStack* audioSignalStack;

bool awaitThreadsGone(double seconds) {
	for(ThreadState& thread : allThreads()) {
		// A finished thread still has a few instructions and its thread-local destructors to run.
		const auto gone = [&] { return !isAlive(thread) && syscall(SYS_tgkill, getpid(), thread.kernelId, 0) != 0; };
		if(!pollMachine(gone, seconds)) return false;
	}
	return true;
}

} // namespace

void begin(const char* crashReport) {
	process = getpid();
	// Node makes a pipe non-blocking for all who share it, and C's streams would then lose what does not fit.
	for(int file = STDIN_FILENO; file <= STDERR_FILENO; file++) fcntl(file, F_SETFL, fcntl(file, F_GETFL) & ~O_NONBLOCK);
	audioSignalStack = new SignalStack;
	watchForCrashes(crashReport);
}

bool end() {
	delete audioSignalStack;
	const bool threadsGone = awaitThreadsGone(0.5);
	removeHandlers();
	return threadsGone;
}

Main ownMain() { return sketchMain; }

void runConstructors(int argc, char** argv) {
	for(const Constructor* each = luthier_constructors_start; each != luthier_constructors_end; each++) {
		(*each)(argc, argv, environ);
	}
}

void runDestructors() { __cxa_finalize(&__dso_handle); }

void attempt(void*& escape, void (*body)(void*), void* argument) {
	void* const outer = escape;
	sigjmp_buf here;
	if(sigsetjmp(here, 0) == 0) {
		escape = here;
		body(argument);
	}
	escape = outer;
}

void leave(void* escape) { siglongjmp(*static_cast<sigjmp_buf*>(escape), 1); }

void exitIfForked(int status, bool runExitHandlers) {
	if(getpid() == process) return;
	if(runExitHandlers) real::exit(status);
	real::exitAtOnce(status);
}

int setSignalAction(int number, const struct sigaction* action, struct sigaction* previous) {
	// The handler would outlive a build that was swapped out.
	if(action && action->sa_handler != SIG_DFL && action->sa_handler != SIG_IGN) claimExclusive("a signal handler");
	return real::sigaction(number, action, previous);
}

int errnoOf(int enginesErrno) { return enginesErrno; }

} // namespace platform
} // namespace luthier
