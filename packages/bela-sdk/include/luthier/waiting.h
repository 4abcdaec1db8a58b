// Waiting for the outside world by polling, so that offline it follows the board's clock.
#pragma once
#include <luthier/host.h>
#include <luthier/shared.h>

// Not all of Bela.h, whose global `map` would be ambiguous in a file that has only `std::map` in mind.
extern "C" int Bela_stopRequested();

namespace luthier {

/// Seconds until the next look, after `polls` that found nothing.
inline double pauseAfter(unsigned polls) { return polls < 200 ? 0.0005 : 0.004; }

/// For whatever looks for another program's answer. An offline render would skip through `setup`'s wait for a
/// handshake, so before the first frame this lets as much real time pass as board time has since the last call.
inline void keepPaceDuringSetup() {
	// `ClockSlot.ORIGIN` in protocol/src/shared/regions.ts, which is infinite until that frame.
	const int kOriginSlot = 1;
	const double kLongestStep = 0.2;
	if(!offline()) return;
	static const volatile double* origin = static_cast<double*>(region("clock").data) + kOriginSlot;
	static double last = now();
	const double passed = now() - last;
	last += passed;
	if(shared::load(*origin) > last && passed > 0) machineSleep(passed < kLongestStep ? passed : kLongestStep);
}

/// Sleeps until `ready()`, and gives false on a timeout or a stop request. A negative timeout never expires.
template <typename Ready>
bool waitUntil(Ready ready, double timeoutMs) {
	const double kNever = 1e9, kNegligible = 5e-7;
	double left = timeoutMs < 0 ? kNever : timeoutMs / 1000;
	const double deadline = now() + left;
	for(unsigned polls = 0; !ready(); ++polls) {
		if(left < kNegligible || Bela_stopRequested()) return false;
		const double pause = left < pauseAfter(polls) ? left : pauseAfter(polls);
		sleep(pause);
		// The sleeps count too, because offline the clock stands still during `render`.
		const double byClock = deadline - now();
		left = byClock < left - pause ? byClock : left - pause;
	}
	return true;
}

} // namespace luthier
