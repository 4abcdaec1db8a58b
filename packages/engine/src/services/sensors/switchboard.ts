import { formatAddress, sensorTitle } from "@luthier/protocol/files/sensor-parts";
import type { EventData } from "@luthier/protocol/messages/index";
import { Errno, type I2cMessage, parseI2cRequest, parseSpiRequest } from "@luthier/protocol/shared/bus-calls";
import type { VirtualBuses } from "@luthier/virtual-board/chips/virtual-buses";
import type { VirtualSensor } from "@luthier/virtual-board/chips/virtual-sensor";
import type { ServiceContext } from "../../interfaces/service.ts";
import { realBusesOf } from "./buses.ts";
import { Handover } from "./handover.ts";
import { RealBuses } from "./real-buses.ts";
import type { TrafficLog } from "./traffic.ts";
import { WiringHints } from "./wiring-hints.ts";

const FIRST_ADDRESS = 0x08;
const LAST_ADDRESS = 0x77;

interface Transfer {
  readonly target: string;
  /** What wiring.json has at that place, which names a real chip too. */
  readonly sensor: VirtualSensor | undefined;
  readonly sent: Uint8Array;
  readonly reply: Uint8Array;
  run(): number;
}

/** Connects sketches' transfers to the virtual or the real bus of that number. Replies are bytes or a negative errno. */
export class Switchboard {
  private readonly real: RealBuses;
  private readonly hints: WiringHints;
  private readonly handover = new Handover();

  constructor(
    private readonly engine: ServiceContext,
    private readonly virtual: VirtualBuses,
    private readonly traffic: TrafficLog | undefined,
  ) {
    this.real = new RealBuses((message) => engine.notice("warning", message));
    this.hints = new WiringHints(virtual, (message) => engine.notice("note", message));
  }

  i2c(bytes: Uint8Array, build: number): Uint8Array | number {
    const request = parseI2cRequest(bytes);
    if (!request) return -Errno.INVALID;
    const { bus, messages, reply } = request;
    const address = messages[0]?.address;
    if (address === undefined) return -this.transferI2c(bus, messages) || reply;
    const sent = Buffer.concat(messages.filter(({ read }) => !read).map((message) => message.bytes));
    const run = (): number => {
      const errno = this.transferI2c(bus, messages);
      if (errno && this.realI2cBus(bus) === undefined) this.hints.unanswered(bus, address, sent);
      return errno;
    };
    const target = `I2C ${bus} ${formatAddress(address)}`;
    return this.connect(build, { target, sensor: this.virtual.atAddress(bus, address), sent, reply, run });
  }

  spi(bytes: Uint8Array, build: number): Uint8Array | number {
    const request = parseSpiRequest(bytes);
    if (!request) return -Errno.INVALID;
    const name = `${request.bus}.${request.select}`;
    const [bus, select] = realBusesOf(this.engine.plan).spi?.[name]?.split(".").map(Number) ?? [];
    const run = (): number =>
      bus === undefined
        ? this.virtual.transferSpi(request)
        : this.real.transferSpi({ ...request, bus, select: select ?? 0 });
    if (request.bytes.length === 0) return -run() || request.bytes;
    const sensor = this.virtual.atSelect(request.bus, request.select);
    return this.connect(build, {
      target: `SPI ${name}`,
      sensor,
      sent: request.bytes.slice(),
      reply: request.bytes,
      run,
    });
  }

  /** Asks every address for a byte, or a virtual one for its acknowledgement alone, which disturbs nothing. */
  scan(bus: number): EventData<"sensors.scanned"> {
    const read = this.realI2cBus(bus) !== undefined;
    const found = [];
    for (let address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
      if (this.transferI2c(bus, [{ address, read, bytes: new Uint8Array(read ? 1 : 0) }]) !== 0) continue;
      const part = this.virtual.atAddress(bus, address)?.part;
      found.push({ address, name: part && `${sensorTitle(part)} (${part.id})` });
    }
    return { bus, found };
  }

  playing(build: number): void {
    this.handover.playing = build;
  }

  retire(build: number): void {
    this.handover.retire(build);
  }

  close(): void {
    this.real.close();
  }

  private realI2cBus(bus: number): number | undefined {
    return realBusesOf(this.engine.plan).i2c?.[bus];
  }

  private transferI2c(bus: number, messages: readonly I2cMessage[]): number {
    const real = this.realI2cBus(bus);
    return real === undefined ? this.virtual.transferI2c(bus, messages) : this.real.transferI2c(real, messages);
  }

  private connect(build: number, { target, sensor, sent, reply, run }: Transfer): Uint8Array | number {
    if (this.handover.interrupted(build, target)) sensor?.settle();
    const errno = this.handover.route(build, { target, sent: sent.join(), reply }, () => {
      if (sensor) sensor.keepClear = this.engine.boardTime() < 0 || this.handover.contested(target);
      const result = run();
      this.traffic?.add({ target, part: sensor?.part, sent, received: reply, answered: result === 0 });
      return result;
    });
    return errno ? -errno : reply;
  }
}
