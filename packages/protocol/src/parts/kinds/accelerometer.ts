import { z } from "zod";
import { id, pinActionShape, pinAmong } from "../keys.ts";
import { definePart, partSchema } from "../kind.ts";

export const DEFAULTS = { x: 0, y: 0, z: 1 } as const;

const schema = partSchema("accelerometer", "A three-axis analog accelerometer: 1.65 V at 0 g, and 0.33 V for each g.", {
  id,
  connected: pinActionShape.connected,
  pins: z.array(pinAmong("analogIn")).length(3, "Give three analog inputs, for x, y and z."),
  x: pinActionShape.x,
  y: pinActionShape.y,
  z: pinActionShape.z,
});

export const accelerometer = definePart(schema, {
  actions: ["x", "y", "z", "connected"],
  pins: ({ pins }) => pins,
  defaults: DEFAULTS,
});
