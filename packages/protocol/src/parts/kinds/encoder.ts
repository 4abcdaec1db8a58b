import { z } from "zod";
import { id, LEVEL_ACTIONS, pinActionShape, pinAmong } from "../keys.ts";
import { definePart, partSchema } from "../kind.ts";

const schema = partSchema("encoder", "A rotary encoder, with one quadrature cycle for each detent.", {
  id,
  connected: pinActionShape.connected,
  value: pinActionShape.value,
  pins: z
    .array(pinAmong("digital", "analogIn"))
    .refine((pins) => [2, 3].includes(pins.length), "Give the pins of A and B, and a third if it has a push switch."),
});

export const encoder = definePart(schema, {
  actions: ["turn", ...LEVEL_ACTIONS],
  fleeting: ["turn"],
  isMomentary: true,
  pins: ({ pins }) => pins,
});
