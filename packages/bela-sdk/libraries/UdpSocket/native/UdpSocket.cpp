#include <luthier/udp-socket.h>

namespace luthier {

bool UdpAddress::findHost(const char* name) {
	addrinfo wanted = {};
	wanted.ai_family = AF_INET;
	addrinfo* found = nullptr;
	host.clear();
	if(!name || getaddrinfo(name, nullptr, &wanted, &found) != 0) {
		fprintf(stderr, "Cannot find the host \"%s\". Check its name, or use its IPv4 address.\n", name ? name : "");
		return false;
	}
	host = name;
	number = reinterpret_cast<sockaddr_in*>(found->ai_addr)->sin_addr;
	freeaddrinfo(found);
	return true;
}

struct UdpSocket::State {
	void close() {
		if(descriptor >= 0) ::close(descriptor);
		descriptor = -1;
	}

	int descriptor = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
};

UdpSocket::UdpSocket() : state(new State) {
	atCleanup([](void* own) { static_cast<State*>(own)->close(); }, state);
}

UdpSocket::~UdpSocket() {
	cancelAtCleanup(state);
	state->close();
	delete state;
}

bool UdpSocket::listen(int port) {
	sockaddr_in address = {};
	address.sin_family = AF_INET;
	address.sin_port = htons(port);
	if(bind(state->descriptor, reinterpret_cast<sockaddr*>(&address), sizeof(address)) == 0) return true;
	const char* cause = errno == EADDRINUSE ? "it is in use. Stop the program that has it, or choose another port" : strerror(errno);
	fprintf(stderr, "Cannot listen on UDP port %d: %s.\n", port, cause);
	return false;
}

int UdpSocket::port() const {
	sockaddr_in address = {};
	socklen_t size = sizeof(address);
	return getsockname(state->descriptor, reinterpret_cast<sockaddr*>(&address), &size) == 0 ? ntohs(address.sin_port) : -1;
}

int UdpSocket::receive(void* buffer, int size, sockaddr_in& sender) {
	socklen_t senderSize = sizeof(sender);
	return recvfrom(state->descriptor, buffer, size, MSG_DONTWAIT, reinterpret_cast<sockaddr*>(&sender), &senderSize);
}

bool UdpSocket::aim(const UdpAddress&) { return isOpen(); }

bool UdpSocket::send(const UdpAddress& to, const void* data, int size) {
	const sockaddr_in address = {AF_INET, htons(to.port), to.number, {}};
	return sendto(state->descriptor, data, size, 0, reinterpret_cast<const sockaddr*>(&address), sizeof(address)) >= 0;
}

bool UdpSocket::allowBroadcast(bool allowed) {
	const int value = allowed;
	return setsockopt(state->descriptor, SOL_SOCKET, SO_BROADCAST, &value, sizeof(value)) == 0;
}

bool UdpSocket::isOpen() const { return state->descriptor >= 0; }

bool UdpSocket::isReady(bool forReading) {
	pollfd watched = {state->descriptor, short(forReading ? POLLIN : POLLOUT), 0};
	return poll(&watched, 1, 0) > 0;
}

} // namespace luthier
