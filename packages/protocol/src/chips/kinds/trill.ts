import { z } from "zod";
import { common, GpioNumber } from "../keys.ts";
import { addressRange, defineChip } from "../kind.ts";

export const TRILL_MODELS = ["bar", "square", "craft", "ring", "hex", "flex"] as const;
export type TrillModel = (typeof TRILL_MODELS)[number];

const FIRST_ADDRESS = 0x20;
const ADDRESS_STEP = 8;

export const TrillPart = z.looseObject({
  ...common,
  type: z.literal("trill"),
  model: z.enum(TRILL_MODELS),
  firmware: z.literal([2, 3]).optional(),
  /** The line that the EVT pad drives. */
  eventGpio: GpioNumber.optional(),
});
export type TrillPart = z.infer<typeof TrillPart>;

export const trill = defineChip(TrillPart, {
  family: "Trill",
  title: ({ model }) => `Trill ${model[0]!.toUpperCase()}${model.slice(1)}`,
  variants: TRILL_MODELS.map((model) => ({ id: model, type: "trill", model })),
  addresses: ({ model }) => addressRange(FIRST_ADDRESS + ADDRESS_STEP * TRILL_MODELS.indexOf(model), 9),
  output: { key: "eventGpio", name: "EVT" },
  // It shares addresses with other chips, but only its commands start with 0.
  isSoughtBy: (sent) => sent[0] === 0,
});
