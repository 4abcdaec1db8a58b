import { input, LEVEL_ACTIONS, pinActionShape } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

const schema = partSchema("ldr", "A light-dependent resistor, which reads more in brighter light.", {
  ...input,
  value: pinActionShape.value,
});

export const ldr = definePart(schema, { actions: LEVEL_ACTIONS, pins: onePin });
