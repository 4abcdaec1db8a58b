/** The functions that every C++ sketch exports: the other half of bela-sdk/core/exports.cpp. */
import { type BlockFormat, type BoardSettings, DEFAULT_SETTINGS, type Regions } from "@luthier/protocol";
import type { StackFrame } from "@luthier/protocol/sketch-report";
import type { SketchBlock } from "../../interfaces/block.ts";

export const Phase = { LOADING: 0, CONFIGURED: 1, STARTED: 2, FINISHED: 3 } as const;

export interface Outcome {
  /** What `main` returned, or `exit` was given. */
  status: number;
  exitCalled: number;
  setupRefused: number;
  /** If an exception or a crash is what ended it. */
  failure?: { message: string; frames(): Promise<StackFrame[]> };
}

export interface KeptSizes {
  name: string;
  /** Anything but a vector is one element. */
  isVector: boolean;
  elementBytes: number;
  count: number;
  capacity: number;
}

const SETTING_NAMES = [
  ...["periodSize", "sampleRate", "useAnalog", "useDigital", "analogInChannels", "analogOutChannels"],
  ...["digitalChannels", "disabledDigitalChannels", "audioExpanderInputs", "audioExpanderOutputs"],
  ...["multiplexerChannels", "interleave", "analogOutputsPersist", "uniformSampleRate", "detectUnderruns"],
] as (keyof BoardSettings)[];

/** The members of `BlockDescription`, in order. */
export const BUFFER_NAMES = [
  "audioIn",
  "audioOut",
  "analogIn",
  "analogOut",
  "digital",
  "multiplexerAnalogIn",
  "status",
] as const;
export const FORMAT_NAMES = [
  ...["audioFrames", "audioInChannels", "audioOutChannels", "sampleRate"],
  ...["analogFrames", "analogInChannels", "analogOutChannels", "analogSampleRate"],
  ...["digitalFrames", "digitalChannels", "digitalSampleRate", "multiplexerChannels"],
] as (keyof BlockFormat)[];

export const SETTING_COUNT = SETTING_NAMES.length;
export const NO_THREAD = "The system refused a thread for the sketch. Close some programs and run it again.";

export function settingsOf(values: Int32Array): BoardSettings {
  const chosen = SETTING_NAMES.map((name, index) => [
    name,
    typeof DEFAULT_SETTINGS[name] === "boolean" ? values[index] !== 0 : values[index],
  ]);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(chosen) };
}

export function keptSizesOf(name: string, sizes: Float64Array): KeptSizes {
  return { name, elementBytes: sizes[0]!, count: sizes[1]!, capacity: sizes[2]!, isVector: sizes[3] !== 0 };
}

/** One loaded build, of either toolchain. Loading runs none of the sketch's code. */
export interface SketchLibrary {
  readonly hasOwnMain: boolean;
  /** These four allocate nothing, and need no `this`. */
  readonly render: () => void;
  readonly phase: () => number;
  readonly hasFailed: () => number;
  readonly saveKept: () => void;
  /** Before `start`: an exception that nothing catches is to end this build alone, and not the engine. */
  surviveExceptions(): void;
  /** Starts the thread that runs the global constructors and `main`. */
  start(regions: Regions, argv: string[], offline: boolean, priority: number): void;
  /** What the sketch gave `Bela_initAudio`. */
  readSettings(): BoardSettings;
  open(block: SketchBlock): void;
  begin(): void;
  /** The memory in which an address in its debugging information is an offset. */
  image(): ArrayBufferLike;
  listKept(): KeptSizes[];
  /** `slot` must be the whole of some shared memory, and live as long as the library. */
  setKeptSlot(index: number, slot: Uint8Array, elements: number): void;
  /** False if the build whose slot this is could not save the variable. */
  restoreKept(index: number, slot: Uint8Array): boolean;
  stop(): void;
  /** Once the phase is `FINISHED`: unloads the build, unless one of its threads could not be ended. */
  close(): Outcome;
}
