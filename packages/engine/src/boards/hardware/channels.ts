/** Works out which of a sketch's channels are real, from the profile, the sketch's settings and the device. */
import { type BlockFormat, type BoardSettings, type RunPlan, UserError } from "@luthier/protocol";
import { drivenPinsOf } from "@luthier/protocol/files/pin-parts";
import { pinPartsOf, type Wiring } from "@luthier/protocol/files/wiring";
import { periodFor } from "@luthier/protocol/hardware/defaults";
import type { AnalogChannel, HardwareProfile } from "@luthier/protocol/hardware/profile";
import { type PinKind, parsePin } from "@luthier/protocol/pins/pin";
import type { Agreement, DeviceRequest } from "../sound/agreement.ts";
import { defaultBackEnd } from "../sound/back-ends.ts";
import type { Routes } from "../sound/routing.ts";

export const maskOf = (channels: number[]): number => channels.reduce((mask, channel) => mask | (1 << channel), 0);
const onDevice = (list: AnalogChannel[]): AnalogChannel[] => list.filter(({ iio }) => iio === undefined);
export const onConverters = (list: AnalogChannel[]): AnalogChannel[] => list.filter(({ iio }) => iio !== undefined);

/** The profile without what the sketch has turned off, or an input file has taken over. */
export function usedPartOf(profile: HardwareProfile, format: BlockFormat, { inputs }: RunPlan): HardwareProfile {
  const isOn = (digital: number): boolean =>
    digital < format.digitalChannels && ((format.disabledDigitalChannels >> digital) & 1) === 0;
  return {
    ...profile,
    lines: profile.lines.flatMap((line) => {
      if (line.digital === undefined || isOn(line.digital)) return [line];
      // Bela's users disable a channel to leave its pin to something else.
      return line.gpio === undefined || line.digital < format.digitalChannels ? [] : [{ ...line, digital: undefined }];
    }),
    analogIn: profile.analogIn.filter(({ analog }) => analog < format.analogInChannels && !inputs?.analog),
    analogOut: profile.analogOut.filter(({ analog }) => analog < format.analogOutChannels),
  };
}

export function deviceRequestFor(
  { audio, analogIn, analogOut }: HardwareProfile,
  settings: BoardSettings,
): DeviceRequest {
  const enough = (audioChannels: number, list: AnalogChannel[]): number =>
    Math.max(audioChannels, ...onDevice(list).map(({ channel }) => channel + 1));
  const records = audio.capture || onDevice(analogIn).length > 0;
  return {
    backEnd: audio.backEnd ?? defaultBackEnd(),
    playback: { device: audio.device, channels: enough(audio.outputs, analogOut) },
    capture: records
      ? { device: audio.captureDevice ?? audio.device, channels: enough(audio.inputs, analogIn) }
      : undefined,
    sampleRate: audio.sampleRate ?? settings.sampleRate,
    period: periodFor(audio, settings.periodSize),
    periods: audio.periods,
    blockFrames: settings.periodSize,
  };
}

export function routesFor(profile: HardwareProfile, { capture, playback }: Agreement, { inputs }: RunPlan): Routes {
  const spare = (list: AnalogChannel[], present: number, kind: string): AnalogChannel[] => {
    const beyond = onDevice(list).find(({ channel }) => channel >= present);
    if (!beyond) return onDevice(list);
    throw new UserError(
      `The profile puts analog ${kind} ${beyond.analog} on the sound device's channel ${beyond.channel}, but it has ${present} ${kind}s. Correct the profile.`,
    );
  };
  const { audio } = profile;
  return {
    audioIn: audio.capture && !inputs?.audio ? Math.min(audio.inputs, capture?.channels ?? 0) : 0,
    audioOut: Math.min(audio.outputs, playback.channels),
    analogIn: spare(profile.analogIn, capture?.channels ?? 0, "input"),
    analogOut: spare(profile.analogOut, playback.channels, "output"),
  };
}

/** The virtual parts that are on inputs where hardware is. `real` has a bit for each such channel. */
export function describeShadowedParts(wiring: Wiring, real: Partial<Record<PinKind, number>>): string | undefined {
  const places = pinPartsOf(wiring).flatMap((part) =>
    drivenPinsOf(part)
      .filter((name) => ((real[parsePin(name).kind] ?? 0) >> parsePin(name).channel) & 1)
      .map((name) => `"${part.id}" on ${name}`),
  );
  if (places.length === 0) return undefined;
  return `Hardware takes the place of ${places.join(", ")}. Unmap a channel in the profile to play its virtual part.`;
}
