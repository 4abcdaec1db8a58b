/* Comes before each of Pd's sources. What has no meaning in WebAssembly fails as it would on a system without it. */
#pragma once
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

static inline int lacking(void) { return errno = ENOSYS, -1; }

#define getuid() 0
#define geteuid() 0
#define setuid(user) 0

/* These start Pd's own window and its watchdog. */
#define fork() lacking()
#define pipe(ends) lacking()
#define dup2(from, to) lacking()
#define execl(...) lacking()
#define system(command) lacking()

/* These are Pd's answers to signals, of which none ever comes. */
struct sigaction {
	void (*sa_handler)(int);
	int sa_mask, sa_flags;
};
#define sigaction(number, action, previous) lacking()
struct itimerval {
	struct timeval it_interval, it_value;
};
#define setitimer(timer, value, previous) lacking()
