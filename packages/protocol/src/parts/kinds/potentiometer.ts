import { input, LEVEL_ACTIONS, pinActionShape } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

const schema = partSchema("potentiometer", "A knob.", { ...input, value: pinActionShape.value });

export const potentiometer = definePart(schema, { actions: LEVEL_ACTIONS, pins: onePin });
