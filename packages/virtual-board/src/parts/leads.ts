import type { BlockFormat } from "@luthier/protocol";
import { drivenPinsOf, linkOf, type PinPart, pinsOf, streamOf } from "@luthier/protocol/files/pin-parts";
import { isOutputOnly, type Pin, parsePin, pinName, pinsOverlap } from "@luthier/protocol/pins/pin";
import type { Lead } from "./model.ts";

export function rateOf({ kind }: Pin, format: BlockFormat): number {
  return kind === "analogIn" ? format.converterSampleRate : format.sampleRate;
}

/** Why `format` has no such pin, if it has none. */
function absenceOf({ kind, channel, address }: Pin, format: BlockFormat): string | undefined {
  const count = format[`${kind}Channels`];
  if (channel < count) {
    if (address === undefined || address < format.multiplexerChannels) return undefined;
    return format.multiplexerChannels === 0
      ? "the multiplexer is off. Turn it on in the settings (-X 8)"
      : `the multiplexer has ${format.multiplexerChannels} addresses. Raise that in the settings (-X 8)`;
  }
  if (kind === "audioIn" || kind === "audioOut") return `the board has ${count} such channels. Use a lower one`;
  const [name, use, channels] = kind === "digital" ? ["digital", "-G 1", "-B 16"] : ["analog", "-N 1", "-C 8"];
  return count === 0
    ? `the ${name} pins are off. Turn them on in the settings (${use})`
    : `there are only ${count} ${name} channels. Raise that in the settings (${channels})`;
}

/** One sentence for each reason why parts are on pins that `format` lacks. */
export function describeMissingPins(parts: readonly PinPart[], format: BlockFormat): string[] {
  const byReason = new Map<string, string[]>();
  for (const part of parts) {
    for (const name of pinsOf(part)) {
      const reason = absenceOf(parsePin(name), format);
      if (reason) byReason.set(reason, [...(byReason.get(reason) ?? []), `"${part.id}" on ${name}`]);
    }
  }
  return [...byReason].map(([reason, places]) => `Nothing reaches ${places.join(", ")}: ${reason}.`);
}

/** The leads that reach an input of `format`. Where several meet at one input, the first has it. */
export function leadsOf(parts: readonly PinPart[], format: BlockFormat): Lead[] {
  const leads: Lead[] = [];
  for (const part of parts) {
    const link = linkOf(part);
    if (link && absenceOf(parsePin(link.from), format)) continue;
    drivenPinsOf(part).forEach((name, lead) => {
      const pin = parsePin(name);
      if (isOutputOnly(pin) || absenceOf(pin, format) || leads.some((other) => pinsOverlap(other.pin, pin))) return;
      leads.push({ part, lead, pin, rate: rateOf(pin, format) });
    });
  }
  return leads;
}

/** The same for as long as a lead can keep its state: its phase, its place in a file. */
export function identityOf({ part, lead, pin, rate }: Lead): string {
  return JSON.stringify([part.id, part.type, lead, rate, linkOf(part) ? pinName(pin) : "", streamOf(part)]);
}
