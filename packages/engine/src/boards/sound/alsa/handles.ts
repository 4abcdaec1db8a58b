import type { Pcm } from "./library.ts";

export interface Handles {
  playback: Pcm;
  capture: Pcm | undefined;
  /** Both directions start and stop as one. */
  linked: boolean;
}

export const HANDLES_BYTES = 24;

export function readHandles(memory: SharedArrayBuffer): Handles {
  const [playback, capture, linked] = new BigUint64Array(memory);
  return { playback: playback!, capture: capture || undefined, linked: linked === 1n };
}

export function writeHandles(memory: SharedArrayBuffer, { playback, capture = 0n, linked }: Handles): void {
  new BigUint64Array(memory).set([playback, capture, BigInt(linked)]);
}
