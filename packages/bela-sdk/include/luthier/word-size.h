/* Part of <Bela.h>. On a Bela `size_t` is `unsigned int`, so sketches write `std::min(v.size(), context->audioFrames)`.
 * These overloads make that compile where `size_t` is `unsigned long`. */
#pragma once
#if defined(__cplusplus) && (defined(__LP64__) || defined(__wasm__))
extern "C++" {
namespace luthier {
template <typename A, typename B> struct SameOnBela {};
template <> struct SameOnBela<unsigned long, unsigned int> { typedef unsigned long Type; };
template <> struct SameOnBela<unsigned int, unsigned long> { typedef unsigned long Type; };
/* Likewise `ssize_t` and `ptrdiff_t`. */
template <> struct SameOnBela<long, int> { typedef long Type; };
template <> struct SameOnBela<int, long> { typedef long Type; };
#ifdef __LP64__
/* And `uint64_t` and `int64_t`, which are `long long` there. */
template <> struct SameOnBela<unsigned long, unsigned long long> { typedef unsigned long Type; };
template <> struct SameOnBela<unsigned long long, unsigned long> { typedef unsigned long Type; };
template <> struct SameOnBela<long, long long> { typedef long Type; };
template <> struct SameOnBela<long long, long> { typedef long Type; };
#endif
} // namespace luthier

namespace std {
template <typename A, typename B, typename Wide = typename luthier::SameOnBela<A, B>::Type>
constexpr Wide(min)(A a, B b) { return Wide(b) < Wide(a) ? Wide(b) : Wide(a); }
template <typename A, typename B, typename Wide = typename luthier::SameOnBela<A, B>::Type>
constexpr Wide(max)(A a, B b) { return Wide(a) < Wide(b) ? Wide(b) : Wide(a); }
} // namespace std
}
#endif
