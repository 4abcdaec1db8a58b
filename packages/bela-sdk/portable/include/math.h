/* What GNU's has beyond the standard. */
#pragma once
#include_next <math.h>

#ifndef MAXFLOAT
#define MAXFLOAT __FLT_MAX__
#endif
