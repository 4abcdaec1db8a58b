// A sketch as a WebAssembly module, with a memory and a C library of its own.
#include "imports.h"
#include "stack.h"
#include <core/engine.h>
#include <core/exceptions.h>
#include <errno.h>
#include <stdlib.h>

extern "C" {
void __wasi_init_tp();
void __wasm_call_ctors();
void __funcs_on_exit();
// The names that clang gives to the two forms of `main`.
__attribute__((weak)) int __main_argc_argv(int, char**);
__attribute__((weak)) int __original_main();
[[noreturn]] void __real___cxa_throw(void*, void*, void*);

[[noreturn]] void __wrap___cxa_throw(void* exception, void* type, void* destructor) {
	luthier::imported::luthier_throwing();
	__real___cxa_throw(exception, type, destructor);
}
}

namespace luthier {
namespace {

[[noreturn]] void onTerminate() {
	char text[1024] = {};
	describeException(text, sizeof text);
	if(!text[0]) abort();
	imported::luthier_uncaught(text);
	__builtin_trap();
}

} // namespace

/// Before any other export.
LUTHIER_EXPORT void luthier_initialise() { __wasi_init_tp(); }

LUTHIER_EXPORT int luthier_change_folder(const char* folder) { return chdir(folder); }

/// For what the engine passes to the other exports.
LUTHIER_EXPORT void* luthier_allocate(size_t bytes) { return calloc(bytes, 1); }

LUTHIER_EXPORT void luthier_invoke(void (*body)(void*), void* argument) {
	try {
		body(argument);
	} catch(...) {
		std::terminate();
	}
}

namespace platform {

void begin(const char*) { std::set_terminate(onTerminate); }

// The engine ends the threads, and the memory goes with the last of them.
bool end() { return true; }

Main ownMain() {
	if(__main_argc_argv) return [](int argc, char** argv, char**) { return __main_argc_argv(argc, argv); };
	if(__original_main) return [](int, char**, char**) { return __original_main(); };
	return nullptr;
}

void runConstructors(int, char**) { __wasm_call_ctors(); }

void runDestructors() {
	__funcs_on_exit();
	fflush(nullptr);
}

// A trap, unlike an exception, runs no destructor and meets no `catch`. Nor does it put back the stack pointer.
void attempt(void*&, void (*body)(void*), void* argument) {
	const intptr_t stack = stackPointer();
	imported::luthier_attempt(body, argument);
	luthier_move_stack(stack);
}

void leave(void*) {
	imported::luthier_leaving();
	__builtin_trap();
}

void exitIfForked(int, bool) {}

// No signal ever comes.
int setSignalAction(int, const struct sigaction*, struct sigaction* previous) {
	if(previous) *previous = {};
	return 0;
}

// From `Errno` in protocol/src/shared/bus-calls.ts.
int errnoOf(int number) {
	return number == 2 ? ENOENT : number == 16 ? EBUSY : number == 22 ? EINVAL : number == 121 ? EREMOTEIO : EIO;
}

} // namespace platform
} // namespace luthier

// What -fsanitize=null calls. The engine knows the crash by this name.
extern "C" void __ubsan_handle_type_mismatch_minimal_abort() { __builtin_trap(); }
