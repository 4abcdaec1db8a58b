// `rand` and `random` with the sequence that they have on a Bela, so that a seed gives the same piece everywhere.
// Each number is the sum of those 3 and 31 places before it, without its lowest bit.
#include <stdint.h>
#include <stdlib.h>

namespace {

constexpr unsigned kLongLag = 31, kShortLag = 3, kDiscarded = 310;
uint32_t history[64];
unsigned next;

uint32_t& at(unsigned place) { return history[place % 64]; }

} // namespace

extern "C" {

long random() {
	const unsigned place = __atomic_fetch_add(&next, 1, __ATOMIC_RELAXED);
	return (at(place) = at(place - kLongLag) + at(place - kShortLag)) >> 1;
}

void srandom(unsigned seed) {
	constexpr int64_t kModulus = 2147483647;
	at(0) = seed == 0 ? 1 : seed;
	for(next = 1; next < kLongLag; next++) at(next) = (16807 * int64_t(int32_t(at(next - 1))) % kModulus + kModulus) % kModulus;
	for(; next < kLongLag + kShortLag; next++) at(next) = at(next - kLongLag);
	for(unsigned count = 0; count < kDiscarded; count++) random();
}

int rand() { return random(); }

void srand(unsigned seed) { srandom(seed); }
}
