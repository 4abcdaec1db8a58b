/** Turns a part's model into its sources' settings and changes. */
import type { PinAction } from "@luthier/protocol/files/pin-parts";
import { PART_MODELS } from "./index.ts";
import { bankOf, type Lead, levelChanges, type SourceSettings } from "./model.ts";
import { type Change, Field, Shape } from "./source-table.ts";

export function settingsOf(lead: Lead): SourceSettings {
  return {
    [Field.SHAPE]: Shape.STEADY,
    [Field.BANK]: bankOf(lead.pin),
    [Field.CHANNEL]: lead.pin.channel,
    [Field.ADDRESS]: lead.pin.address ?? -1,
    [Field.RATE]: lead.rate,
    [Field.CONNECTED]: lead.part.connected === false ? 0 : 1,
    [Field.OFFSET]: 0,
    [Field.TARGET]: 0,
    ...PART_MODELS[lead.part.type].settings(lead),
  };
}

/** The level that `action` gives this lead, if any. */
function levelAfter(lead: Lead, action: PinAction): number | undefined {
  const { part } = lead;
  const model = PART_MODELS[part.type];
  const key = model.levelKey ? model.levelKey(lead.lead) : "value";
  if (key === null) return undefined;
  const given = key === "value" ? (action.amplitude ?? action.value) : action[key];
  if (given === undefined) return undefined;
  return model.settings({ ...lead, part: { ...part, [key]: given, amplitude: given } })[Field.TARGET];
}

/** `seconds` is the time that a level takes to arrive, or an encoder to turn. */
export function changesFor(lead: Lead, action: PinAction, seconds: number): Change[] {
  const changes: Change[] = [];
  if (action.connected !== undefined) changes.push([Field.CONNECTED, action.connected ? 1 : 0]);
  changes.push(...(PART_MODELS[lead.part.type].changes?.(lead, action, seconds) ?? []));
  const level = levelAfter(lead, action);
  if (level !== undefined) changes.push(...levelChanges(level, Math.round(seconds * lead.rate)));
  return changes;
}
