#include "Channel.h"

namespace luthier {
namespace {

constexpr int kReady = 1;
constexpr size_t kOutboxHeaderBytes = 8;
constexpr size_t kRingHeaderBytes = 64;
constexpr size_t kWordsBytes = 64;
constexpr size_t kInboxBytes = kRingHeaderBytes + (128 << 10);
constexpr size_t kTimelineBytes = kRingHeaderBytes + (64 << 10);
constexpr size_t kChannelBytes = kWordsBytes + kInboxBytes + kTimelineBytes;

} // namespace

bool Channel::open(std::initializer_list<std::string> kindAndArguments) {
	close();
	std::string request;
	for(const std::string& field : kindAndArguments) request += field + '\0';
	int32_t opened = 0;
	if(call("io.open", request.data(), request.size() - 1, &opened, sizeof(opened)) < 0) return false;
	words = reinterpret_cast<int32_t*>(static_cast<uint8_t*>(region("io.channels").data) + opened * kChannelBytes);
	outbox = MessageRing("io.outbox");
	__atomic_store_n(&index, opened, __ATOMIC_RELEASE);
	while(word(kState) == 0) machineSleep(0.0002);
	if(isWorking()) atCleanup([](void* channel) { static_cast<Channel*>(channel)->close(); }, this);
	else close();
	return isOpen();
}

void Channel::close() {
	if(!isOpen()) return;
	cancelAtCleanup(this);
	send(kClose, nullptr, 0);
	__atomic_store_n(&index, -1, __ATOMIC_RELEASE);
}

bool Channel::isWorking() const { return word(kState) == kReady; }

uint8_t* Channel::reserve(Operation operation, size_t length) {
	const int32_t header[] = {__atomic_load_n(&index, __ATOMIC_ACQUIRE), operation};
	if(header[0] < 0) return nullptr;
	const size_t total = kOutboxHeaderBytes + length;
	uint8_t* record = outbox.tryReserve(total);
	while(!record && offline() && total <= outbox.maxLength()) {
		syncIfOffline();
		record = outbox.tryReserve(total);
	}
	if(!record) record = outbox.reserve(total);
	if(!record) return nullptr;
	shared::copy(record, header, sizeof(header));
	return record + kOutboxHeaderBytes;
}

void Channel::commit(uint8_t* payload, size_t length) {
	int32_t* header = reinterpret_cast<int32_t*>(payload - kOutboxHeaderBytes);
	// The engine passes over what is sent to no channel, and the sketch sees no failure.
	if(muted() && shared::load(header[1]) == kData) shared::store(header[0], -1);
	outbox.commit(payload - kOutboxHeaderBytes, kOutboxHeaderBytes + length);
}

bool Channel::send(Operation operation, const void* payload, size_t length) {
	uint8_t* room = reserve(operation, length);
	if(!room) return false;
	shared::copy(room, payload, length);
	commit(room, length);
	return true;
}

float Channel::backlog() const { return isOpen() ? outbox.usedBytes() / (2.f * outbox.maxLength()) : 0; }

void Channel::syncIfOffline() {
	if(offline()) call("io.sync", "", 0, nullptr, 0);
}

MessageRing Channel::inbox() const {
	return isOpen() ? MessageRing(reinterpret_cast<uint8_t*>(words) + kWordsBytes, kInboxBytes) : MessageRing();
}

MessageRing Channel::timeline() const {
	if(!isOpen()) return MessageRing();
	return MessageRing(reinterpret_cast<uint8_t*>(words) + kWordsBytes + kInboxBytes, kTimelineBytes);
}

bool InboxReader::take(MessageRing ring, uint8_t* record, size_t skip) {
	if(!record) return false;
	length = ring.lengthOf(record) - skip;
	if(length > sizeof(bytes)) length = sizeof(bytes);
	position = 0;
	shared::copy(bytes, record + skip, length);
	ring.release(record);
	return hasByte();
}

} // namespace luthier
