/* The old way to write an IPv4 address, which WASI leaves out. */
#pragma once
#include_next <arpa/inet.h>

static inline char* inet_ntoa(struct in_addr address) {
	static char text[INET_ADDRSTRLEN];
	inet_ntop(AF_INET, &address, text, sizeof text);
	return text;
}
