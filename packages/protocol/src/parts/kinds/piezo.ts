import { between, input, LEVEL_ACTIONS } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const DEFAULTS = { frequency: 400, decay: 0.015, offset: 0 } as const;

const schema = partSchema("piezo", "A piezo disc, which rings when it is struck.", {
  ...input,
  frequency: between(1, 10000, "The pitch of its ring in hertz; 400 by default."),
  decay: between(0.001, 10, "Seconds for the ring to fall to 37%; 0.015 by default."),
  offset: between(0, 1, "What it reads at rest; 0 by default."),
});

export const piezo = definePart(schema, {
  actions: LEVEL_ACTIONS,
  fleeting: ["value"],
  pins: onePin,
  defaults: DEFAULTS,
});
