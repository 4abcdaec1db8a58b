#pragma once
#include <cxxabi.h>
#include <exception>
#include <stdio.h>
#include <string.h>
#include <typeinfo>

namespace luthier {

/// Writes the type and message of the exception in hand as one line. Writes nothing if there is none.
inline void describeException(char* text, size_t room) {
	const std::type_info* type = abi::__cxa_current_exception_type();
	if(!type) return;
	const char* name = abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr);
	const auto describe = [&](const char* what) {
		snprintf(text, room, "%s%s%s", name ? name : type->name(), *what ? ": " : "", what);
	};
	try {
		throw;
	} catch(const std::exception& error) {
		describe(error.what());
	} catch(const char* what) {
		describe(what);
	} catch(...) {
		describe("");
	}
	for(char* lineEnd; (lineEnd = strchr(text, '\n'));) *lineEnd = ' ';
}

} // namespace luthier
