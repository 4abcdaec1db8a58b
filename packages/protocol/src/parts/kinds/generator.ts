import { z } from "zod";
import { pinActionShape, SIGNAL_ACTIONS, signal } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const GENERATOR_SHAPES = ["sine", "square", "triangle", "sawtooth", "impulse"] as const;
export const DEFAULTS = { shape: "sine", frequency: 440, amplitude: 0.5 } as const;

const schema = partSchema("generator", "A signal generator.", {
  ...signal,
  frequency: pinActionShape.frequency,
  shape: z.enum([...GENERATOR_SHAPES, "saw"]).optional(),
});

export const generator = definePart(schema, {
  actions: ["frequency", ...SIGNAL_ACTIONS],
  pins: onePin,
  defaults: DEFAULTS,
});
