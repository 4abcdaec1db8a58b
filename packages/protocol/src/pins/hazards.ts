import { drivenPinsOf, linkOf, type PinPart } from "../files/pin-parts.ts";
import { isOutputOnly, parsePin, pinsOverlap } from "./pin.ts";

/** Wiring that the virtual board survives and a real one might not. */
export interface Hazard {
  part: string;
  pins: string[];
  message: string;
}

function wireHazard(wire: { from: string; to: string }, earlier: readonly PinPart[]): string | undefined {
  const [from, to] = [parsePin(wire.from), parsePin(wire.to)];
  if (wire.from === wire.to) return undefined;
  if (isOutputOnly(to)) return `joins two outputs, ${wire.from} and ${wire.to}. Lead it to an input.`;
  const rival = earlier
    .flatMap((part) => linkOf(part) ?? [])
    .find((other) => other.from !== wire.from && pinsOverlap(parsePin(other.to), to));
  if (rival) {
    return `joins two outputs, ${rival.from} and ${wire.from}, at ${wire.to}. Give each its own input.`;
  }
  if (from.kind === "analogOut" && to.kind === "digital") {
    return `puts up to 5 V from ${wire.from} on ${wire.to}, which takes 3.3 V at most. Use a voltage divider.`;
  }
  if (from.kind === "analogOut" && to.kind === "audioIn") {
    return `puts up to 5 V from ${wire.from} on ${wire.to}, a line input. Use a voltage divider.`;
  }
  if (from.kind === "audioOut" && to.kind !== "audioIn") {
    return `takes ${wire.to} below 0 V, as audio swings both ways. Use a capacitor and a bias.`;
  }
  return undefined;
}

/** `outputs` has a bit set for each digital pin that the running sketch drives. */
export function findHazards(parts: readonly PinPart[], outputs = 0): Hazard[] {
  const isDriven = (name: string): boolean => {
    const pin = parsePin(name);
    return pin.kind === "digital" && ((outputs >> pin.channel) & 1) === 1;
  };
  return parts.flatMap((part, index): Hazard[] => {
    const hazard = (pins: string[], harm: string): Hazard[] => [
      { part: part.id, pins, message: `On a real board, "${part.id}" ${harm}` },
    ];
    const wire = linkOf(part);
    if (!wire) {
      const pins = drivenPinsOf(part).filter(isDriven);
      return pins[0] ? hazard(pins, `shorts ${pins[0]}, which the sketch drives. Make that pin an INPUT.`) : [];
    }
    const pins = [wire.from, wire.to];
    const harm = wireHazard(wire, parts.slice(0, index));
    if (harm) return hazard(pins, harm);
    const bothDrive = wire.from !== wire.to && isDriven(wire.to) && isDriven(wire.from);
    return bothDrive ? hazard(pins, `joins two outputs, ${wire.from} and ${wire.to}. Make one an INPUT.`) : [];
  });
}
