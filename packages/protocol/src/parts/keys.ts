/** The keys that parts on pins share. Nothing is filled in, so that a file is saved as it was written. */
import { z } from "zod";
import { multiplexedPins, PIN_COUNTS, type PinKind, pinName, pinsOfKind } from "../pins/pin.ts";

export const MAX_ID_LENGTH = 64;
export const MAX_FREQUENCY_HZ = 96000;
const MAX_G = 3;
const MAX_TURN = 10000;

export function pinAmong(...kinds: PinKind[]): z.ZodType<string, string> {
  const pins = kinds.flatMap((kind) => pinsOfKind(kind));
  if (kinds.includes("analogIn")) pins.push(...multiplexedPins());
  const choices = kinds.map((kind) => `${kind}0 to ${kind}${PIN_COUNTS[kind] - 1}`).join(", or ");
  return z
    .enum(pins.map(pinName), {
      error: ({ input }) =>
        input === undefined
          ? `This part needs a pin. Use ${choices}.`
          : `This part cannot use the pin ${JSON.stringify(input).slice(0, 40)}. Use ${choices}.`,
    })
    .describe(`${choices}.`);
}

export function between(least: number, most: number, meaning: string): z.ZodOptional<z.ZodNumber> {
  const advice = `Use a number from ${least} to ${most}.`;
  return z.number(advice).min(least, advice).max(most, advice).describe(meaning).optional();
}

const ID_ADVICE = `Give the part a name of 1 to ${MAX_ID_LENGTH} characters, such as "pitch".`;
export const PartId = z.string(ID_ADVICE).min(1, ID_ADVICE).max(MAX_ID_LENGTH, ID_ADVICE);

/** What a player or a scenario can do to a part on a pin. A key that is left out stays as it was. */
export const pinActionShape = {
  value: between(0, 1, "What the sketch reads: 1 is a pressed button. On a piezo, the strength of a strike."),
  frequency: between(0, MAX_FREQUENCY_HZ, "A generator's frequency in hertz."),
  amplitude: between(0, 10, "A signal's peak level, or the gain of a file or microphone."),
  x: between(-MAX_G, MAX_G, "An accelerometer's x axis, in g."),
  y: between(-MAX_G, MAX_G, "An accelerometer's y axis, in g."),
  z: between(-MAX_G, MAX_G, "An accelerometer's z axis, in g. It is 1 when lying flat."),
  turn: z.int().min(-MAX_TURN).max(MAX_TURN).describe("Detents to turn an encoder; clockwise is positive.").optional(),
  connected: z.boolean().describe("False unplugs the part.").optional(),
};
export const PinAction = z.object(pinActionShape);
export type PinAction = z.infer<typeof PinAction>;

export const LEVEL_ACTIONS = ["value", "connected"] as const;
/** On a signal source, `value` is another name for `amplitude`. */
export const SIGNAL_ACTIONS = ["amplitude", "value", "connected"] as const;

const { value, amplitude, connected } = pinActionShape;
export const id = PartId.describe("The part's name, which scenarios use.");
const InputPin = pinAmong("analogIn", "digital", "audioIn");
export const input = { id, pin: InputPin, connected };
export const contact = {
  ...input,
  value,
  activeLow: z.boolean().describe("Wired with a pull-up resistor: reads 1 when open and 0 when closed.").optional(),
};
const offset = between(-1, 1, "The level that the signal swings around: 0 on an audio input, otherwise 0.5.");
export const signal = { ...input, amplitude, offset };
