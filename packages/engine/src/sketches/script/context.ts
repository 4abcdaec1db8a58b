import { applyBelaOptions, type BoardSettings, DEFAULT_SETTINGS } from "@luthier/protocol";
import type { BelaContext, BelaInitSettings } from "@luthier/runtime";
import type { SketchBlock } from "../../interfaces/block.ts";
import type { SketchEnvironment } from "../../interfaces/sketch.ts";
import { contextFlags } from "../context-flags.ts";
import type { SketchModule } from "./module.ts";

export type MutableContext = { -readonly [Key in keyof BelaContext]: BelaContext[Key] };

export function makeContext(block: SketchBlock, { projectName, offline }: SketchEnvironment): MutableContext {
  const { format, digital } = block;
  // A number that came through a message may be boxed although whole, which would slow every use of it.
  const whole = (value: number): number => value | 0;
  return {
    audioIn: block.audioIn,
    audioOut: block.audioOut,
    analogIn: block.analogIn,
    analogOut: block.analogOut,
    digital: new Uint32Array(digital.buffer, digital.byteOffset, digital.length),
    audioFrames: whole(format.audioFrames),
    audioInChannels: whole(format.audioInChannels),
    audioOutChannels: whole(format.audioOutChannels),
    audioSampleRate: format.sampleRate,
    analogFrames: whole(format.analogFrames),
    analogInChannels: whole(format.analogInChannels),
    analogOutChannels: whole(format.analogOutChannels),
    analogSampleRate: format.analogSampleRate,
    digitalFrames: whole(format.digitalFrames),
    digitalChannels: whole(format.digitalChannels),
    digitalSampleRate: format.digitalSampleRate,
    audioFramesElapsed: 0,
    multiplexerChannels: whole(format.multiplexerChannels),
    multiplexerStartingChannel: 0,
    multiplexerAnalogIn: block.multiplexerAnalogIn,
    audioExpanderEnabled: (format.audioExpanderInputs | (format.audioExpanderOutputs << 16)) >>> 0,
    flags: contextFlags(format, offline),
    projectName,
    underrunCount: 0,
  };
}

const SETTING_NAMES: Record<keyof BelaInitSettings, keyof BoardSettings> = {
  periodSize: "periodSize",
  useAnalog: "useAnalog",
  useDigital: "useDigital",
  numAnalogInChannels: "analogInChannels",
  numAnalogOutChannels: "analogOutChannels",
  numDigitalChannels: "digitalChannels",
  numMuxChannels: "multiplexerChannels",
  audioExpanderInputs: "audioExpanderInputs",
  audioExpanderOutputs: "audioExpanderOutputs",
  disabledDigitalChannels: "disabledDigitalChannels",
  interleave: "interleave",
  analogOutputsPersist: "analogOutputsPersist",
  uniformSampleRate: "uniformSampleRate",
  detectUnderruns: "detectUnderruns",
};

/** As on Bela: the defaults, then the sketch's `Bela_userSettings`, then the command line. */
export function resolveSettings(module: SketchModule, args: readonly string[]): BoardSettings {
  const names = Object.entries(SETTING_NAMES);
  const asked = Object.fromEntries(names.map(([bela, ours]) => [bela, DEFAULT_SETTINGS[ours]]));
  module.Bela_userSettings?.(asked as unknown as BelaInitSettings);
  const changes = names.map(([bela, ours]) => {
    return [ours, typeof DEFAULT_SETTINGS[ours] === "boolean" ? Boolean(asked[bela]) : Number(asked[bela])];
  });
  return applyBelaOptions({ ...DEFAULT_SETTINGS, ...Object.fromEntries(changes) }, args);
}
