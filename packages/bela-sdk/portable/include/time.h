/* Linux's other clocks. */
#pragma once
#include_next <time.h>

#ifdef __cplusplus
extern "C" {
#endif
extern const struct __clockid luthier_process_clock, luthier_thread_clock;
#ifdef __cplusplus
}
#endif

#define CLOCK_PROCESS_CPUTIME_ID (&luthier_process_clock)
#define CLOCK_THREAD_CPUTIME_ID (&luthier_thread_clock)
#define CLOCK_MONOTONIC_RAW CLOCK_MONOTONIC
#define CLOCK_MONOTONIC_COARSE CLOCK_MONOTONIC
#define CLOCK_BOOTTIME CLOCK_MONOTONIC
#define CLOCK_REALTIME_COARSE CLOCK_REALTIME
#define CLOCK_TAI CLOCK_REALTIME
