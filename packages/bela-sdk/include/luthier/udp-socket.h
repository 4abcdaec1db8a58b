#pragma once
#include <arpa/inet.h>
#include <errno.h>
#include <luthier/waiting.h>
#include <netinet/in.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <string>
#include <sys/socket.h>
#include <sys/types.h>
#include <unistd.h>
#if __has_include(<netdb.h>)
#include <netdb.h>
#endif

namespace luthier {

/// Where datagrams go.
struct UdpAddress {
	/// False, having said why, if there is no such host.
	bool findHost(const char* name);

	/// Empty until one has been found.
	std::string host;
	in_addr number = {};
	int port = 0;
};

/// What `UdpClient` and `UdpServer` share: the kernel's socket in a native build, and the engine's in a portable one.
/// It closes by itself after `cleanup`, so a hot swap leaks nothing.
class UdpSocket {
public:
	UdpSocket();
	UdpSocket(const UdpSocket&) = delete;
	UdpSocket& operator=(const UdpSocket&) = delete;
	~UdpSocket();

	/// False, having said why, if it cannot have the port.
	bool listen(int port);
	/// The one that it listens on, or -1.
	int port() const;
	/// Moves the oldest datagram to `buffer`, cut to `size`, and gives its length, or -1 if there is none.
	int receive(void* buffer, int size, sockaddr_in& sender);

	/// Prepares for sending there. False if that cannot be done.
	bool aim(const UdpAddress& to);
	bool send(const UdpAddress& to, const void* data, int size);
	bool allowBroadcast(bool allowed);

	/// Gives 1 when ready, 0 on a timeout or a stop request, -1 once closed. A negative timeout never expires.
	int waitUntilReady(bool forReading, int timeoutMs) {
		const auto ready = [&] {
			keepPaceDuringSetup();
			return !isOpen() || isReady(forReading);
		};
		if(!waitUntil(ready, timeoutMs)) return 0;
		return isOpen() ? 1 : -1;
	}

private:
	bool isOpen() const;
	bool isReady(bool forReading);

	struct State;
	State* state;
};

} // namespace luthier
