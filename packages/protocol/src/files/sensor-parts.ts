/** The parts of wiring.json that sit on a bus. Each type is defined in chips/kinds. */
import { z } from "zod";
import { CHIP_KINDS } from "../chips/index.ts";
import { formatAddress } from "../chips/keys.ts";
import type { ChipKind } from "../chips/kind.ts";

export {
  DEFAULT_FINGER_SIZE,
  Finger,
  formatAddress,
  MAX_BUS,
  MAX_FINGERS,
  SensorAction,
  sensorActionShape,
} from "../chips/keys.ts";

type SensorSchema = (typeof CHIP_KINDS)[number]["schema"];
export const SENSOR_PART_SCHEMAS = CHIP_KINDS.map(({ schema }) => schema) as [SensorSchema, ...SensorSchema[]];
export const SensorPart = z.discriminatedUnion("type", SENSOR_PART_SCHEMAS);
export type SensorPart = z.infer<typeof SensorPart>;
export type SensorType = SensorPart["type"];
export type SensorOfType<Type extends SensorType> = Extract<SensorPart, { type: Type }>;

type AnyKind = ChipKind<SensorPart> & { schema: SensorSchema };
const KINDS = new Map<string, AnyKind>(CHIP_KINDS.map((kind) => [kind.schema.shape.type.value, kind]));

/** Every sensor that can be added, without its bus. */
export const SENSOR_VARIANTS: readonly SensorPart[] = [...KINDS.values()].flatMap(({ variants }) => variants);

/** Give it only parts of that type. */
export function chipKind(type: SensorType): AnyKind {
  return KINDS.get(type)!;
}

export function canUseSpi({ type }: SensorPart): boolean {
  return "spi" in chipKind(type).schema.shape;
}

export function isSensorPart(part: { type: string }): part is SensorPart {
  return KINDS.has(part.type);
}

/** The sensors among a wiring's parts. */
export function sensorsOf(parts: readonly { type: string }[]): SensorPart[] {
  return parts.filter(isSensorPart);
}

/** The addresses that the part's pads or straps can select. The first is the default. */
export function addressChoices(part: SensorPart): number[] {
  return chipKind(part.type).addresses(part);
}

export type SensorPlace = { kind: "i2c"; bus: number; address: number } | { kind: "spi"; bus: number; select: number };

export function placeOf(part: SensorPart): SensorPlace {
  if (canUseSpi(part) && typeof part.spi === "string") {
    const [bus, select] = part.spi.split(".").map(Number);
    return { kind: "spi", bus: bus!, select: select! };
  }
  return { kind: "i2c", bus: part.bus ?? 1, address: Number(part.address ?? addressChoices(part)[0]) };
}

export function describePlace(place: SensorPlace): string {
  return place.kind === "spi"
    ? `SPI ${place.bus}.${place.select}`
    : `${formatAddress(place.address)} on I2C bus ${place.bus}`;
}

/** The GPIO line that the part drives, if one is wired. */
export function gpioOf(part: SensorPart): number | undefined {
  return part[chipKind(part.type).output.key] as number | undefined;
}

/** Such as "Trill Square". */
export function sensorTitle(part: SensorPart): string {
  const kind = chipKind(part.type);
  return kind.title?.(part) ?? kind.family;
}

export interface SensorClash {
  /** Of the later part, among all the parts. */
  index: number;
  message: string;
}

/** Finds sensors that share an address, a select line or a GPIO line. */
export function findSensorClashes(parts: readonly { type: string }[]): SensorClash[] {
  const clashes: SensorClash[] = [];
  const holders = new Map<string, SensorPart>();
  const claim = (index: number, part: SensorPart, what: string, remedy: () => string): void => {
    const holder = holders.get(what);
    if (holder) clashes.push({ index, message: `"${holder.id}" and "${part.id}" are both at ${what}. ${remedy()}` });
    else holders.set(what, part);
  };
  parts.forEach((part, index) => {
    if (!isSensorPart(part)) return;
    claim(index, part, describePlace(placeOf(part)), () => remedyFor(part, parts));
    const gpio = gpioOf(part);
    if (gpio !== undefined) claim(index, part, `GPIO ${gpio}`, () => "Give each its own line.");
  });
  return clashes;
}

/** An address that `part` can take and no other sensor on its bus has. */
export function freeAddress(part: SensorPart, parts: readonly { type: string }[]): number | undefined {
  const taken = sensorsOf(parts)
    .filter((other) => other !== part)
    .map(placeOf)
    .flatMap((place) => (place.kind === "i2c" && place.bus === (part.bus ?? 1) ? [place.address] : []));
  return addressChoices(part).find((address) => !taken.includes(address));
}

function remedyFor(part: SensorPart, parts: readonly { type: string }[]): string {
  if (placeOf(part).kind === "spi") return "Give one of them another select line.";
  const free = freeAddress(part, parts);
  return free === undefined
    ? "Move one of them to another bus."
    : `Two parts cannot share an address: give "${part.id}" another, such as "address": "${formatAddress(free)}".`;
}
