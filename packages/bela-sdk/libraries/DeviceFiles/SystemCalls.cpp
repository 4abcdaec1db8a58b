// The linker sends a sketch's file calls here (see library.json). A device file holds a real descriptor of /dev/null,
// so its number is unique and calls that are not served, such as lseek and fcntl, are harmless.
#include "SystemCalls.h"
#include "DeviceFile.h"

#include <Bela.h>
#include <atomic>
#include <fcntl.h>
#include <luthier/host.h>
#include <poll.h>
#include <stdarg.h>
#include <stdint.h>

using luthier::DeviceFile;

extern "C" {
ssize_t __real_read(int descriptor, void* bytes, size_t count);
ssize_t __real_write(int descriptor, const void* bytes, size_t count);
int __real_ioctl(int descriptor, unsigned long request, ...);
int __real_poll(pollfd* watched, nfds_t count, int milliseconds);
int __real_close(int descriptor);
}

namespace {

const int kMaxDescriptors = 4096;
const double kEdgePollSeconds = 0.0005;

std::atomic<DeviceFile*> gFiles[kMaxDescriptors];

DeviceFile* fileAt(int descriptor)
{
	return descriptor >= 0 && descriptor < kMaxDescriptors ? gFiles[descriptor].load() : nullptr;
}

/// From a negative errno to the C library's convention.
ssize_t finish(ssize_t result)
{
	if(result >= 0)
		return result;
	errno = -result;
	return -1;
}

int openPath(int folder, const char* path, int flags, mode_t mode)
{
	DeviceFile* file = nullptr;
	int error = 0;
	const bool served = path
		&& (luthier::openI2cFile(path, file, error) || luthier::openSpiFile(path, file, error)
			|| luthier::openGpioFile(path, file, error));
	if(!served)
		return luthier::openPlainFile(folder, path, flags, mode);
	if(!file)
		return finish(-error);
	const int descriptor = luthier::openPlainFile(AT_FDCWD, "/dev/null", O_RDWR | O_CLOEXEC, 0);
	if(descriptor >= 0 && descriptor < kMaxDescriptors) {
		delete gFiles[descriptor].exchange(file);
		return descriptor;
	}
	delete file;
	__real_close(descriptor);
	return finish(-EMFILE);
}

mode_t modeArgument(int flags, va_list arguments)
{
	return luthier::takesMode(flags) ? va_arg(arguments, mode_t) : 0;
}

bool waitsForEdge(const pollfd& watched) { return (watched.events & POLLPRI) && fileAt(watched.fd); }

/// A build is unloaded while the process lives on, so what it left open is closed with it.
__attribute__((destructor(101))) void closeRemaining()
{
	for(int descriptor = 0; descriptor < kMaxDescriptors; ++descriptor) {
		if(DeviceFile* file = gFiles[descriptor].exchange(nullptr)) {
			delete file;
			__real_close(descriptor);
		}
	}
}

} // namespace

bool luthier::isDeviceFile(int descriptor) { return fileAt(descriptor); }

extern "C" {

int __wrap_openat(int folder, const char* path, int flags, ...)
{
	va_list arguments;
	va_start(arguments, flags);
	const mode_t mode = modeArgument(flags, arguments);
	va_end(arguments);
	return openPath(folder, path, flags, mode);
}

int __wrap_open(const char* path, int flags, ...)
{
	va_list arguments;
	va_start(arguments, flags);
	const mode_t mode = modeArgument(flags, arguments);
	va_end(arguments);
	return openPath(AT_FDCWD, path, flags, mode);
}

ssize_t __wrap_read(int descriptor, void* bytes, size_t count)
{
	DeviceFile* file = fileAt(descriptor);
	return file ? finish(file->read(bytes, count)) : __real_read(descriptor, bytes, count);
}

ssize_t __wrap_write(int descriptor, const void* bytes, size_t count)
{
	DeviceFile* file = fileAt(descriptor);
	return file ? finish(file->write(bytes, count)) : __real_write(descriptor, bytes, count);
}

int __wrap_ioctl(int descriptor, unsigned long request, ...)
{
	va_list arguments;
	va_start(arguments, request);
	void* argument = va_arg(arguments, void*);
	va_end(arguments);
	DeviceFile* file = fileAt(descriptor);
	return file ? finish(file->ioctl(request, argument)) : __real_ioctl(descriptor, request, argument);
}

/// A wait for a GPIO edge looks at the line between short sleeps, which follow the board's clock offline.
int __wrap_poll(pollfd* watched, nfds_t count, int milliseconds)
{
	bool edges = false;
	for(nfds_t index = 0; index < count; ++index)
		edges |= waitsForEdge(watched[index]);
	if(!edges)
		return __real_poll(watched, count, milliseconds);

	for(int polls = 0;; ++polls) {
		if(__real_poll(watched, count, 0) < 0)
			return -1;
		int ready = 0;
		for(pollfd* each = watched; each != watched + count; ++each) {
			if(waitsForEdge(*each))
				each->revents = fileAt(each->fd)->hasEdge() ? POLLPRI | POLLERR : 0;
			ready += each->revents != 0;
		}
		if(ready || (milliseconds >= 0 && polls * kEdgePollSeconds * 1000 >= milliseconds))
			return ready;
		if(Bela_stopRequested())
			return 0;
		luthier::sleep(kEdgePollSeconds);
	}
}

int __wrap_close(int descriptor)
{
	if(fileAt(descriptor))
		delete gFiles[descriptor].exchange(nullptr);
	return __real_close(descriptor);
}

} // extern "C"
