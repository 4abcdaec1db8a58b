import { contact, LEVEL_ACTIONS } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

const schema = partSchema("button", "A push button, which reads 1 while it is pressed.", contact);

export const button = definePart(schema, { actions: LEVEL_ACTIONS, isMomentary: true, pins: onePin });
