// Regions, calls and the machine's clock.
#include "engine.h"
#include <errno.h>
#include <stdio.h>
#include <string.h>

namespace luthier {

Engine engine;

namespace {

struct NamedRegion {
	char name[64];
	Region memory;
};
constexpr int kMaxRegions = 128;
NamedRegion regions[kMaxRegions];
int regionCount;

int32_t* claimCallSlot(uint8_t* calls) {
	for(;;) {
		for(int index = 0; index < Layout::CALL_SLOTS; index++) {
			auto* slot = reinterpret_cast<int32_t*>(calls + Layout::CALLS_HEADER_BYTES + index * Layout::CALL_SLOT_BYTES);
			if(change(slot[CallWord::STATE], CallState::FREE, CallState::CLAIMED)) return slot;
		}
		machineSleep(0.0002);
	}
}

} // namespace

LUTHIER_EXPORT void luthier_add_region(const char* name, void* data, size_t bytes) {
	if(regionCount == kMaxRegions) return;
	NamedRegion& entry = regions[regionCount++];
	snprintf(entry.name, sizeof entry.name, "%s", name);
	entry.memory = {data, bytes};
}

Region region(const char* name) {
	for(int index = 0; index < regionCount; index++) {
		if(strcmp(regions[index].name, name) == 0) return regions[index].memory;
	}
	return {nullptr, 0};
}

void connect(bool offline, int realTimePriority) {
	engine.offline = offline;
	engine.realTimePriority = realTimePriority;
	engine.process = getpid();
	engine.audioThread = pthread_self();
	engine.control = static_cast<int32_t*>(region("control").data);
	engine.clock = static_cast<double*>(region("clock").data);
}

ssize_t call(const char* method, const void* request, size_t requestBytes, void* reply, size_t replyBytes) {
	if(requestBytes > Layout::CALL_DATA_BYTES) return -EMSGSIZE;
	if(checking() && strcmp(method, "sensors.i2c") == 0) noteHazard(Hazard::Blocking, "an I2C transfer");
	if(checking() && strcmp(method, "sensors.spi") == 0) noteHazard(Hazard::Blocking, "an SPI transfer");
	auto* calls = static_cast<uint8_t*>(region("calls").data);
	int32_t* slot = claimCallSlot(calls);
	char* bytes = reinterpret_cast<char*>(slot);
	snprintf(bytes + Layout::CALL_NAME_OFFSET, Layout::CALL_DATA_OFFSET - Layout::CALL_NAME_OFFSET, "%s", method);
	if(requestBytes > 0) memcpy(bytes + Layout::CALL_DATA_OFFSET, request, requestBytes);
	slot[CallWord::LENGTH] = int32_t(requestBytes);
	store(slot[CallWord::STATE], CallState::REQUESTED);

	int32_t& doorbell = *reinterpret_cast<int32_t*>(calls);
	add(doorbell, 1);
	futexWake(doorbell);
	for(int32_t state; (state = load(slot[CallWord::STATE])) != CallState::ANSWERED;) {
		futexWait(slot[CallWord::STATE], state);
	}

	ssize_t length = slot[CallWord::LENGTH];
	if(length > ssize_t(replyBytes)) length = ssize_t(replyBytes);
	if(length > 0) memcpy(reply, bytes + Layout::CALL_DATA_OFFSET, length);
	store(slot[CallWord::STATE], CallState::FREE);
	return length;
}

void claimExclusive(const char* what) {
	const size_t room = 4 * (Layout::CONTROL_HEADER_WORDS - int(ControlWord::EXCLUSIVE));
	snprintf(reinterpret_cast<char*>(engine.control + ControlWord::EXCLUSIVE), room, "%s", what);
}

bool muted() { return load(load(engine.control)[ControlWord::STANDBY]) != Standby::NO; }

bool offline() { return engine.offline; }

bool onAudioThread() { return pthread_equal(pthread_self(), engine.audioThread); }

double now() { return engine.offline ? engine.clock[ClockSlot::NOW] : machineSeconds(); }

double blockSeconds() { return engine.clock[ClockSlot::BLOCK_SECONDS]; }

double machineSeconds() {
	timespec time;
	real::clock_gettime(CLOCK_MONOTONIC, &time);
	return toSeconds(time);
}

void machineSleep(double seconds) {
	const timespec time = toTimespec(seconds);
	real::nanosleep(&time, nullptr);
}

} // namespace luthier
