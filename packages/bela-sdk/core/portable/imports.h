// What the engine gives a portable build beyond WASI: the other half is engine/src/sketches/wasm/instance.ts.
#pragma once
#include <luthier/shared.h>

namespace luthier::imported {
extern "C" {
/// On a word of the engine's memory.
LUTHIER_IMPORT("wait") void luthier_wait(int32_t* word, int32_t expected, int32_t microseconds) noexcept;
LUTHIER_IMPORT("wake") void luthier_wake(int32_t* word) noexcept;
/// Writes the seconds on one of WASI's clocks.
LUTHIER_IMPORT("readClock") void luthier_read_clock(uint32_t clock, double* seconds) noexcept;
/// Calls `luthier_invoke`, and returns when that does, or when it traps after `leaving`.
LUTHIER_IMPORT("attempt") void luthier_attempt(void (*body)(void*), void* argument) noexcept;
LUTHIER_IMPORT("leaving") void luthier_leaving() noexcept;
/// Remembers the stack, which will be gone when it turns out that nothing catches the exception.
LUTHIER_IMPORT("throwing") void luthier_throwing() noexcept;
/// The trap that follows is for the last exception that was thrown.
LUTHIER_IMPORT("uncaught") void luthier_uncaught(const char* description) noexcept;
/// A number for the calling thread, which `endThread` takes.
LUTHIER_IMPORT("threadId") int32_t luthier_thread_id() noexcept;
/// Returns once the thread has been stopped, wherever it was.
LUTHIER_IMPORT("endThread") void luthier_end_thread(int32_t thread) noexcept;
}
} // namespace luthier::imported
