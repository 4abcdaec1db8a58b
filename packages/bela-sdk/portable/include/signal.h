/* A sketch's handlers for SIGINT and SIGTERM are called when it is stopped. No other signal ever comes. */
#pragma once
#include_next <signal.h>
#include <__typedef_sigset_t.h>

#define SA_SIGINFO 4
#define SA_RESTART 0x10000000

typedef struct {
	int si_signo, si_errno, si_code;
} siginfo_t;

struct sigaction {
	union {
		void (*sa_handler)(int);
		void (*sa_sigaction)(int, siginfo_t*, void*);
	};
	sigset_t sa_mask;
	int sa_flags;
};

#ifdef __cplusplus
extern "C"
#endif
int sigaction(int number, const struct sigaction* action, struct sigaction* previous);

static inline int sigemptyset(sigset_t* set) { return *set = 0; }
