/** The parts of wiring.json that plug into pins. Each type is defined in parts/kinds. */
import type { z } from "zod";
import { PART_KINDS } from "../parts/index.ts";
import { MAX_ID_LENGTH } from "../parts/keys.ts";
import type { PartKind, Stream } from "../parts/kind.ts";

export { MAX_ID_LENGTH, PartId, PinAction, pinActionShape } from "../parts/keys.ts";

type PinPartSchema = (typeof PART_KINDS)[number]["schema"];
export const PIN_PART_SCHEMAS = PART_KINDS.map(({ schema }) => schema) as [PinPartSchema, ...PinPartSchema[]];

export type PinPart = z.infer<PinPartSchema>;
export type PinPartType = PinPart["type"];
export type PartOfType<Type extends PinPartType> = Extract<PinPart, { type: Type }>;

type AnyKind = PartKind<PinPart> & { schema: PinPartSchema };
const KINDS = new Map<string, AnyKind>(PART_KINDS.map((kind) => [kind.schema.shape.type.value, kind]));

/** Give it only parts of that type. */
export function partKind(type: PinPartType): AnyKind {
  return KINDS.get(type)!;
}

export function isPinPart(part: { type: string }): part is PinPart {
  return KINDS.has(part.type);
}

/** Every pin that the part touches; a wire's are `from`, then `to`. */
export function pinsOf(part: PinPart): string[] {
  return partKind(part.type).pins(part);
}

/** The pins on which the part puts a voltage. */
export function drivenPinsOf(part: PinPart): string[] {
  return partKind(part.type).drivenPins?.(part) ?? pinsOf(part);
}

/** The pins that the part joins, if it carries one's volts to the other. */
export function linkOf(part: PinPart): { from: string; to: string } | undefined {
  return partKind(part.type).link?.(part);
}

export function streamOf(part: PinPart): Stream | undefined {
  return partKind(part.type).stream?.(part);
}

/** Keys that we do not know are kept, so a misspelt one would pass in silence. This finds those that look like ours. */
export function describeMisspeltKeys(part: PinPart): string[] {
  const known = Object.keys(partKind(part.type).schema.shape);
  const start = (key: string): string => key.slice(0, 3).toLowerCase();
  const letters = (key: string): string => [...key].sort().join("");
  return Object.keys(part)
    .filter((key) => key.length <= MAX_ID_LENGTH && !known.includes(key))
    .flatMap((key) => {
      const meant = known.find(
        (each) => !(each in part) && (start(each) === start(key) || letters(each) === letters(key)),
      );
      return meant ? [`In wiring.json, "${key}" of "${part.id}" has no effect. Did you mean "${meant}"?`] : [];
    });
}
