/** wiring.json: what is plugged into the virtual board. */
import { z } from "zod";
import { type Pin, parsePin, pinsOverlap } from "../pins/pin.ts";
import { drivenPinsOf, isPinPart, linkOf, PIN_PART_SCHEMAS, type PinPart, streamOf } from "./pin-parts.ts";
import { findSensorClashes, SENSOR_PART_SCHEMAS } from "./sensor-parts.ts";

export const WIRING_FILE = "wiring.json";
export const MAX_PARTS = 256;
/** Each of these streams through a buffer of its own. */
const MAX_STREAMED_PARTS = 16;

const PART_SCHEMAS = [...PIN_PART_SCHEMAS, ...SENSOR_PART_SCHEMAS] as const;

export const Part = z.discriminatedUnion("type", PART_SCHEMAS, {
  error: ({ input }) => {
    const type = (input as { type?: unknown } | null)?.type;
    const problem = type === undefined ? "A part needs a type" : `There is no part type ${JSON.stringify(type)}`;
    return `${problem.slice(0, 80)}. Use one of: ${PART_SCHEMAS.map(({ shape }) => shape.type.value).join(", ")}.`;
  },
});
export type Part = z.infer<typeof Part>;

export const FormatVersion = z.literal(1, {
  error: ({ input }) =>
    typeof input === "number" && input > 1
      ? `This file has version ${input}, and this Luthier reads version 1. Update Luthier.`
      : 'Write "version": 1.',
});

/** A list whose length is checked before its items, so that refusing a huge one is quick. */
export function listOfAtMost<Item extends z.ZodType>(
  most: number,
  name: string,
  item: Item,
): z.ZodType<z.output<Item>[]> {
  const tooMany = `There are more than ${most} ${name}. Remove some.`;
  return z.preprocess(
    (list, context) => {
      if (Array.isArray(list) && list.length > most) context.addIssue({ code: "custom", message: tooMany });
      return list;
    },
    z.array(item, `Write "${name}" as a list: [ ... ].`).max(most, tooMany),
  );
}

interface Clash {
  index: number;
  message: string;
}

function findDuplicateIds(parts: readonly Part[]): Clash[] {
  return parts.flatMap(({ id }, index) =>
    parts.findIndex((other) => other.id === id) < index
      ? [{ index, message: `Two parts are called "${id}". Give each its own id.` }]
      : [],
  );
}

/** Two wires into one pin are let through: that joins two outputs, which `findHazards` warns of. */
function findSharedInputs(parts: readonly Part[]): Clash[] {
  const clashes: Clash[] = [];
  const taken: { pin: Pin; part: PinPart }[] = [];
  parts.forEach((part, index) => {
    if (!isPinPart(part)) return;
    for (const name of drivenPinsOf(part)) {
      const pin = parsePin(name);
      const holder = taken.find((each) => pinsOverlap(each.pin, pin))?.part;
      if (!holder) taken.push({ pin, part });
      else if (holder === part) clashes.push({ index, message: `"${part.id}" uses ${name} twice. Use another pin.` });
      else if (!linkOf(holder) || !linkOf(part)) {
        clashes.push({ index, message: `"${holder.id}" and "${part.id}" both drive ${name}. Move one to a free pin.` });
      }
    }
  });
  return clashes;
}

function findExcessStreams(parts: readonly Part[]): Clash[] {
  const excess = parts.filter((part) => isPinPart(part) && streamOf(part))[MAX_STREAMED_PARTS];
  const message = `There are more than ${MAX_STREAMED_PARTS} audio files and microphones. Remove some.`;
  return excess ? [{ index: parts.indexOf(excess), message }] : [];
}

export const Wiring = z
  .looseObject({
    version: FormatVersion,
    parts: listOfAtMost(MAX_PARTS, "parts", Part).describe("What is plugged into the virtual board."),
  })
  .superRefine(
    ({ parts }, context) => {
      for (const find of [findDuplicateIds, findSharedInputs, findSensorClashes, findExcessStreams]) {
        for (const { index, message } of find(parts)) {
          context.addIssue({ code: "custom", path: ["parts", index], message });
        }
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  );
export type Wiring = z.infer<typeof Wiring>;

export const NO_WIRING: Wiring = { version: 1, parts: [] };

export function pinPartsOf({ parts }: Wiring): PinPart[] {
  return parts.filter(isPinPart);
}
