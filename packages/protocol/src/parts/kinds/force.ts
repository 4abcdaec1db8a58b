import { input, LEVEL_ACTIONS, pinActionShape } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

const schema = partSchema("force", "A force-sensing resistor, which reads more the harder it is pressed.", {
  ...input,
  value: pinActionShape.value,
});

export const force = definePart(schema, { actions: LEVEL_ACTIONS, isMomentary: true, pins: onePin });
