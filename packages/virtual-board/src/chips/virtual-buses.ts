import { chipKind, gpioOf, type SensorPart, sensorActionShape } from "@luthier/protocol/files/sensor-parts";
import { Errno, type I2cMessage, type SpiRequest } from "@luthier/protocol/shared/bus-calls";
import { GPIO_CHANGES_SHIFT, GpioBit } from "@luthier/protocol/shared/gpio";
import { VirtualSensor } from "./virtual-sensor.ts";

/** Sensors that are wired from the start had power well before the sketch. */
const WARM_SECONDS = 2;

const ACTION_KEYS = Object.keys(sensorActionShape);

/** Equal for two parts that are the same chip on the same wires. */
function identityOf(part: SensorPart): string {
  const keys = Object.keys(chipKind(part.type).schema.shape).filter((key) => !ACTION_KEYS.includes(key));
  return JSON.stringify(keys.map((key) => (key === "address" ? Number(part.address) : part[key])));
}

/** Every virtual I2C and SPI bus, with the sensors on them. */
export class VirtualBuses {
  sensors: VirtualSensor[];

  /** `lines` is the GPIO region, where the sensors' pins show. */
  constructor(
    parts: readonly SensorPart[],
    private readonly lines: Uint8Array,
    private time: number,
  ) {
    this.sensors = parts.map((part) => new VirtualSensor(part, time - WARM_SECONDS));
    this.advance(time);
  }

  /** Sensors that are unchanged keep their state; the others are plugged in afresh. */
  rewire(parts: readonly SensorPart[]): void {
    const before = new Map(this.sensors.map((sensor) => [identityOf(sensor.part), sensor]));
    for (const line of this.sensors.flatMap(({ part }) => gpioOf(part) ?? [])) this.lines[line] = 0;
    this.sensors = parts.map((part) => {
      const kept = before.get(identityOf(part));
      if (!kept) return new VirtualSensor(part, this.time);
      const differs = (key: string): boolean => JSON.stringify(part[key]) !== JSON.stringify(kept.part[key]);
      const edits = ACTION_KEYS.filter(differs).map((key) => [key, part[key] ?? (key === "connected" || [])]);
      kept.play(Object.fromEntries(edits));
      kept.part = part;
      return kept;
    });
    this.showPins();
  }

  advance(time: number): void {
    this.time = Math.max(this.time, time);
    for (const sensor of this.sensors) sensor.advance(this.time);
    this.showPins();
  }

  find(id: string): VirtualSensor | undefined {
    return this.sensors.find(({ part }) => part.id === id);
  }

  atAddress(bus: number, address: number): VirtualSensor | undefined {
    return this.sensors.find(({ place }) => place.kind === "i2c" && place.bus === bus && place.address === address);
  }

  atSelect(bus: number, select: number): VirtualSensor | undefined {
    return this.sensors.find(({ place }) => place.kind === "spi" && place.bus === bus && place.select === select);
  }

  /** Gives 0, or an errno at the first message that is not acknowledged. */
  transferI2c(bus: number, messages: readonly I2cMessage[]): number {
    const answered = messages.every(({ address, read, bytes }) => {
      const chip = this.atAddress(bus, address)?.chip;
      return read ? chip?.read(bytes) : chip?.write(bytes);
    });
    this.showPins();
    return answered ? 0 : Errno.NO_ANSWER;
  }

  /** SPI has no acknowledgement: an empty select line reads as zeros. */
  transferSpi({ bus, select, mode, bytes }: SpiRequest): number {
    const chip = this.atSelect(bus, select)?.chip;
    if (chip?.exchange) chip.exchange(bytes, mode & 0x03);
    else bytes.fill(0);
    this.showPins();
    return 0;
  }

  private showPins(): void {
    for (const { part, chip } of this.sensors) {
      const line = gpioOf(part);
      if (line === undefined) continue;
      // A line with a pull-up idles high without the chip too.
      const { high, changes } = chip?.pin ?? { high: chipKind(part.type).output.isPulledUp, changes: 0 };
      this.lines[line] = (changes << GPIO_CHANGES_SHIFT) | GpioBit.SENSOR | GpioBit.DRIVEN | (high ? GpioBit.HIGH : 0);
    }
  }
}
