import { z } from "zod";
import { SIGNAL_ACTIONS, signal } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const NOISE_COLORS = ["white", "pink"] as const;
export const DEFAULTS = { color: "white", amplitude: 0.5 } as const;

const schema = partSchema("noise", "A noise generator, the same on every run.", {
  ...signal,
  color: z.enum(NOISE_COLORS).optional(),
  seed: z.int().describe("Chooses the sequence. By default it follows from the id.").optional(),
});

export const noise = definePart(schema, { actions: SIGNAL_ACTIONS, pins: onePin, defaults: DEFAULTS });
