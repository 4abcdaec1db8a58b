/** A scenario: what a player does, in seconds of board time. */
import { z } from "zod";
import { isMidiEvent, MidiEvent } from "./midi-events.ts";
import { isPinPart, PartId, partKind, pinActionShape } from "./pin-parts.ts";
import { sensorActionShape } from "./sensor-parts.ts";
import { FormatVersion, listOfAtMost, type Part, type Wiring } from "./wiring.ts";

export const MAX_EVENTS = 100_000;
const MAX_RAMP_SECONDS = 3600;
const MAX_NAMED_PARTS = 12;
const AT_ADVICE = "Give the time in seconds, 0 or more.";

/** An event is for a part or is MIDI. One object serves both, since a union's errors cannot say which was meant. */
export const ScenarioEvent = z
  .looseObject({
    at: z.number(AT_ADVICE).nonnegative(AT_ADVICE).describe("Seconds since the first rendered frame."),
    part: PartId.describe("The id of a part in wiring.json.").optional(),
    ...sensorActionShape,
    ...pinActionShape,
    over: z.number().min(0).max(MAX_RAMP_SECONDS).describe("Seconds in which to glide to the new level.").optional(),
    midi: MidiEvent.shape.midi.optional(),
    port: MidiEvent.shape.port,
  })
  .refine(
    (event) => (event.part === undefined) !== (event.midi === undefined),
    'An event needs either "part", the id of a part in wiring.json, or "midi".',
  );
export type ScenarioEvent = z.infer<typeof ScenarioEvent>;

export const Scenario = z.looseObject({
  version: FormatVersion,
  events: listOfAtMost(MAX_EVENTS, "events", ScenarioEvent),
});
export type Scenario = z.infer<typeof Scenario>;

const SENSOR_ACTIONS = Object.keys(sensorActionShape);
const ALL_ACTIONS = [...SENSOR_ACTIONS, ...Object.keys(pinActionShape)];

function describeMissingPart(id: string | undefined, { parts }: Wiring): string {
  if (parts.length === 0) return `There is no part "${id}", as nothing is wired. Add it to wiring.json.`;
  const named = parts.slice(0, MAX_NAMED_PARTS).map((part) => `"${part.id}"`);
  if (parts.length > MAX_NAMED_PARTS) named.push("others");
  return `There is no part "${id}" in wiring.json, which has ${named.join(", ")}. Use one of those, or add it.`;
}

function describeWrongAction(event: ScenarioEvent, part: Part): string | undefined {
  const allowed: readonly string[] = isPinPart(part) ? partKind(part.type).actions : SENSOR_ACTIONS;
  const given = ALL_ACTIONS.filter((key) => event[key] !== undefined);
  const wrong = given.find((key) => !allowed.includes(key));
  if (given.length > 0 && wrong === undefined) return undefined;
  const subject = `the ${part.type} "${part.id}"`;
  if (allowed.length === 0) return `Nothing can be done to ${subject}. Remove this event.`;
  const problem = wrong ? `"${wrong}" does not apply to ${subject}` : `This does nothing to ${subject}`;
  return `${problem}. Give ${allowed.map((key) => `"${key}"`).join(" or ")}.`;
}

/** The first event that `wiring` cannot play, and why. */
export function findUnplayableEvent(
  { events }: Scenario,
  wiring: Wiring,
): { index: number; message: string } | undefined {
  const parts = new Map<unknown, Part>(wiring.parts.map((part) => [part.id, part]));
  for (const [index, event] of events.entries()) {
    if (isMidiEvent(event as object)) continue;
    const part = parts.get(event.part);
    const message = part ? describeWrongAction(event, part) : describeMissingPart(event.part, wiring);
    if (message) return { index, message };
  }
  return undefined;
}

/** `Scenario`, also checked against a wiring, so that `parseJsonFile` gives the line of an unplayable event. */
export function scenarioFor(wiring: Wiring): z.ZodType<Scenario> {
  return Scenario.superRefine(
    (scenario, context) => {
      const found = findUnplayableEvent(scenario, wiring);
      if (found) context.addIssue({ code: "custom", path: ["events", found.index], message: found.message });
    },
    { when: ({ issues }) => issues.length === 0 },
  );
}
