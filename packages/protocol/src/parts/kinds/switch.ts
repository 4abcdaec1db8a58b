import { contact, LEVEL_ACTIONS } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

const schema = partSchema("switch", "A switch, which stays where it is put.", contact);

export const toggle = definePart(schema, { actions: LEVEL_ACTIONS, pins: onePin });
