#include "UdpServer.h"

bool UdpServer::setup(int port) {
	close();
	if(port < 0 || port > 65535) {
		fprintf(stderr, "%d is not a network port. Use a whole number from 0 to 65535.\n", port);
		return false;
	}
	socket = std::make_shared<luthier::UdpSocket>();
	if(!socket->listen(port)) {
		close();
		return false;
	}
	char claim[32];
	snprintf(claim, sizeof(claim), "UDP port %d", getBoundPort());
	luthier::claimExclusive(claim);
	return true;
}

int UdpServer::getBoundPort() const { return socket ? socket->port() : -1; }

int UdpServer::read(void* buffer, int size, bool blockUntilFull) {
	if(!blockUntilFull) return receive(buffer, size);
	int filled = 0;
	while(filled < size && waitUntilReady(true, -1) > 0) {
		const int count = receive(static_cast<char*>(buffer) + filled, size - filled);
		if(count > 0) filled += count;
	}
	return filled > 0 ? filled : -1;
}

int UdpServer::empty(int maxCount) {
	int count = 0;
	for(char byte; (maxCount <= 0 || count < maxCount) && receive(&byte, 1) >= 0;) ++count;
	return count;
}

int UdpServer::receive(void* buffer, int size) {
	if(!socket || size < 0) return -1;
	luthier::keepPaceDuringSetup();
	return socket->receive(buffer, size, sender);
}
