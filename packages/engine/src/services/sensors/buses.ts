import type { RunPlan } from "@luthier/protocol";
import type { I2cMessage, SpiRequest } from "@luthier/protocol/shared/bus-calls";

/** Where a sketch's transfers go. Each gives 0 or an errno, and fills in the bytes that were read. */
export interface Buses {
  transferI2c(bus: number, messages: readonly I2cMessage[]): number;
  transferSpi(request: SpiRequest): number;
}

/** The sketch's buses that are real, and their numbers on this machine. All others stay virtual. */
export interface BusMap {
  /** `{ 1: 3 }` sends the sketch's /dev/i2c-1 to this machine's /dev/i2c-3. */
  readonly i2c?: Readonly<Record<number, number>>;
  /** `{ "2.1": "0.0" }` sends the sketch's /dev/spidev2.1 to this machine's /dev/spidev0.0. */
  readonly spi?: Readonly<Record<string, string>>;
}

export function realBusesOf({ board }: RunPlan): BusMap {
  return board.kind === "hardware" ? board.profile : {};
}
