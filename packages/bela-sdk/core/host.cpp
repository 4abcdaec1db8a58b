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

void copyText(char* to, const char* text, size_t room) {
	const size_t length = strnlen(text, room - 1);
	copy(to, text, length);
	clear(to + length, 1);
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
	copyText(bytes + Layout::CALL_NAME_OFFSET, method, Layout::CALL_DATA_OFFSET - Layout::CALL_NAME_OFFSET);
	copy(bytes + Layout::CALL_DATA_OFFSET, request, requestBytes);
	store(slot[CallWord::LENGTH], requestBytes);
	store(slot[CallWord::STATE], CallState::REQUESTED);

	int32_t& doorbell = *reinterpret_cast<int32_t*>(calls);
	add(doorbell, 1);
	futexWake(doorbell);
	for(int32_t state; (state = load(slot[CallWord::STATE])) != CallState::ANSWERED;) {
		futexWait(slot[CallWord::STATE], state);
	}

	ssize_t length = load(slot[CallWord::LENGTH]);
	if(length > ssize_t(replyBytes)) length = ssize_t(replyBytes);
	if(length > 0) copy(reply, bytes + Layout::CALL_DATA_OFFSET, length);
	store(slot[CallWord::STATE], CallState::FREE);
	return length < 0 ? -platform::errnoOf(-length) : length;
}

void claimExclusive(const char* what) {
	const size_t room = 4 * (Layout::CONTROL_HEADER_WORDS - int(ControlWord::EXCLUSIVE));
	copyText(reinterpret_cast<char*>(engine.control + ControlWord::EXCLUSIVE), what, room);
}

bool muted() { return load(load(engine.control)[ControlWord::STANDBY]) != Standby::NO; }

bool offline() { return engine.offline; }

bool onAudioThread() { return pthread_equal(pthread_self(), engine.audioThread); }

double now() { return engine.offline ? load(engine.clock[ClockSlot::NOW]) : machineSeconds(); }

double blockSeconds() { return load(engine.clock[ClockSlot::BLOCK_SECONDS]); }

unsigned repeatableEntropy() {
	static uint64_t state;
	state = state * 6364136223846793005u + 1442695040888963407u;
	return unsigned(state >> 32);
}

double machineSeconds() {
	timespec time;
	real::clock_gettime(CLOCK_MONOTONIC, &time);
	return toSeconds(time);
}

} // namespace luthier
