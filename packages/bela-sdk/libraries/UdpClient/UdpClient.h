#pragma once
#include <luthier/udp-socket.h>
#include <memory>

/// Sends UDP datagrams. Each send is a system call, so make it from a task.
class UdpClient {
public:
	UdpClient() {}
	UdpClient(int port, const char* server) { setup(port, server); }

	/// `server` is an IPv4 address or a host name. False if there is no such host or port.
	bool setup(int port, const char* server);
	void setPort(int port);
	void setServer(const char* server);
	void cleanup() { socket.reset(); }

	/// Gives 1, or a negative number on failure.
	int send(const void* data, int size);
	/// Sets the server and the port, then sends.
	int write(const char* server, int port, const void* data, int size);
	/// Gives 1 when ready, 0 on a timeout, -1 on failure.
	int waitUntilReady(bool forReading, int timeoutMs) { return socket ? socket->waitUntilReady(forReading, timeoutMs) : -1; }
	/// Allows a broadcast address as the server. Gives 0, or -1.
	int setSocketBroadcast(int enable);

private:
	luthier::UdpSocket& opened();
	bool hasDestination() const { return destination.port != 0 && !destination.host.empty(); }

	std::shared_ptr<luthier::UdpSocket> socket;
	luthier::UdpAddress destination;
};
