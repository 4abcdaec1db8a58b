#include <libraries/Channel/Channel.h>
#include <luthier/udp-socket.h>

namespace luthier {

// The engine looks it up, and says so if it cannot, when a socket is aimed there.
bool UdpAddress::findHost(const char* name) {
	host = name ? name : "";
	if(host.empty()) fputs("Cannot find the host \"\". Check its name, or use its IPv4 address.\n", stderr);
	return !host.empty();
}

struct UdpSocket::State {
	void tellBroadcast() { channel.send(Channel::kBroadcast, broadcast ? "1" : "0", 1); }

	Channel channel;
	UdpAddress aimedAt;
	bool listening = false;
	bool broadcast = false;
};

UdpSocket::UdpSocket() : state(new State) {}

UdpSocket::~UdpSocket() { delete state; }

bool UdpSocket::listen(int port) { return state->listening = state->channel.open({"udp.server", std::to_string(port)}); }

int UdpSocket::port() const { return state->channel.isOpen() ? state->channel.word(Channel::kPort) : -1; }

int UdpSocket::receive(void* buffer, int size, sockaddr_in& sender) {
	MessageRing inbox = state->channel.inbox();
	uint8_t* record = inbox.peek();
	if(!record) return -1;
	const int length = int(inbox.lengthOf(record) - Channel::kSenderBytes);
	uint8_t from[Channel::kSenderBytes];
	shared::copy(from, record, sizeof(from));
	shared::copy(buffer, record + sizeof(from), length < size ? length : size);
	inbox.release(record);
	sender = {AF_INET, htons(from[4] | from[5] << 8), {}};
	memcpy(&sender.sin_addr, from, sizeof(sender.sin_addr));
	return length < size ? length : size;
}

bool UdpSocket::aim(const UdpAddress& to) {
	if(to.port != state->aimedAt.port || to.host != state->aimedAt.host) {
		state->aimedAt = to;
		if(state->channel.open({"udp.client", std::to_string(to.port), to.host}) && state->broadcast) state->tellBroadcast();
	}
	return state->channel.isOpen();
}

bool UdpSocket::send(const UdpAddress& to, const void* data, int size) {
	const bool sent = size <= int(Channel::kMaxDatagramBytes) && aim(to) && state->channel.send(Channel::kData, data, size);
	Channel::syncIfOffline();
	return sent;
}

bool UdpSocket::allowBroadcast(bool allowed) {
	state->broadcast = allowed;
	state->tellBroadcast();
	return true;
}

bool UdpSocket::isOpen() const { return state->channel.isOpen() || !state->listening; }

bool UdpSocket::isReady(bool forReading) { return !forReading || state->channel.inbox().hasMessage(); }

} // namespace luthier
