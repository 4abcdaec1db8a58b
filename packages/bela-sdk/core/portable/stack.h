// The calling thread's stack, which grows downwards.
#pragma once
#include <core/system.h>
#include <stdint.h>

namespace luthier {

intptr_t stackPointer();
/// A thread starts with a floor of 0, which is the audio thread's.
void setStackFloor(intptr_t floor);
/// Crashes if `pointer` is below the floor.
LUTHIER_EXPORT void luthier_move_stack(intptr_t pointer);

} // namespace luthier
