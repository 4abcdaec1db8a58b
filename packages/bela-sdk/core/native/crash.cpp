// A crash leaves a small report and then takes the engine down: nothing in the process can be trusted any more.
// The agent turns the report into files and lines (compiler/src/native/crash.ts). Its lines are "KEY VALUE".
#include "signals.h"
#include <core/exceptions.h>
#include <core/lifecycle.h>
#include <dlfcn.h>
#include <execinfo.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

// From sketch.ld.
extern "C" const char luthier_sketch_code_start[], luthier_sketch_code_end[];

namespace luthier {
namespace {

constexpr int kMaxFrames = 64;

char reportPath[PATH_MAX];
/// What was thrown, when `std::terminate` is what aborts.
char exceptionText[1024];
bool crashing;
bool survivesExceptions;

struct Registers {
	uintptr_t instruction, stack;
};

Registers registersOf(const ucontext_t& context) {
#if defined(__x86_64__)
	return {uintptr_t(context.uc_mcontext.gregs[REG_RIP]), uintptr_t(context.uc_mcontext.gregs[REG_RSP])};
#elif defined(__aarch64__)
	return {context.uc_mcontext.pc, context.uc_mcontext.sp};
#elif defined(__arm__)
	return {context.uc_mcontext.arm_pc, context.uc_mcontext.arm_sp};
#else
	return {0, 0};
#endif
}

const char* causeOf(int number, uintptr_t address, uintptr_t stack) {
	constexpr uintptr_t kNear = 64 << 10;
	if(number == SIGABRT) return exceptionText[0] ? "exception" : "abort";
	if(number == SIGFPE) return "arithmetic";
	if(number == SIGILL || number == SIGTRAP) return "instruction";
	return address - stack + kNear < 2 * kNear ? "stack" : "memory";
}

/// Not `dprintf`, which allocates: the heap may be what is broken.
template <typename... Values> void report(int file, const char* format, Values... values) {
	char line[PATH_MAX + 64];
	const int length = snprintf(line, sizeof line, format, values...);
	syscall(SYS_write, file, line, length < int(sizeof line) ? length : int(sizeof line) - 1);
}

void reportFrame(int file, uintptr_t address) {
	Dl_info library;
	if(!dladdr(reinterpret_cast<void*>(address), &library) || !library.dli_fname) return;
	report(file, "frame %zx %s\n", size_t(address - uintptr_t(library.dli_fbase)), library.dli_fname);
}

void reportStack(int file, uintptr_t instruction) {
	reportFrame(file, instruction);
	void* frames[kMaxFrames];
	const int count = backtrace(frames, kMaxFrames);
	int next = 0;
	while(next < count && uintptr_t(frames[next]) != instruction) next++;
	// These are return addresses, so the byte before each lies in the call.
	for(next++; next < count; next++) reportFrame(file, uintptr_t(frames[next]) - 1);
}

int openReport() { return syscall(SYS_openat, AT_FDCWD, reportPath, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600); }

void reportPosition(uintptr_t instruction) {
	const int file = openReport();
	reportStack(file, instruction);
	// Last, so that the engine can tell when the report is whole.
	report(file, "cause %s\n", "stuck");
	syscall(SYS_close, file);
}

/// Anywhere else a thread may hold one of the C library's locks, or be halfway through a record of a shared ring.
bool isSketchCode(uintptr_t instruction) {
	return instruction >= uintptr_t(luthier_sketch_code_start) && instruction < uintptr_t(luthier_sketch_code_end);
}

void onInterrupt(uintptr_t instruction) {
	const ThreadState* self = Thread::current();
	if(self && load(self->dismissed)) {
		if(isSketchCode(instruction)) abandon();
	} else if(dropped()) {
		if(isSketchCode(instruction)) exitSketch(1);
	} else if(onAudioThread() && !load(life.rendering)) {
		if(const ThreadState* main = load(life.mainThread)) interrupt(main->kernelId);
	} else {
		reportPosition(instruction);
	}
}

/// What check mode has just found may be the cause of the crash, so the engine gets time to say it.
void awaitFindings() {
	const double limit = machineSeconds() + 3;
	uint8_t waiting = 1;
	while(call("findings.waiting", nullptr, 0, &waiting, 1) == 1 && waiting && machineSeconds() < limit) machineSleep(0.01);
}

void onCrash(int number, const siginfo_t* details, Registers registers) {
	// A second thread to crash waits for the first to end the process. So does a crash in here, by the alarm.
	if(exchange(crashing, true)) machineSleep(10);
	alarm(5);
	const uintptr_t address = uintptr_t(details->si_addr);
	const int file = openReport();
	report(file, "cause %s\n", causeOf(number, address, registers.stack));
	// The kernel gives no address for one that is not even of the right form.
	if(details->si_code != SI_KERNEL) report(file, "address %zx\n", size_t(address));
	if(exceptionText[0]) report(file, "exception %s\n", exceptionText);
	reportStack(file, registers.instruction);

	if(ftrylockfile(stdout) == 0) fflush_unlocked(stdout);
	awaitConsole();
	if(checking()) awaitFindings();
	struct sigaction byDefault = {};
	real::sigaction(number, &byDefault, nullptr);
	raise(number);
}

/// Nothing has been unwound, so the stack still shows the throw.
void reportException() {
	const int file = openReport();
	report(file, "cause exception\nexception %s\n", exceptionText);
	void* frames[kMaxFrames];
	const int count = backtrace(frames, kMaxFrames);
	for(int index = 0; index < count; index++) reportFrame(file, uintptr_t(frames[index]) - 1);
	syscall(SYS_close, file);
}

} // namespace

void onSignal(int number, siginfo_t* details, void* context) {
	const Registers registers = registersOf(*static_cast<ucontext_t*>(context));
	if(number == kInterrupt) onInterrupt(registers.instruction);
	else onCrash(number, details, registers);
}

void onTerminate() {
	// Cancelling a thread unwinds it, which a `noexcept` function on its stack forbids.
	ThreadState* self = Thread::current();
	if(self && load(self->dismissed)) abandon();
	describeException(exceptionText, sizeof exceptionText);
	if(!survivesExceptions || !exceptionText[0] || !(self || onAudioThread())) abort();
	if(!load(life.outcome.exitCalled) && !dropped() && !exchange(life.threw, true)) reportException();
	exitSketch(1);
}

/// An exception that nothing catches is to end this build alone, since another may play on.
LUTHIER_EXPORT void luthier_survive_exceptions() { survivesExceptions = true; }

void watchForCrashes(const char* path) {
	snprintf(reportPath, sizeof reportPath, "%s", path);
	// The first call loads the unwinder, which a signal handler cannot.
	void* frame;
	backtrace(&frame, 1);
	installHandlers();
}

} // namespace luthier
