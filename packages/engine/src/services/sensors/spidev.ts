import { closeSync, openSync } from "node:fs";
import type { SpiRequest } from "@luthier/protocol/shared/bus-calls";
import { tryIoctl } from "../../system/ioctl.ts";
import { koffi } from "../../system/libc.ts";

/** From linux/spi/spidev.h. The layout is the same on 32-bit and 64-bit machines. */
export const SPI_IOC_WR_MODE = 0x40016b01;
export const SPI_IOC_MESSAGE_1 = 0x40206b00;
export const SpiTransferField = { TX: 0, RX: 8, LENGTH: 16, SPEED_HZ: 20, BITS_PER_WORD: 26, BYTES: 32 } as const;

/** One select line of a real SPI bus. */
export class Spidev {
  private readonly descriptor: number;
  private mode = -1;

  /** Throws the system's error. */
  constructor(path: string) {
    this.descriptor = openSync(path, "r+");
  }

  /** Gives 0 or an errno. */
  transfer({ mode, bitsPerWord, speedHz, bytes }: SpiRequest): number {
    if (bytes.length === 0) return 0;
    const refusal = mode === this.mode ? 0 : tryIoctl(this.descriptor, SPI_IOC_WR_MODE, Uint8Array.of(mode));
    if (refusal) return refusal;
    this.mode = mode;

    // Shared, so that V8 never moves it while the kernel has its address.
    const data = new Uint8Array(new SharedArrayBuffer(bytes.length));
    data.set(bytes);
    const address = koffi().address(data);
    const transfer = Buffer.alloc(SpiTransferField.BYTES);
    transfer.writeBigUInt64LE(address, SpiTransferField.TX);
    transfer.writeBigUInt64LE(address, SpiTransferField.RX);
    transfer.writeUInt32LE(bytes.length, SpiTransferField.LENGTH);
    transfer.writeUInt32LE(speedHz, SpiTransferField.SPEED_HZ);
    transfer.writeUInt8(bitsPerWord, SpiTransferField.BITS_PER_WORD);
    const errno = tryIoctl(this.descriptor, SPI_IOC_MESSAGE_1, transfer);
    if (errno === 0) bytes.set(data);
    return errno;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
