/* Part of <Bela.h>, and Luthier's own: state that a hot swap carries over. */
#pragma once
#ifdef __cplusplus
#include <stddef.h>

/**
 * Has a global variable carried whole into the next build, if that keeps one of the same name and shape. It may be a
 * number, an array, a struct of those, or a `std::vector` of any of them. Write it after the variable, outside any
 * function. A stock Bela has no such macro, so ask first:
 *
 *     #ifdef LUTHIER_KEEP
 *     LUTHIER_KEEP(gLoop);
 *     #endif
 */
#define LUTHIER_KEEP(variable)                                                                                      \
	static_assert(::luthier::Keeper<decltype(variable)>::isPlain,                                                   \
	              #variable " cannot be kept, because it is constant, or cannot be copied byte by byte. Keep a "    \
	              "number, an array, a struct of those, or a std::vector that is a global of its own.");            \
	namespace {                                                                                                     \
	/* The build finds the shape through this pointer's type: see compiler/src/native/kept-shapes.ts. */            \
	__attribute__((used)) ::luthier::Keeper<decltype(variable)>::Element* luthierKeeps_##variable =                 \
		::luthier::Keeper<decltype(variable)>::enrol(#variable, &variable);                                         \
	}                                                                                                               \
	static_assert(true, "")

extern "C++" {
namespace luthier {

struct Kept {
	const char* name;
	void* variable;
	size_t elementBytes;
	/// For a vector; otherwise null. Gives its elements, once it has `*count` of them if `resize` is set.
	void* (*elements)(void* variable, size_t* count, size_t* capacity, bool resize);
};

void enrolKept(const Kept& kept);

template <typename Type> struct IsWritable { static constexpr bool value = true; };
template <typename Type> struct IsWritable<const Type> { static constexpr bool value = false; };

template <typename Type, bool = __is_trivially_copyable(Type), typename = void> struct Keeper {
	using Element = Type;
	static constexpr bool isPlain = __is_trivially_copyable(Type) && IsWritable<Type>::value;

	static Element* enrol(const char* name, const volatile void* variable) {
		enrolKept({name, const_cast<void*>(variable), sizeof(Type), nullptr});
		return nullptr;
	}
};

/// Known by its members, since <Bela.h> must not bring in <vector>.
template <typename Vector>
struct Keeper<Vector, false, decltype(void(static_cast<Vector*>(nullptr)->resize(0)), void(static_cast<Vector*>(nullptr)->capacity()),
                                      void(*static_cast<Vector*>(nullptr)->data()))> {
	using Element = typename Vector::value_type;
	static constexpr bool isPlain = __is_trivially_copyable(Element);

	static Element* enrol(const char* name, Vector* variable) {
		enrolKept({name, variable, sizeof(Element), elements});
		return nullptr;
	}

	static void* elements(void* variable, size_t* count, size_t* capacity, bool resize) {
		Vector& vector = *static_cast<Vector*>(variable);
		if(resize) vector.resize(*count);
		*count = vector.size();
		*capacity = vector.capacity();
		return const_cast<Element*>(vector.data());
	}
};

} // namespace luthier
}
#endif
