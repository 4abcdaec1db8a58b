/** Says in words what a chip's transfers mean, from their bytes alone. */

export interface Meaning {
  meaning: string;
  routine: boolean;
}

/** It follows one chip's transfers in order, since a read means nothing without the write before it. */
export type Decoder = (sent: Uint8Array, received: Uint8Array) => Meaning;

export const routine = (meaning: string): Meaning => ({ meaning, routine: true });
export const notable = (meaning: string): Meaning => ({ meaning, routine: false });

/** The key of `value` in a table of constants, as plain words. */
export function nameIn(table: Readonly<Record<string, number>>, value: number): string | undefined {
  const key = Object.keys(table).find((name) => table[name] === value);
  return key?.toLowerCase().replaceAll("_", " ");
}
