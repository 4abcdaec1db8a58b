/** Finds pins for parts. */

import { type BlockFormat, blockFormat, DEFAULT_SETTINGS, UserError } from "@luthier/protocol";
import { isPinPart, type PinPart, type PinPartType, pinsOf } from "@luthier/protocol/files/pin-parts";
import type { Part } from "@luthier/protocol/files/wiring";
import { multiplexedPins, type PinKind, parsePin, pinName, pinsOfKind, pinsOverlap } from "@luthier/protocol/pins/pin";
import { PART_LOOKS } from "./parts/looks.ts";

export type PinCounts = Pick<BlockFormat, `${PinKind}Channels` | "multiplexerChannels">;
export const DEFAULT_PINS: PinCounts = blockFormat(DEFAULT_SETTINGS);

export function pinChoices(kinds: readonly PinKind[], counts: PinCounts): string[] {
  return kinds
    .flatMap((kind) => [
      ...pinsOfKind(kind, counts[`${kind}Channels`]),
      ...(kind === "analogIn" ? multiplexedPins(counts.multiplexerChannels) : []),
    ])
    .map(pinName);
}

export function partsOn(name: string, parts: readonly Part[]): PinPart[] {
  const pin = parsePin(name);
  return parts.filter(isPinPart).filter((part) => pinsOf(part).some((each) => pinsOverlap(parsePin(each), pin)));
}

export function freeId(stem: string, parts: readonly Part[]): string {
  let id = stem;
  for (let number = 2; parts.some((part) => part.id === id); number++) id = `${stem}${number}`;
  return id;
}

/** A new part on free pins, starting at `first` if that is given. */
export function createPart(type: PinPartType, parts: readonly Part[], counts: PinCounts, first?: string): PinPart {
  const { label, stem, placement, extras } = PART_LOOKS[type];
  const pins = first === undefined ? [] : [first];
  while (pins.length < placement.leads.length) {
    const choices = pinChoices(placement.kindsAfter(pins), counts);
    const after = choices.indexOf(pins.at(-1) ?? "") + 1;
    const free = [...choices.slice(after), ...choices].find(
      (name) => partsOn(name, parts).length === 0 && !pins.some((pin) => pinsOverlap(parsePin(pin), parsePin(name))),
    );
    if (free === undefined) throw new UserError(`${label}: too few pins are free. Remove another part first.`);
    pins.push(free);
  }
  const keys = placement.keys(placement.arrange?.(pins) ?? pins);
  return { id: freeId(stem, parts), type, ...keys, ...extras?.(pins) } as PinPart;
}

/** The keys that move a part's first lead to `name`; for a wire, the end that fits there. */
export function keysToMove(part: PinPart, name: string): Record<string, unknown> {
  return PART_LOOKS[part.type].placement.keysToMove(name, pinsOf(part).length);
}

/** As the diagram prints it: "A0" for analogIn0. */
export function shortPinName(name: string): string {
  const prefix = { analogIn: "A", analogOut: "AO", digital: "D", audioIn: "In", audioOut: "Out" }[parsePin(name).kind];
  return name.replace(/^\D+/, prefix);
}
