// `>>` for fractions, as on a Bela. LLVM's own fails on 440Hz and on a float of 1e-60, which would silently cut short the
// reading of a file. Its definitions are weak, so the linker takes these in their place.
#include <cmath>
#include <cstdlib>
#include <istream>
#include <iterator>
#include <limits>
#include <string>

namespace {

using Input = std::istreambuf_iterator<char>;
using State = std::ios_base::iostate;

/// Takes a sign, digits with a point, and an exponent, and gives them in the form that `strtod` reads.
std::string takeNumber(Input& at, Input end, char point) {
	std::string text;
	const auto takeOne = [&](std::string_view wanted) {
		if(at == end || wanted.find(*at) == wanted.npos) return false;
		text += *at == point ? '.' : *at;
		++at;
		return true;
	};
	const auto takeDigits = [&] {
		const size_t before = text.size();
		while(takeOne("0123456789")) {}
		return text.size() - before;
	};
	takeOne("+-");
	size_t digits = takeDigits();
	if(takeOne({&point, 1})) digits += takeDigits();
	if(digits > 0 && takeOne("eE")) {
		takeOne("+-");
		takeDigits();
	}
	return text;
}

template <typename Number>
Input read(Input at, Input end, std::ios_base& stream, State& state, Number& value, Number (*convert)(const char*, char**)) {
	const std::string text = takeNumber(at, end, std::use_facet<std::numpunct<char>>(stream.getloc()).decimal_point());
	char* rest;
	value = convert(text.c_str(), &rest);
	if(text.empty() || *rest) {
		value = 0;
		state = std::ios_base::failbit;
	} else if(std::isinf(value)) {
		value = value < 0 ? std::numeric_limits<Number>::lowest() : std::numeric_limits<Number>::max();
		state = std::ios_base::failbit;
	}
	if(at == end) state |= std::ios_base::eofbit;
	return at;
}

} // namespace

/// `std::num_get<char>::do_get`, which C++ does not let a program define again under its own name.
#define DO_GET(Number, letter, convert) \
	Input luthierRead(const void*, Input, Input, std::ios_base&, State&, Number&) \
		__asm__("_ZNKSt3__17num_getIcNS_19istreambuf_iteratorIcNS_11char_traitsIcEEEEE6do_getES4_S4_RNS_8ios_baseERjR" letter); \
	Input luthierRead(const void*, Input at, Input end, std::ios_base& stream, State& state, Number& value) { \
		return read(at, end, stream, state, value, convert); \
	}

DO_GET(float, "f", strtof)
DO_GET(double, "d", strtod)
DO_GET(long double, "e", strtold)
