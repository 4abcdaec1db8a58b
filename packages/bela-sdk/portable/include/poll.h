/* Only the SDK's own GPIO files report POLLPRI. */
#pragma once
#include_next <poll.h>

#define POLLPRI 0x4
