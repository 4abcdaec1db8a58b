/** A board profile: how Bela's channels map onto one machine's hardware. Keys that are not known here are kept. */
import { z } from "zod";
import { PIN_COUNTS } from "../pins/pin.ts";
import { GPIO_LINES } from "../shared/gpio.ts";
import { SOUND_BACK_END_NAMES } from "./sound-back-ends.ts";

const PROFILE_VERSION = 1;
const MAX_DEVICE_CHANNELS = 64;
export const MAX_LINES = 64;
export const MAX_BUSES = 16;

function whole(least: number, most: number): z.ZodNumber {
  const error = `Give a whole number from ${least} to ${most}.`;
  return z.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

function name(example: string): z.ZodString {
  const error = `Give a name of up to 200 characters, such as "${example}".`;
  return z
    .string({ error })
    .trim()
    .regex(/^\P{Cc}{1,200}$/u, { error });
}

const Audio = z.looseObject({
  /** Without one, the system's usual one. */
  backEnd: z.enum(SOUND_BACK_END_NAMES, { error: `Give one of: ${SOUND_BACK_END_NAMES.join(", ")}.` }).optional(),
  /** As the back end names it. */
  device: name("hw:0").default("default"),
  /** Where to record, if not from `device`. */
  captureDevice: name("hw:1").optional(),
  /** False leaves the audio inputs to virtual parts. */
  capture: z.boolean().default(true),
  /** The audio channels that a sketch sees. They are the device's first. */
  inputs: whole(1, PIN_COUNTS.audioIn).default(2),
  outputs: whole(1, PIN_COUNTS.audioOut).default(2),
  /** Asked of the device in place of the project's. */
  sampleRate: whole(8000, 192000).optional(),
  /** The frames between the device's interrupts. */
  period: whole(8, 8192).optional(),
  /** How many periods of sound wait to be played. */
  periods: whole(2, 16).default(2),
});

export const BIASES = ["default", "none", "pull-up", "pull-down"] as const;
export const SAFE_STATES = ["input", "low", "high"] as const;

export const Line = z
  .looseObject({
    /** Bela's digital channel. */
    digital: whole(0, PIN_COUNTS.digital - 1).optional(),
    /** The number by which `Gpio` and a sensor's data-ready pin name it. */
    gpio: whole(0, GPIO_LINES - 1).optional(),
    chip: name("gpiochip0"),
    line: whole(0, 65535),
    bias: z.enum(BIASES).default("default"),
    /** What it is while no sketch plays. */
    safe: z.enum(SAFE_STATES).default("input"),
  })
  .refine(({ digital, gpio }) => digital !== undefined || gpio !== undefined, {
    error: 'Say what the line is for, with "digital", "gpio" or both.',
  });
export type Line = z.output<typeof Line>;

export const AnalogChannel = z.looseObject({
  /** Bela's analog channel. */
  analog: whole(0, PIN_COUNTS.analogIn - 1),
  /** An IIO converter. Without one, `channel` is the sound device's. */
  iio: name("iio:device0").optional(),
  channel: whole(0, MAX_DEVICE_CHANNELS - 1),
  /** The converter's counts, or the device's samples, that stand for 0 and for 1. */
  range: z
    .tuple([z.number(), z.number()], { error: "Give two numbers, such as [0, 4095]." })
    .refine(([zero, one]) => zero !== one, { error: "The two ends must differ." })
    .optional(),
});
export type AnalogChannel = z.output<typeof AnalogChannel>;

const SpiName = z
  .string()
  .regex(/^(0|[1-9]\d{0,2})\.(0|[1-9]\d?)$/, { error: 'Give a bus and a select line, such as "0.1".' });
const fewBuses = [(map: object) => Object.keys(map).length <= MAX_BUSES, `Map at most ${MAX_BUSES} buses.`] as const;

const Fields = z.looseObject({
  version: z
    .literal(PROFILE_VERSION, { error: `This Luthier reads version ${PROFILE_VERSION}. Update it for a newer one.` })
    .default(PROFILE_VERSION),
  audio: Audio.prefault({}),
  lines: z.array(Line).max(MAX_LINES).default([]),
  analogIn: z.array(AnalogChannel).max(PIN_COUNTS.analogIn).default([]),
  analogOut: z.array(AnalogChannel).max(PIN_COUNTS.analogOut).default([]),
  /** From the sketch's bus to this machine's. All others stay virtual. */
  i2c: z
    .record(z.string().regex(/^(0|[1-9]\d{0,2})$/), whole(0, 255), { error: 'Map bus numbers, as in { "1": 2 }.' })
    .refine(...fewBuses)
    .default({}),
  spi: z
    .record(SpiName, SpiName, { error: 'Map buses and select lines, as in { "2.1": "0.0" }.' })
    .refine(...fewBuses)
    .default({}),
  /** How often lines and IIO converters are polled, in Hz. */
  lineRate: whole(10, 10000).default(1000),
  iioRate: whole(1, 2000).default(200),
});
export type HardwareProfile = z.output<typeof Fields>;

function checkClashes(profile: HardwareProfile, context: z.RefinementCtx): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: "custom", path, message });
  const claimEach = (list: string, claims: (string | false)[][]): void => {
    const taken = new Set<string>();
    for (const [index, names] of claims.entries()) {
      for (const claim of names.filter((each) => each !== false)) {
        if (taken.has(claim)) refuse([list, index], `${claim} is mapped twice. Remove or change one.`);
        taken.add(claim);
      }
    }
  };

  claimEach(
    "lines",
    profile.lines.map(({ digital, gpio, chip, line }) => [
      digital !== undefined && `Digital channel ${digital}`,
      gpio !== undefined && `GPIO number ${gpio}`,
      `Line ${line} of ${chip}`,
    ]),
  );
  for (const [list, audioChannels] of [
    ["analogIn", profile.audio.inputs],
    ["analogOut", profile.audio.outputs],
  ] as const) {
    claimEach(
      list,
      profile[list].map(({ analog, iio = "the sound device", channel }) => [
        `Analog channel ${analog}`,
        `Channel ${channel} of ${iio}`,
      ]),
    );
    for (const [index, { iio, channel, range = [] }] of profile[list].entries()) {
      if (iio !== undefined) continue;
      if (channel < audioChannels) {
        refuse(
          [list, index, "channel"],
          `The device's channel ${channel} carries audio. Use ${audioChannels} or above.`,
        );
      }
      if (range.some((end) => Math.abs(end) > 1)) refuse([list, index, "range"], "Samples run from -1 to 1.");
    }
  }
}

export const HardwareProfile = Fields.superRefine(checkClashes);

/** The paths of the keys that mean nothing to this version, which may be misspelt. */
export function unknownKeysOf(profile: HardwareProfile): string[] {
  const within = (prefix: string, value: object, { shape }: { shape: object }): string[] =>
    Object.keys(value)
      .filter((key) => !Object.hasOwn(shape, key))
      .map((key) => prefix + key);
  return [
    ...within("", profile, Fields),
    ...within("audio.", profile.audio, Audio),
    ...profile.lines.flatMap((line, index) => within(`lines[${index}].`, line, Line)),
    ...(["analogIn", "analogOut"] as const).flatMap((list) =>
      profile[list].flatMap((channel, index) => within(`${list}[${index}].`, channel, AnalogChannel)),
    ),
  ];
}
