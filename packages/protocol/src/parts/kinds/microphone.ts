import { SIGNAL_ACTIONS, signal } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const DEFAULTS = { amplitude: 1 } as const;

const schema = partSchema("microphone", "The microphone of the browser that shows the IDE.", signal);

export const microphone = definePart(schema, {
  actions: SIGNAL_ACTIONS,
  pins: onePin,
  stream: () => ({ from: "page" }),
  defaults: DEFAULTS,
});
