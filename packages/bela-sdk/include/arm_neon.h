/* NEON intrinsics on any processor: the compiler's own on ARM, and SIMDe's translation elsewhere. */
#pragma GCC system_header
#if defined(__aarch64__) || defined(__ARM_NEON)
#include_next <arm_neon.h>
#else
#ifndef SIMDE_ENABLE_NATIVE_ALIASES
#define SIMDE_ENABLE_NATIVE_ALIASES
#endif
#ifdef __wasm__
/* SIMDe would take it that clang has _Float16 here. */
#define SIMDE_FLOAT16_API SIMDE_FLOAT16_API_PORTABLE
#endif
#include <simde/arm/neon.h>
#endif
