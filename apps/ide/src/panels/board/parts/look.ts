import type { PartOfType, PinPart, PinPartType } from "@luthier/protocol/files/pin-parts";
import type { ReactNode } from "react";
import type { FaceProps } from "./face.ts";
import type { Placement } from "./placement.ts";

/** A key of the part, and its label. It is a number unless `choices` are given. */
export type Setting = [key: string, label: string, choices?: readonly string[] | "flag" | "sound"];

export const START: Setting = ["value", "Starts at"];
export const PULL_UP: Setting = ["activeLow", "Reads 0 when closed (pull-up)", "flag"];
export const FREQUENCY: Setting = ["frequency", "Frequency, Hz"];
export const LEVELS: Setting[] = [
  ["amplitude", "Amplitude"],
  ["offset", "Offset"],
];

/** How the page offers, draws and sets up one type of part. */
export interface PartLook<Type extends PinPartType> {
  readonly label: string;
  /** The start of a new one's id. */
  readonly stem: string;
  /** How to play it. */
  readonly hint: string;
  readonly placement: Placement;
  readonly settings?: readonly Setting[];
  Face(props: FaceProps<Type>): ReactNode;
  /** Shown under its name. */
  readout?(part: PartOfType<Type>): ReactNode;
  /** The keys that a new one on these pins starts with. */
  extras?(pins: readonly string[]): Record<string, unknown>;
  /** Asks for whatever else a new one needs. Undefined gives it up. */
  complete?(part: PartOfType<Type>): Promise<PinPart | undefined>;
  added?(): Promise<void>;
}

export function levelReadout({ value = 0 }: { value?: number }): string {
  return value.toFixed(2);
}

export function contactReadout({ value, activeLow }: { value?: number; activeLow?: boolean }): number {
  return Number(Boolean(value) !== Boolean(activeLow));
}
