/* Stands in for Pd's s_net.c and the system's sockets, so that [netsend -u] and [netreceive -u] use the engine's. */
#include "import.h"
#include "m_pd.h"
#include "s_net.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A socket's number is the engine's, and is no file. Each of these gives -1 for a failure, having said why. */
IMPORT("openSocket") int host_open(void);
IMPORT("closeSocket") void host_close(int socket);
IMPORT("listen") int host_listen(int socket, const char* host, int port);
IMPORT("send") int host_send(int socket, const char* host, int port, const void* bytes, int count);
IMPORT("hasDatagram") int host_has_datagram(int socket);
/* `sender` takes the four bytes of an address, then a port. */
IMPORT("receive") int host_receive(int socket, void* bytes, int room, int sender[5]);

/* The engine looks up the host's name, which is a symbol's and so lasts. It is empty for "any". */
typedef struct {
	sa_family_t family;
	int port;
	const char* host;
} address;

typedef struct {
	struct addrinfo info;
	_Alignas(struct sockaddr) address address;
} address_list;

static const address* address_of(const struct sockaddr* given) { return (const address*)given; }
static int fail(int error) { return errno = error, -1; }

int addrinfo_get_list(struct addrinfo** list, const char* host, int port, int type) {
	if(port < 0 || port > 0xffff) return EINVAL;
	address_list* made = malloc(sizeof *made);
	if(!made) return ENOMEM;
	made->address = (address){AF_INET, port, gensym(host ? host : "")->s_name};
	made->info = (struct addrinfo){AF_INET, type, 0, sizeof(address), (struct sockaddr*)&made->address, NULL};
	*list = &made->info;
	return 0;
}

void freeaddrinfo(struct addrinfo* list) { free(list); }
const char* gai_strerror(int status) { return strerror(status); }
void addrinfo_sort_list(struct addrinfo** list, int (*compare)(const struct addrinfo*, const struct addrinfo*)) {}
int addrinfo_ipv4_first(const struct addrinfo* one, const struct addrinfo* other) { return 0; }
int addrinfo_ipv6_first(const struct addrinfo* one, const struct addrinfo* other) { return 0; }

const char* sockaddr_get_addrstr(const struct sockaddr* given, char* text, int room) {
	snprintf(text, room, "%s", address_of(given)->host);
	return text;
}

unsigned int sockaddr_get_port(const struct sockaddr* given) { return address_of(given)->port; }
void sockaddr_set_port(const struct sockaddr* given, unsigned int port) { ((address*)given)->port = port; }
int sockaddr_is_multicast(const struct sockaddr* given) { return 0; }

int socket(int family, int type, int protocol) {
	if(type != SOCK_DGRAM) return fail(EPROTONOSUPPORT);
	const int opened = host_open();
	return opened < 0 ? fail(EMFILE) : opened;
}

int bind(int socket, const struct sockaddr* given, socklen_t length) {
	return host_listen(socket, address_of(given)->host, address_of(given)->port) < 0 ? fail(EADDRNOTAVAIL) : 0;
}

ssize_t sendto(int socket, const void* bytes, size_t count, int flags, const struct sockaddr* to, socklen_t length) {
	return host_send(socket, address_of(to)->host, address_of(to)->port, bytes, count) < 0 ? fail(EHOSTUNREACH) : count;
}

ssize_t recvfrom(int socket, void* bytes, size_t room, int flags, struct sockaddr* from, socklen_t* length) {
	int sender[5];
	const int count = host_receive(socket, bytes, room, sender);
	if(count < 0) return fail(EAGAIN);
	if(!from) return count;
	char host[INET_ADDRSTRLEN];
	snprintf(host, sizeof host, "%d.%d.%d.%d", sender[0], sender[1], sender[2], sender[3]);
	*(address*)from = (address){AF_INET, sender[4], gensym(host)->s_name};
	return count;
}

/* Pd asks only which sockets can be read, and never waits. WASI's set is a list. */
int select(int limit, fd_set* readable, fd_set* writable, fd_set* failed, struct timeval* timeout) {
	size_t ready = 0;
	for(size_t at = 0; at < readable->__nfds; at++) {
		if(host_has_datagram(readable->__fds[at])) readable->__fds[ready++] = readable->__fds[at];
	}
	return readable->__nfds = ready;
}

int socket_init(void) { return 0; }
void socket_close(int socket) { host_close(socket); }
int socket_bytes_available(int socket) { return host_has_datagram(socket); }
int socket_set_boolopt(int socket, int level, int option, int value) { return 0; }
int socket_errno(void) { return errno; }
int socket_errno_udp(void) { return errno == EAGAIN ? 0 : errno; }
void socket_strerror(int error, char* text, int room) { snprintf(text, room, "%s", strerror(error)); }

int socket_connect(int socket, const struct sockaddr* to, socklen_t length, float timeout) { return lacking(); }
unsigned int socket_get_port(int socket) { return 0; }
int socket_join_multicast_group(int socket, const struct sockaddr* group) { return lacking(); }
