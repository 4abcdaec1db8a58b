import { z } from "zod";
import { common, GpioNumber } from "../keys.ts";
import { addressRange, defineChip } from "../kind.ts";

export const Mpr121Part = z.looseObject({
  ...common,
  type: z.literal("mpr121"),
  /** The line that the IRQ pin pulls low. */
  interruptGpio: GpioNumber.optional(),
});
export type Mpr121Part = z.infer<typeof Mpr121Part>;

export const mpr121 = defineChip(Mpr121Part, {
  family: "MPR121",
  variants: [{ id: "keys", type: "mpr121" }],
  addresses: () => addressRange(0x5a, 4),
  output: { key: "interruptGpio", name: "IRQ", isPulledUp: true },
});
