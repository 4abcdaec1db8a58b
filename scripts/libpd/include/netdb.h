/* What Pd's network code names and WASI lacks. network.c has the functions that UDP needs. */
#pragma once
#include <sys/select.h>
#include <sys/socket.h>

#define SO_REUSEADDR 2
#define SO_BROADCAST 6

struct addrinfo {
	int ai_family, ai_socktype, ai_protocol;
	socklen_t ai_addrlen;
	struct sockaddr* ai_addr;
	struct addrinfo* ai_next;
};

void freeaddrinfo(struct addrinfo* list);
const char* gai_strerror(int status);
int socket(int family, int type, int protocol);
int bind(int file, const struct sockaddr* address, socklen_t length);
ssize_t sendto(int file, const void* bytes, size_t count, int flags, const struct sockaddr* to, socklen_t length);
ssize_t recvfrom(int file, void* bytes, size_t room, int flags, struct sockaddr* from, socklen_t* length);

#define listen(...) lacking()
#define getpeername(...) lacking()
