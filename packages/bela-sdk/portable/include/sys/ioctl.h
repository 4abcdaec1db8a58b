/* With the macros that number a request. */
#pragma once
#include_next <sys/ioctl.h>
#include <linux/ioctl.h>
