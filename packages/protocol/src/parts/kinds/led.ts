import { z } from "zod";
import { id, pinAmong } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const LED_COLORS = ["red", "orange", "yellow", "green", "blue", "white"] as const;

const schema = partSchema("led", "A light that shows an output's average level.", {
  id,
  pin: pinAmong("digital", "analogOut"),
  color: z
    .string()
    .describe(`${LED_COLORS.join(", ")}.`)
    .optional(),
});

export const led = definePart(schema, { actions: [], pins: onePin, drivenPins: () => [] });
