/* How Linux numbers a request: its direction, size, type and number. */
#pragma once

#define _IOC(direction, type, number, size) ((direction) << 30 | (size) << 16 | (type) << 8 | (number))
#define _IO(type, number) _IOC(0u, type, number, 0)
#define _IOW(type, number, argument) _IOC(1u, type, number, sizeof(argument))
#define _IOR(type, number, argument) _IOC(2u, type, number, sizeof(argument))
#define _IOC_NR(request) ((request) & 0xff)
#define _IOC_TYPE(request) ((request) >> 8 & 0xff)
#define _IOC_SIZE(request) ((request) >> 16 & 0x3fff)
