// GNU's C library has other names for large files, and for calls whose arguments it checks.
#include "../SystemCalls.h"
#include <fcntl.h>
#include <stdarg.h>
#include <stdint.h>

extern "C" {
int __real_openat64(int folder, const char* path, int flags, ...);
ssize_t __real___read_chk(int descriptor, void* bytes, size_t count, size_t capacity);
ssize_t __real_pread64(int descriptor, void* bytes, size_t count, int64_t offset);
ssize_t __real_pwrite64(int descriptor, const void* bytes, size_t count, int64_t offset);
}

int luthier::openPlainFile(int folder, const char* path, int flags, mode_t mode) { return __real_openat64(folder, path, flags, mode); }

bool luthier::takesMode(int flags) { return (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE; }

extern "C" {

int __wrap_openat64(int folder, const char* path, int flags, ...)
{
	va_list arguments;
	va_start(arguments, flags);
	const mode_t mode = luthier::takesMode(flags) ? va_arg(arguments, mode_t) : 0;
	va_end(arguments);
	return __wrap_openat(folder, path, flags, mode);
}

int __wrap_open64(const char* path, int flags, ...)
{
	va_list arguments;
	va_start(arguments, flags);
	const mode_t mode = luthier::takesMode(flags) ? va_arg(arguments, mode_t) : 0;
	va_end(arguments);
	return __wrap_openat(AT_FDCWD, path, flags, mode);
}

int __wrap___open_2(const char* path, int flags) { return __wrap_openat(AT_FDCWD, path, flags, 0); }
int __wrap___open64_2(const char*, int) __attribute__((alias("__wrap___open_2")));

ssize_t __wrap___read_chk(int descriptor, void* bytes, size_t count, size_t capacity)
{
	if(count <= capacity)
		return __wrap_read(descriptor, bytes, count);
	return __real___read_chk(descriptor, bytes, count, capacity);
}

ssize_t __wrap_pread64(int descriptor, void* bytes, size_t count, int64_t offset)
{
	if(luthier::isDeviceFile(descriptor))
		return __wrap_read(descriptor, bytes, count);
	return __real_pread64(descriptor, bytes, count, offset);
}

ssize_t __wrap_pwrite64(int descriptor, const void* bytes, size_t count, int64_t offset)
{
	if(luthier::isDeviceFile(descriptor))
		return __wrap_write(descriptor, bytes, count);
	return __real_pwrite64(descriptor, bytes, count, offset);
}

ssize_t __wrap_pread(int descriptor, void* bytes, size_t count, long offset)
{
	return __wrap_pread64(descriptor, bytes, count, offset);
}

ssize_t __wrap_pwrite(int descriptor, const void* bytes, size_t count, long offset)
{
	return __wrap_pwrite64(descriptor, bytes, count, offset);
}

} // extern "C"
