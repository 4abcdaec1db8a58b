#include "UdpClient.h"

bool UdpClient::setup(int port, const char* server) {
	setPort(port);
	setServer(server);
	return hasDestination() && opened().aim(destination);
}

void UdpClient::setPort(int port) {
	const bool valid = port >= 1 && port <= 65535;
	if(!valid) fprintf(stderr, "%d is not a network port. Use a whole number from 1 to 65535.\n", port);
	destination.port = valid ? port : 0;
}

void UdpClient::setServer(const char* server) { destination.findHost(server); }

int UdpClient::send(const void* data, int size) {
	return hasDestination() && size >= 0 && opened().send(destination, data, size) ? 1 : -1;
}

int UdpClient::write(const char* server, int port, const void* data, int size) {
	return setup(port, server) ? send(data, size) : -1;
}

int UdpClient::setSocketBroadcast(int enable) { return opened().allowBroadcast(enable != 0) ? 0 : -1; }

luthier::UdpSocket& UdpClient::opened() {
	if(!socket) socket = std::make_shared<luthier::UdpSocket>();
	return *socket;
}
