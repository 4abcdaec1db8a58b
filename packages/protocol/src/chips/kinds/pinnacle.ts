import { z } from "zod";
import { common, GpioNumber } from "../keys.ts";
import { addressRange, defineChip } from "../kind.ts";

export const PinnaclePart = z.looseObject({
  ...common,
  type: z.literal("pinnacle"),
  /** Puts it on SPI instead of I2C: "1.0" is /dev/spidev1.0. */
  spi: z
    .string()
    .regex(/^\d\.\d$/, 'Give the SPI bus and select line as text: "1.0" is /dev/spidev1.0.')
    .optional(),
  dataReadyGpio: GpioNumber.optional(),
  revision: z.enum(["2.2", "2025"]).optional(),
});
export type PinnaclePart = z.infer<typeof PinnaclePart>;

export const pinnacle = defineChip(PinnaclePart, {
  family: "Pinnacle",
  variants: [{ id: "pad", type: "pinnacle" }],
  addresses: () => addressRange(0x2a, 4),
  output: { key: "dataReadyGpio", name: "DR" },
});
