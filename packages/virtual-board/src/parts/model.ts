import type { PartOfType, PinAction, PinPart, PinPartType } from "@luthier/protocol/files/pin-parts";
import { isAudio, type Pin } from "@luthier/protocol/pins/pin";
import { Bank, type Change, Field } from "./source-table.ts";

/** One of the pins that a part drives. `lead` is its place among them. */
export interface Lead<Part = PinPart> {
  part: Part;
  lead: number;
  pin: Pin;
  rate: number;
}

/** A source's row as wiring.json describes it, by field. `TARGET` is the level that it starts with. */
export type SourceSettings = Readonly<Record<number, number>>;

/** What one type of part puts on its pins, and what playing it changes. */
export interface PartModel<Type extends PinPartType> {
  /** Where its source differs from a steady level of 0. */
  settings(lead: Lead<PartOfType<Type>>): SourceSettings;
  /** A hand glides a smooth part to its level, and holds a contact down long enough for a debouncer. */
  readonly motion: "smooth" | "contact" | "instant";
  /** The key of an action that sets this lead's level, where that is not `value`; null if none does. */
  levelKey?(lead: number): Exclude<keyof PinAction, "connected"> | null;
  /** What an action does besides that. `seconds` is the time that it takes. */
  changes?(lead: Lead<PartOfType<Type>>, action: PinAction, seconds: number): Change[];
}

export function bankOf(pin: Pin): number {
  if (isAudio(pin)) return Bank.AUDIO;
  return pin.kind === "digital" ? Bank.DIGITAL : Bank.ANALOG;
}

export function levelChanges(level: number, glideFrames: number): Change[] {
  const glide: Change[] = [
    [Field.TARGET, level],
    [Field.GLIDE, glideFrames],
  ];
  return glideFrames > 0 ? glide : [...glide, [Field.LEVEL, level]];
}

/** The level of a signal source, and what it swings around. */
export function signalLevel(
  part: { offset?: number; amplitude?: number },
  pin: Pin,
  defaults: { amplitude: number },
): SourceSettings {
  return {
    [Field.OFFSET]: part.offset ?? (isAudio(pin) ? 0 : 0.5),
    [Field.TARGET]: part.amplitude ?? defaults.amplitude,
  };
}

export function steadyLevel({ part }: Lead<{ value?: number }>): SourceSettings {
  return { [Field.TARGET]: part.value ?? 0 };
}

export function contactLevel({ part }: Lead<{ value?: number; activeLow?: boolean }>): SourceSettings {
  return { [Field.OFFSET]: part.activeLow ? 1 : 0, [Field.TARGET]: (part.activeLow ? -1 : 1) * (part.value ?? 0) };
}
