/** The formats in which a device may want its samples. All are little-endian. */
export const SAMPLE_FORMATS = {
  FLOAT_LE: { bytes: 4, bits: 32 },
  S32_LE: { bytes: 4, bits: 32 },
  S24_LE: { bytes: 4, bits: 24 },
  S24_3LE: { bytes: 3, bits: 24 },
  S16_LE: { bytes: 2, bits: 16 },
} as const;
export type SampleFormat = keyof typeof SAMPLE_FORMATS;

/** A Float32 has no more than this, and a whole number of this many bits is never boxed. */
const MOST_BITS = 24;

/** Bytes for one transfer's samples as floats, and then as the device has them. */
export const transferBytes = (samples: number): number => 8 * samples;

/** One transfer's interleaved samples. Audio thread; converting allocates nothing. */
export class Transfer {
  readonly floats: Float32Array;
  /** What the device reads or fills. */
  readonly raw: Uint8Array;
  private readonly converts: boolean;
  private readonly stride: number;
  /** Where in a sample its significant bytes start, and how many there are. */
  private readonly first: number;
  private readonly count: number;

  constructor(memory: SharedArrayBuffer, format: SampleFormat) {
    const { bytes, bits } = SAMPLE_FORMATS[format];
    const samples = memory.byteLength / transferBytes(1);
    this.converts = format !== "FLOAT_LE";
    this.floats = new Float32Array(memory, 0, samples);
    this.raw = new Uint8Array(memory, this.converts ? 4 * samples : 0, bytes * samples);
    this.stride = bytes;
    this.count = Math.min(bits, MOST_BITS) >> 3;
    this.first = (bits >> 3) - this.count;
  }

  decode(): void {
    if (!this.converts) return;
    const { floats, raw, stride, count } = this;
    const fullScale = 1 << (8 * count - 1);
    for (let sample = 0, at = this.first; sample < floats.length; sample++, at += stride) {
      let value = (raw[at + count - 1]! << 24) >> 24;
      for (let byte = count - 2; byte >= 0; byte--) value = (value << 8) | raw[at + byte]!;
      floats[sample] = value / fullScale;
    }
  }

  /** The floats must lie within -1..1. */
  encode(): void {
    if (!this.converts) return;
    const { floats, raw, stride, first } = this;
    const fullScale = 1 << (8 * this.count - 1);
    for (let sample = 0, at = 0; sample < floats.length; sample++, at += stride) {
      const value = Math.min(fullScale - 1, Math.round(floats[sample]! * fullScale)) | 0;
      for (let byte = first; byte < stride; byte++) raw[at + byte] = value >> (8 * (byte - first));
    }
  }
}
