#include "../SystemCalls.h"
#include <fcntl.h>

extern "C" {
int __real_open(const char* path, int flags, ...);
int __real_openat(int folder, const char* path, int flags, ...);
ssize_t __real_pread(int descriptor, void* bytes, size_t count, off_t offset);
ssize_t __real_pwrite(int descriptor, const void* bytes, size_t count, off_t offset);

ssize_t __wrap_pread(int descriptor, void* bytes, size_t count, off_t offset)
{
	return luthier::isDeviceFile(descriptor) ? __wrap_read(descriptor, bytes, count) : __real_pread(descriptor, bytes, count, offset);
}

ssize_t __wrap_pwrite(int descriptor, const void* bytes, size_t count, off_t offset)
{
	return luthier::isDeviceFile(descriptor) ? __wrap_write(descriptor, bytes, count) : __real_pwrite(descriptor, bytes, count, offset);
}
}

int luthier::openPlainFile(int folder, const char* path, int flags, mode_t mode)
{
	// For these WASI's `openat` calls `open`, which would lead back here.
	if(folder == AT_FDCWD || path[0] == '/')
		return __real_open(path, flags, mode);
	return __real_openat(folder, path, flags, mode);
}

bool luthier::takesMode(int flags) { return flags & O_CREAT; }
