// The clocks, the keyboard and the entropy that the C library asks WASI for.
#include "imports.h"
#include <core/engine.h>
#include <luthier/ring.h>
#include <luthier/waiting.h>
#include <stdio.h>
#include <wasi/api.h>

using namespace luthier;

namespace {

/// Mirrors runtime/src/io/layout.ts.
enum KeyboardWord { kWanted, kState };
enum KeyboardState { kBusy, kQuiet, kEnded };

/// Waits for one key, then takes those that are there. Gives 0 at the end of the input, or of the run.
size_t readKeys(uint8_t* into, size_t room) {
	MessageRing keys("keyboard.keys");
	int32_t* const words = static_cast<int32_t*>(region("keyboard").data);
	store(words[kWanted], 1);
	for(;;) {
		const int32_t state = load(words[kState]);
		size_t count = 0;
		while(count < room && keys.pop(into + count, 1) == 1) count++;
		if(count > 0 || room == 0 || state == kEnded || Bela_stopRequested()) return count;
		// Offline, the board waits for input that is on its way.
		if(state == kBusy && offline()) machineSleep(0.001);
		else luthier::sleep(0.004);
	}
}

} // namespace

extern "C" {

struct __clockid {
	__wasi_clockid_t id;
};
const __clockid luthier_process_clock = {__WASI_CLOCKID_PROCESS_CPUTIME_ID};
const __clockid luthier_thread_clock = {__WASI_CLOCKID_THREAD_CPUTIME_ID};

// WASI's own takes a 64-bit number, which would be garbage on the audio thread.
__wasi_errno_t __wrap___wasi_clock_time_get(__wasi_clockid_t clock, __wasi_timestamp_t, __wasi_timestamp_t* time) {
	double seconds;
	imported::luthier_read_clock(clock, &seconds);
	*time = __wasi_timestamp_t(seconds * 1e9);
	return 0;
}

__wasi_errno_t __real___wasi_fd_read(__wasi_fd_t, const __wasi_iovec_t*, size_t, __wasi_size_t*);
__wasi_errno_t __wrap___wasi_fd_read(__wasi_fd_t file, const __wasi_iovec_t* parts, size_t count, __wasi_size_t* read) {
	if(file != STDIN_FILENO) return __real___wasi_fd_read(file, parts, count, read);
	fflush(stdout);
	while(count > 1 && parts->buf_len == 0) parts++, count--;
	*read = count > 0 ? readKeys(parts->buf, parts->buf_len) : 0;
	return 0;
}

__wasi_errno_t __real___wasi_random_get(uint8_t*, __wasi_size_t);
__wasi_errno_t __wrap___wasi_random_get(uint8_t* bytes, __wasi_size_t count) {
	if(!offline()) return __real___wasi_random_get(bytes, count);
	for(size_t at = 0; at < count; at += sizeof(unsigned)) {
		const unsigned value = repeatableEntropy();
		memcpy(bytes + at, &value, count - at < sizeof value ? count - at : sizeof value);
	}
	return 0;
}
}
