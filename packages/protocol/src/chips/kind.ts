import type { z } from "zod";

/** What every layer knows of one type of chip on a bus. One whose schema has the key `spi` can be on SPI too. */
export interface ChipKind<Part> {
  /** Such as "Trill". */
  readonly family: string;
  /** Such as "Trill Square", where the family has several. */
  title?(part: Part): string;
  /** One of each that can be added, without its bus. */
  readonly variants: readonly Part[];
  /** The addresses that its pads or straps can select. The first is the default. */
  addresses(part: Part): number[];
  /** The pin by which it calls for attention: the key that gives its GPIO line, and its name on the board. */
  readonly output: { key: string; name: string; isPulledUp?: boolean };
  /** Whether a driver that writes these bytes is looking for this chip, if that can be told. */
  isSoughtBy?(sent: Uint8Array): boolean;
}

export function defineChip<Schema extends z.ZodObject>(
  schema: Schema,
  kind: ChipKind<z.infer<Schema>>,
): ChipKind<z.infer<Schema>> & { schema: Schema } {
  return { schema, ...kind };
}

export function addressRange(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}
