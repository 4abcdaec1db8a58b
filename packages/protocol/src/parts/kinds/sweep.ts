import { z } from "zod";
import { between, MAX_FREQUENCY_HZ, SIGNAL_ACTIONS, signal } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const DEFAULTS = { startFrequency: 20, endFrequency: 10000, seconds: 5, scale: "log", amplitude: 0.5 } as const;

const schema = partSchema("sweep", "A sine that glides between two frequencies, over and over.", {
  ...signal,
  startFrequency: between(0.01, MAX_FREQUENCY_HZ, "In hertz; 20 by default."),
  endFrequency: between(0.01, MAX_FREQUENCY_HZ, "In hertz; 10000 by default."),
  seconds: between(0.01, 3600, "The length of one sweep; 5 by default."),
  scale: z.enum(["log", "linear"]).optional(),
});

export const sweep = definePart(schema, { actions: SIGNAL_ACTIONS, pins: onePin, defaults: DEFAULTS });
