import { createRequire } from "node:module";
import { exchangeOnBus, type I2cBusHandle, type I2cBusModule } from "@luthier/drivers/i2c-bus";
import { NO_BYTES } from "@luthier/drivers/platform";
import { codeOf, messageOf } from "@luthier/protocol";
import { Errno, type I2cMessage, type SpiRequest } from "@luthier/protocol/shared/bus-calls";
import { NEEDS_NATIVE } from "../../system/index.ts";
import { hasNativeCode } from "../../system/libc.ts";
import type { Buses } from "./buses.ts";
import { Spidev } from "./spidev.ts";

function errnoOf(error: unknown): number {
  return Math.abs((error as { errno?: number }).errno ?? Errno.IO);
}

function describeOpenFailure(path: string, group: string, error: unknown): string {
  const remedy =
    codeOf(error) === "EACCES"
      ? `Add your user to the ${group} group, and log in again.`
      : "Enable that bus in the system's settings, or choose another for this board.";
  return `Cannot open ${path} (${codeOf(error)}). ${remedy}`;
}

/** This machine's buses, by their own numbers. For the main thread only: `i2c-bus` cannot load in a second. */
export class RealBuses implements Buses {
  private readonly i2c = new Map<number, I2cBusHandle>();
  private readonly spi = new Map<string, Spidev>();
  private readonly reported = new Set<string>();

  constructor(private readonly warn: (message: string) => void) {}

  transferI2c(bus: number, messages: readonly I2cMessage[]): number {
    const handle = this.hasBuses() && this.openI2c(bus);
    if (!handle) return Errno.NO_ENTRY;
    try {
      for (let index = 0; index < messages.length; index++) {
        const { address, read, bytes } = messages[index]!;
        const next = messages[index + 1];
        const joined = !read && next?.read && next.address === address;
        if (joined) index++;
        exchangeOnBus(handle, address, read ? NO_BYTES : bytes, read ? bytes : joined ? next.bytes : NO_BYTES);
      }
      return 0;
    } catch (error) {
      if ((error as { syscall?: string }).syscall === "open")
        this.report(describeOpenFailure(`/dev/i2c-${bus}`, "i2c", error));
      return errnoOf(error);
    }
  }

  transferSpi(request: SpiRequest): number {
    if (!this.hasBuses()) return Errno.NO_ENTRY;
    const path = `/dev/spidev${request.bus}.${request.select}`;
    try {
      const device = this.spi.get(path) ?? new Spidev(path);
      this.spi.set(path, device);
      return device.transfer(request);
    } catch (error) {
      this.report(describeOpenFailure(path, "spi", error));
      return errnoOf(error);
    }
  }

  close(): void {
    for (const handle of this.i2c.values()) handle.closeSync();
    for (const device of this.spi.values()) device.close();
  }

  private hasBuses(): boolean {
    if (!hasNativeCode) {
      this.report(`Real I2C and SPI buses ${NEEDS_NATIVE}. Take them out of the profile to use virtual sensors.`);
    }
    return hasNativeCode;
  }

  private openI2c(bus: number): I2cBusHandle | undefined {
    try {
      const handle = this.i2c.get(bus) ?? (createRequire(import.meta.url)("i2c-bus") as I2cBusModule).openSync(bus);
      this.i2c.set(bus, handle);
      return handle;
    } catch (error) {
      this.report(
        `Real I2C buses need the optional package i2c-bus, which did not load (${messageOf(error).split("\n")[0]}). ` +
          "Install a C++ compiler and Python, then install Luthier again.",
      );
      return undefined;
    }
  }

  private report(message: string): void {
    if (!this.reported.has(message)) this.warn(message);
    this.reported.add(message);
  }
}
