// What the engine gives the SDK's libraries. All of it works from global constructors to global destructors.
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

namespace luthier {

/// Shared memory that the engine or one of its services declared. Reach it through <luthier/shared.h>.
struct Region {
	void* data;
	size_t bytes;
};

/// `data` is null if there is no region of that name. It searches a list, so keep the result.
Region region(const char* name);

/// Asks a service of the engine and waits for the answer, so not for `render`. Takes no board time.
/// Gives the length of the reply, which is cut to fit, or a negative errno. Each way holds at most 32768 bytes.
ssize_t call(const char* method, const void* request, size_t requestBytes, void* reply, size_t replyBytes);

/// True when rendering as fast as possible, with the sketch's threads in step with the board's clock.
bool offline();
bool onAudioThread();
/// In `render`, a number above 0 that changes with each block; on any other thread, 0.
uint64_t renderingBlock();

/// Seconds on the clock that `sleep` follows: the board's offline, else the machine's.
double now();
/// 0 until the board is open.
double blockSeconds();
/// What `usleep` and its kin do in a sketch. A stop request cuts short the sleeps that it finds in progress.
void sleep(double seconds);

/// The machine's own clock, for waiting on the outside world. Offline the whole board stands still meanwhile.
double machineSeconds();
void machineSleep(double seconds);

/// Runs `action` after the sketch's `cleanup` (or a failed `setup`) and before global destructors, latest first.
/// Not for `render`. An object that may die sooner calls `cancelAtCleanup` in its destructor.
void atCleanup(void (*action)(void*), void* argument);
/// The same, but once the auxiliary tasks have ended and before the sketch's `cleanup`: for ending its callbacks.
void beforeCleanup(void (*action)(void*), void* argument);
/// Cancels both kinds.
void cancelAtCleanup(void* argument);

/// Runs `action` on the audio thread before each `render`. False when 64 are registered already.
bool beforeRender(void (*action)(void*), void* argument);
/// Once this returns, the action is not running and will not run again.
void cancelBeforeRender(void* argument);

/// True while a newer build renders the same blocks, or has the board: messages that would come twice are left out.
bool muted();

/// Says that the sketch holds something that a second copy cannot, such as "UDP port 7562": a hot swap restarts.
void claimExclusive(const char* what);

} // namespace luthier
