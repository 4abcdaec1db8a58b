// Between SystemCalls.cpp and the calls that each toolchain's C library spells in its own way.
#pragma once
#include <sys/types.h>

namespace luthier {

bool isDeviceFile(int descriptor);
/// The C library's own `openat`.
int openPlainFile(int folder, const char* path, int flags, mode_t mode);
/// Whether `open` is given a mode after these flags.
bool takesMode(int flags);

} // namespace luthier

extern "C" {
int __wrap_openat(int folder, const char* path, int flags, ...);
ssize_t __wrap_read(int descriptor, void* bytes, size_t count);
ssize_t __wrap_write(int descriptor, const void* bytes, size_t count);
}
