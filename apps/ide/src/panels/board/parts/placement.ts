import { type PinKind, parsePin, pinName } from "@luthier/protocol/pins/pin";

type Keys = Record<string, unknown>;

export const SENSING = ["analogIn", "digital"] as const;
export const CONTACT = ["digital", "analogIn"] as const;
export const SOUNDING = ["audioIn", "analogIn", "digital"] as const;

export interface PartLead {
  label: string;
  /** The kinds of pin that it takes, the most usual first. */
  kinds: readonly PinKind[];
  isOptional?: boolean;
}

/** Which pins a type of part can be on, and how wiring.json says so. */
export interface Placement {
  readonly leads: readonly PartLead[];
  /** Whether a new one can start at this pin. `isDriven` says that another part puts a voltage there. */
  suits(pin: string, isDriven: boolean): boolean;
  /** The kinds of pin for a new one's next lead. */
  kindsAfter(chosen: readonly string[]): readonly PinKind[];
  /** Puts the pins that were chosen for a new one in the order of its leads. */
  arrange?(chosen: readonly string[]): readonly string[];
  /** The keys that put it on these pins. */
  keys(pins: readonly string[]): Keys;
  /** The keys that move one that has this many pins to `pin`. */
  keysToMove(pin: string, count: number): Keys;
}

/** For a part with the key `pin` or, if its leads are named, `pins`. */
export function inARow(kinds: readonly PinKind[], leads?: readonly Omit<PartLead, "kinds">[]): Placement {
  const keys: Placement["keys"] = (pins) => (leads ? { pins } : { pin: pins[0] });
  return {
    leads: (leads ?? [{ label: "Pin" }]).map((lead) => ({ ...lead, kinds })),
    suits: (pin, isDriven) => !isDriven && kinds.includes(parsePin(pin).kind),
    kindsAfter: () => kinds,
    keys,
    keysToMove(pin, count) {
      const { kind, channel } = parsePin(pin);
      return keys(Array.from({ length: count }, (_, lead) => pinName({ kind, channel: channel + lead })));
    },
  };
}
