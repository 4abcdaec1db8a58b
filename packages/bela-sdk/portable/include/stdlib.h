/* GNU's brings in `uint` and its kin. */
#pragma once
#include_next <stdlib.h>
#include <sys/types.h>
