/** Where a sample lies in a word that is wider than it. The standard says at the top, but ALSA's tools use the bottom. */
import type { ByteSource } from "./decoder.ts";
import type { PcmLayout } from "./pcm.ts";

/** Which readings a file's words allow. */
export interface Padding {
  /** The spare bits at the bottom are all zero. */
  top: boolean;
  /** The spare bits at the top are all zero, or all repeat the sign. */
  bottom: boolean;
  silent: boolean;
}

const READ_BYTES = 3 << 16;
/** Silence tells nothing, and is not counted. */
const ENOUGH_SAMPLES = 1 << 20;

export function examinePadding(source: ByteSource, layout: PcmLayout, bits: number): Padding {
  const { bytesPerSample, littleEndian, start, bytes } = layout;
  const width = 8 * bytesPerSample;
  const spare = width - bits;
  const buffer = Buffer.alloc(READ_BYTES);
  let [top, signExtended, zeroExtended, hasNegatives, heard] = [true, true, true, false, 0];
  for (let done = 0; done < bytes && heard < ENOUGH_SAMPLES && (signExtended || zeroExtended); done += READ_BYTES) {
    const length = source.read(buffer, Math.min(READ_BYTES, bytes - done), start + done);
    for (let at = 0; at + bytesPerSample <= length; at += bytesPerSample) {
      const word = littleEndian ? buffer.readIntLE(at, bytesPerSample) : buffer.readIntBE(at, bytesPerSample);
      if (word === 0) continue;
      heard++;
      top &&= (word & ((1 << spare) - 1)) === 0;
      signExtended &&= word >> (bits - 1) === word >> 31;
      zeroExtended &&= word >> bits === 0;
      hasNegatives ||= word >> (bits - 1) === 1;
    }
  }
  // Read from the top, negative samples under a zero byte would be a faint sound that never goes below zero.
  return { top: top && !(zeroExtended && hasNegatives), bottom: signExtended || zeroExtended, silent: heard === 0 };
}
