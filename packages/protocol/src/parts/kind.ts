import { z } from "zod";
import type { PinAction } from "./keys.ts";

/** Sound that reaches a part's pin from outside the audio thread: from a file of the project, or from a page. */
export type Stream = { from: "file"; file: string; channel: number; loop: boolean } | { from: "page" };

/** What every layer knows of one type of part on pins. */
export interface PartKind<Part> {
  /** What a player or a scenario can do to it. */
  readonly actions: readonly (keyof PinAction)[];
  /** Those that are over once they have happened, as a strike or a turn is. */
  readonly fleeting?: readonly (keyof PinAction)[];
  /** It springs back when it is let go. */
  readonly isMomentary?: boolean;
  /** What it does about a key that wiring.json leaves out. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** Every pin that it touches. */
  pins(part: Part): string[];
  /** The pins on which it puts a voltage, if those are not all of them. */
  drivenPins?(part: Part): string[];
  /** For one that carries one pin's volts to another. */
  link?(part: Part): { from: string; to: string };
  stream?(part: Part): Stream;
}

export function partSchema<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  description: string,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape, z.core.$loose> {
  return z.looseObject({ type: z.literal(type).describe(description), ...shape });
}

export function definePart<Schema extends z.ZodObject>(
  schema: Schema,
  kind: PartKind<z.infer<Schema>>,
): PartKind<z.infer<Schema>> & { schema: Schema } {
  return { schema, ...kind };
}

export const onePin = ({ pin }: { pin: string }): string[] => [pin];
