// The guard below each thread's stack: the other half is compiler/src/portable/stack-guard.ts.
#include "stack.h"

// Each thread has its own, and unlike a thread_local they can be read before the thread has set itself up.
__asm__(".globaltype __stack_pointer, i32\n"
	".globaltype luthier_stack_floor, i32\n"
	"luthier_stack_floor:\n");

namespace luthier {

intptr_t stackPointer() {
	intptr_t pointer;
	__asm__ volatile("global.get __stack_pointer\nlocal.set %0" : "=r"(pointer));
	return pointer;
}

void setStackFloor(intptr_t floor) { __asm__ volatile("local.get %0\nglobal.set luthier_stack_floor" : : "r"(floor)); }

// The engine knows the crash by this name.
void luthier_move_stack(intptr_t pointer) {
	intptr_t floor;
	__asm__ volatile("global.get luthier_stack_floor\nlocal.set %0" : "=r"(floor));
	if(pointer < floor) __builtin_trap();
	__asm__ volatile("local.get %0\nglobal.set __stack_pointer" : : "r"(pointer));
}

} // namespace luthier
