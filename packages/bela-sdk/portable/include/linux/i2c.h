/* I2C messages, as the SDK's /dev/i2c-N takes them. */
#pragma once
#include <linux/types.h>

struct i2c_msg {
	__u16 addr, flags, len;
	__u8* buf;
};
#define I2C_M_RD 0x0001
#define I2C_M_TEN 0x0010
#define I2C_M_NOSTART 0x4000

#define I2C_FUNC_I2C 0x00000001
#define I2C_FUNC_SMBUS_PEC 0x00000008
#define I2C_FUNC_SMBUS_PROC_CALL 0x00800000
#define I2C_FUNC_SMBUS_EMUL 0x0eff0008

#define I2C_SMBUS_BLOCK_MAX 32
union i2c_smbus_data {
	__u8 byte;
	__u16 word;
	/** A length, then the data. */
	__u8 block[I2C_SMBUS_BLOCK_MAX + 2];
};
#define I2C_SMBUS_WRITE 0
#define I2C_SMBUS_READ 1

#define I2C_SMBUS_QUICK 0
#define I2C_SMBUS_BYTE 1
#define I2C_SMBUS_BYTE_DATA 2
#define I2C_SMBUS_WORD_DATA 3
#define I2C_SMBUS_PROC_CALL 4
#define I2C_SMBUS_BLOCK_DATA 5
#define I2C_SMBUS_I2C_BLOCK_BROKEN 6
#define I2C_SMBUS_BLOCK_PROC_CALL 7
#define I2C_SMBUS_I2C_BLOCK_DATA 8
