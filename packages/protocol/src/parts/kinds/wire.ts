import { id, pinActionShape, pinAmong } from "../keys.ts";
import { definePart, partSchema } from "../kind.ts";

const schema = partSchema("wire", "Carries an output's volts to an input, two blocks later.", {
  id,
  connected: pinActionShape.connected,
  from: pinAmong("analogOut", "digital", "audioOut"),
  to: pinAmong("analogIn", "digital", "audioIn", "analogOut", "audioOut"),
});

export const wire = definePart(schema, {
  actions: ["connected"],
  pins: ({ from, to }) => [from, to],
  drivenPins: ({ to }) => [to],
  link: ({ from, to }) => ({ from, to }),
});
