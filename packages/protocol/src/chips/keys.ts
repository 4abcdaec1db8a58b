/** The keys that chips on a bus share, and what a scenario can do to them. */
import { z } from "zod";
import { GPIO_LINES } from "../shared/gpio.ts";

export const MAX_FINGERS = 10;
export const MAX_BUS = 31;

export function formatAddress(address: number): string {
  return `0x${address.toString(16).toUpperCase().padStart(2, "0")}`;
}

const ADDRESS_HELP = 'An I2C address is a number from 8 to 119, or text such as "0x28".';

/** JSON has no hexadecimal numbers, and datasheets have nothing else, so text is accepted too. */
const Address = z
  .union([z.number(), z.string().regex(/^\s*(0[xX][0-9a-fA-F]{1,2}|\d{1,3})\s*$/, ADDRESS_HELP)], ADDRESS_HELP)
  .refine((given) => Number.isInteger(Number(given)) && Number(given) >= 0x08 && Number(given) <= 0x77, ADDRESS_HELP);

const Bus = z.number().int().min(0).max(MAX_BUS);
export const GpioNumber = z.number().int().min(0).lt(GPIO_LINES);
const Unit = z.number().min(0).max(1);

/** A finger. `x` and `y` run across the sensor; a `size` of 1 is a firm, flat finger. */
export const Finger = z.looseObject({ x: Unit, y: Unit.optional(), size: z.number().min(0).max(2).optional() });
export type Finger = z.infer<typeof Finger>;
export const DEFAULT_FINGER_SIZE = 0.5;

/** What can be done to a sensor. A key that is left out stays as it was. A part's own keys are how it starts. */
export const sensorActionShape = {
  touches: z.array(Finger).max(MAX_FINGERS).optional(),
  /** How firmly each electrode is touched by itself, by channel: the pads of a Craft or an MPR121. */
  pads: z.array(Unit).max(30).optional(),
  /** A Ring's two buttons, or a Pinnacle's switches. */
  buttons: z.array(Unit).max(6).optional(),
  connected: z.boolean().optional(),
};
export const SensorAction = z.object(sensorActionShape);
export type SensorAction = z.infer<typeof SensorAction>;

export const common = { id: z.string().min(1), bus: Bus.optional(), address: Address.optional(), ...sensorActionShape };
