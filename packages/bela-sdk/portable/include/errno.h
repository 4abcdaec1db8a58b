/* What Linux says of a chip that does not answer. WASI has no such error, so this is its nearest. */
#pragma once
#include_next <errno.h>

#define EREMOTEIO ENXIO
