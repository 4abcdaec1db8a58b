import { z } from "zod";
import { SIGNAL_ACTIONS, signal } from "../keys.ts";
import { definePart, onePin, partSchema } from "../kind.ts";

export const DEFAULTS = { channel: 0, loop: true, amplitude: 1 } as const;

const schema = partSchema("audioFile", "Plays a WAV, AIFF or FLAC file of the project.", {
  ...signal,
  file: z
    .string("Name a sound file in the project.")
    .min(1, "Name a sound file in the project.")
    .refine((path) => !/^([a-z]:)?[\\/]|(^|[\\/])\.\.([\\/]|$)|\0/i.test(path), "Use a path inside the project."),
  channel: z.int().min(0).max(255).describe("The file's channel, from 0.").optional(),
  loop: z.boolean().describe("True by default.").optional(),
});

export const audioFile = definePart(schema, {
  actions: SIGNAL_ACTIONS,
  pins: onePin,
  stream: ({ file, channel = DEFAULTS.channel, loop = DEFAULTS.loop }) => ({ from: "file", file, channel, loop }),
  defaults: DEFAULTS,
});

/** What plays one channel of `--audio-in` or `--analog-in` into `pin`. */
export function inputFilePart(pin: string): z.infer<typeof schema> {
  // No wired part has an empty id. Adding -0 is the one offset that leaves every sample's bits alone.
  return { id: "", type: "audioFile", file: pin, pin, offset: -0 };
}
