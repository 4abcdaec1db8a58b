import { z } from "zod";
import { MidiBytes } from "../files/midi-events.ts";
import { Empty } from "./define.ts";

export const MidiPort = z.object({
  /** As the sketch spelt it, such as "hw:1,0,0". */
  name: z.string(),
  direction: z.enum(["in", "out"]),
  /** Whether a device of that name is attached too. */
  hardware: z.boolean(),
});
export type MidiPort = z.infer<typeof MidiPort>;

export const MidiTraffic = z.object({
  /** Board time. */
  seconds: z.number(),
  /** "out" is what the sketch wrote. */
  source: z.enum(["page", "scenario", "device", "out"]),
  port: z.string().optional(),
  bytes: z.array(z.number()),
});
export type MidiTraffic = z.infer<typeof MidiTraffic>;

export const midiMessages = {
  requests: {},
  commands: {
    /** Plays into every input that the sketch has open, or the one named. */
    "midi.send": z.object({ bytes: MidiBytes, port: z.string().max(256).optional() }),
    /** Asks for `midi.ports` now, and for `midi.traffic` from now on. */
    "midi.watch": Empty,
  },
  events: {
    "midi.ports": z.object({ ports: z.array(MidiPort) }),
    "midi.traffic": z.object({ messages: z.array(MidiTraffic) }),
  },
};
