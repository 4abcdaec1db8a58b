#include "GpioLines.h"

#include <luthier/host.h>
#include <luthier/shared.h>

namespace luthier::gpio {
namespace {

enum : uint8_t { kHigh = 1, kDriven = 2, kSensor = 4 };
const int kChangesShift = 4;

uint8_t* lines()
{
	static uint8_t* const memory = static_cast<uint8_t*>(region("gpio").data);
	return memory;
}

uint8_t load(unsigned line) { return exists(line) ? shared::load(lines()[line]) : 0; }

/// Offline the sensors move only when asked, which is once a block from `render`, where time stands still.
void syncSensors()
{
	static uint64_t syncedBlock = 0;
	const uint64_t block = renderingBlock();
	if(block && block == syncedBlock)
		return;
	if(block)
		syncedBlock = block;
	call("sensors.sync", "", 0, nullptr, 0);
}

} // namespace

bool exists(unsigned line) { return line < kLines && lines(); }

Reading read(unsigned line)
{
	if((load(line) & kSensor) && offline())
		syncSensors();
	const uint8_t bits = load(line);
	return {(bits & kHigh) != 0, unsigned(bits >> kChangesShift)};
}

bool isOutput(unsigned line) { return (load(line) & (kDriven | kSensor)) == kDriven; }

void drive(unsigned line, bool high)
{
	if(exists(line) && !(load(line) & kSensor))
		shared::store(lines()[line], kDriven | (high ? kHigh : 0));
}

void release(unsigned line)
{
	if(isOutput(line))
		shared::store(lines()[line], 0);
}

} // namespace luthier::gpio
