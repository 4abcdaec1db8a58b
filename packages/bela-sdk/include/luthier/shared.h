// Memory that other threads use too. The engine's regions must be reached through these functions alone: they lie
// outside a portable build's own memory, where a plain access to one is a crash.
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <string.h>

namespace luthier {

#ifdef __wasm__
/// The other half is engine/src/sketches/wasm/engine-memory.ts.
namespace outside {
#define LUTHIER_IMPORT(name) __attribute__((import_module("luthier"), import_name(name)))
inline bool holds(const volatile void* address) { return __builtin_expect(reinterpret_cast<intptr_t>(address) < 0, 0); }
extern "C" {
LUTHIER_IMPORT("load") int32_t luthier_load(const volatile void* word) noexcept;
LUTHIER_IMPORT("exchange") int32_t luthier_exchange(volatile void* word, int32_t value) noexcept;
LUTHIER_IMPORT("add") int32_t luthier_add(volatile void* word, int32_t amount) noexcept;
LUTHIER_IMPORT("change") int32_t luthier_change(volatile void* word, int32_t from, int32_t to) noexcept;
LUTHIER_IMPORT("copy") void luthier_copy(volatile void* to, const volatile void* from, size_t bytes) noexcept;
LUTHIER_IMPORT("copyDouble") void luthier_copy_double(volatile void* to, const volatile void* from) noexcept;
LUTHIER_IMPORT("clear") void luthier_clear(void* to, size_t bytes) noexcept;
}
} // namespace outside
#define LUTHIER_IF_OUTSIDE(address, action) if(outside::holds(address)) return action
#else
#define LUTHIER_IF_OUTSIDE(address, action)
#endif

namespace shared {

/// Either end may be the engine's.
inline void copy(void* to, const void* from, size_t bytes) {
	LUTHIER_IF_OUTSIDE(to, outside::luthier_copy(to, from, bytes));
	LUTHIER_IF_OUTSIDE(from, outside::luthier_copy(to, from, bytes));
	if(bytes > 0) memcpy(to, from, bytes);
}

inline void clear(void* to, size_t bytes) {
	LUTHIER_IF_OUTSIDE(to, outside::luthier_clear(to, bytes));
	memset(to, 0, bytes);
}

// The rest are atomic. In the engine's memory they take an `int32_t`, and the first two a `double` or a byte too.

template <typename T> T load(const volatile T& from) { return __atomic_load_n(&from, __ATOMIC_SEQ_CST); }
inline int32_t load(const volatile int32_t& from) {
	LUTHIER_IF_OUTSIDE(&from, outside::luthier_load(&from));
	return __atomic_load_n(&from, __ATOMIC_SEQ_CST);
}
inline uint8_t load(const volatile uint8_t& from) {
	uint8_t value;
	LUTHIER_IF_OUTSIDE(&from, (outside::luthier_copy(&value, &from, 1), value));
	return value = __atomic_load_n(&from, __ATOMIC_RELAXED);
}
inline double load(const volatile double& from) {
	double value;
	LUTHIER_IF_OUTSIDE(&from, (outside::luthier_copy_double(&value, &from), value));
	__atomic_load(&from, &value, __ATOMIC_RELAXED);
	return value;
}

template <typename T, typename V> void store(volatile T& to, V value) { __atomic_store_n(&to, T(value), __ATOMIC_SEQ_CST); }
template <typename V> void store(volatile int32_t& to, V value) {
	LUTHIER_IF_OUTSIDE(&to, void(outside::luthier_exchange(&to, int32_t(value))));
	__atomic_store_n(&to, int32_t(value), __ATOMIC_SEQ_CST);
}
template <typename V> void store(volatile uint8_t& to, V value) {
	const uint8_t byte = uint8_t(value);
	LUTHIER_IF_OUTSIDE(&to, outside::luthier_copy(&to, &byte, 1));
	__atomic_store_n(&to, byte, __ATOMIC_RELAXED);
}
template <typename V> void store(volatile double& to, V value) {
	double number = value;
	LUTHIER_IF_OUTSIDE(&to, outside::luthier_copy_double(&to, &number));
	__atomic_store(&to, &number, __ATOMIC_RELAXED);
}

template <typename T, typename V> T exchange(T& word, V value) { return __atomic_exchange_n(&word, T(value), __ATOMIC_SEQ_CST); }
template <typename V> int32_t exchange(int32_t& word, V value) {
	LUTHIER_IF_OUTSIDE(&word, outside::luthier_exchange(&word, int32_t(value)));
	return __atomic_exchange_n(&word, int32_t(value), __ATOMIC_SEQ_CST);
}

inline int32_t add(int32_t& word, int32_t amount) {
	LUTHIER_IF_OUTSIDE(&word, outside::luthier_add(&word, amount));
	return __atomic_fetch_add(&word, amount, __ATOMIC_SEQ_CST);
}

/// Compare-and-swap.
template <typename T, typename From, typename To> bool change(T& word, From from, To to) {
	T expected = from;
	return __atomic_compare_exchange_n(&word, &expected, T(to), false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
}
template <typename From, typename To> bool change(int32_t& word, From from, To to) {
	int32_t expected = from;
	LUTHIER_IF_OUTSIDE(&word, outside::luthier_change(&word, expected, int32_t(to)) == expected);
	return __atomic_compare_exchange_n(&word, &expected, int32_t(to), false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
}

} // namespace shared
#undef LUTHIER_IF_OUTSIDE
} // namespace luthier
