import { type AudioDecoder, type ByteSource, checkShape, unsupported } from "./decoder.ts";

export type Encoding = "signed" | "unsigned" | "float" | "mu-law" | "a-law";

/** Where and how a file holds its uncompressed, interleaved samples. */
export interface PcmLayout {
  channels: number;
  sampleRate: number;
  encoding: Encoding;
  bytesPerSample: number;
  /** For signed samples that lie at the bottom of a wider word: how many bits they have. */
  lowBits?: number;
  /** The header does not say truly how the samples are padded. */
  irregular?: boolean;
  littleEndian: boolean;
  start: number;
  bytes: number;
}

type Converter = (view: DataView, out: Float32Array, from: number, to: number, littleEndian: boolean) => void;

/** G.711's expansions, to 16 bits. */
function muLaw(byte: number): number {
  const code = ~byte;
  const magnitude = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
  return code & 0x80 ? -magnitude : magnitude;
}

function aLaw(byte: number): number {
  const code = byte ^ 0x55;
  const segment = (code >> 4) & 7;
  const step = ((code & 15) << 4) + 8;
  const magnitude = segment === 0 ? step : (step + 256) << (segment - 1);
  return code & 0x80 ? magnitude : -magnitude;
}

/** By encoding and bits. Each has its own loop, so that no sample passes through a call as a boxed number. */
const CONVERTERS: Record<string, Converter> = {
  unsigned8(view, out, from, to) {
    for (let n = from, at = 0; n < to; n++, at++) out[n] = (view.getUint8(at) - 128) / 128;
  },
  signed8(view, out, from, to) {
    for (let n = from, at = 0; n < to; n++, at++) out[n] = view.getInt8(at) / 128;
  },
  signed16(view, out, from, to, little) {
    for (let n = from, at = 0; n < to; n++, at += 2) out[n] = view.getInt16(at, little) / 0x8000;
  },
  signed24(view, out, from, to, little) {
    for (let n = from, at = 0; n < to; n++, at += 3) {
      out[n] = ((view.getInt16(little ? at + 1 : at, little) << 8) | view.getUint8(little ? at : at + 2)) / 0x800000;
    }
  },
  signed32(view, out, from, to, little) {
    for (let n = from, at = 0; n < to; n++, at += 4) out[n] = view.getInt32(at, little) / 0x80000000;
  },
  float32(view, out, from, to, little) {
    for (let n = from, at = 0; n < to; n++, at += 4) out[n] = view.getFloat32(at, little);
  },
  float64(view, out, from, to, little) {
    for (let n = from, at = 0; n < to; n++, at += 8) out[n] = view.getFloat64(at, little);
  },
  "mu-law8"(view, out, from, to) {
    for (let n = from, at = 0; n < to; n++, at++) out[n] = muLaw(view.getUint8(at)) / 0x8000;
  },
  "a-law8"(view, out, from, to) {
    for (let n = from, at = 0; n < to; n++, at++) out[n] = aLaw(view.getUint8(at)) / 0x8000;
  },
};

function lowConverter(bytesPerSample: number, bits: number): Converter {
  const spare = 32 - bits;
  return (view, out, from, to, little) => {
    for (let n = from, at = 0; n < to; n++, at += bytesPerSample) {
      let word = 0;
      for (let byte = 0; byte < bytesPerSample; byte++) {
        word = (word << 8) | view.getUint8(at + (little ? bytesPerSample - 1 - byte : byte));
      }
      out[n] = (word << spare) / 0x80000000;
    }
  };
}

const READ_BYTES = 1 << 16;

export class PcmDecoder implements AudioDecoder {
  readonly channels: number;
  readonly sampleRate: number;
  readonly frames: number;
  private readonly frameBytes: number;
  private readonly convert: Converter;
  private readonly bytes = new Uint8Array(READ_BYTES);
  private readonly view = new DataView(this.bytes.buffer);
  private next = 0;

  constructor(
    private readonly source: ByteSource,
    private readonly layout: PcmLayout,
  ) {
    checkShape(source, layout.channels, layout.sampleRate);
    const bits = 8 * layout.bytesPerSample;
    const convert = layout.lowBits
      ? lowConverter(layout.bytesPerSample, layout.lowBits)
      : CONVERTERS[`${layout.encoding}${bits}`];
    if (!convert) throw unsupported(source, `${bits}-bit ${layout.encoding} audio`);
    this.convert = convert;
    this.channels = layout.channels;
    this.sampleRate = layout.sampleRate;
    this.frameBytes = layout.channels * layout.bytesPerSample;
    this.frames = Math.floor(layout.bytes / this.frameBytes);
  }

  get isIrregular(): boolean {
    return this.layout.irregular ?? false;
  }

  read(out: Float32Array, frames = Math.floor(out.length / this.channels)): number {
    const { channels, frameBytes, layout } = this;
    const wanted = Math.min(frames, this.frames - this.next);
    let done = 0;
    while (done < wanted) {
      const asked = Math.min(wanted - done, Math.floor(READ_BYTES / frameBytes));
      const position = layout.start + this.next * frameBytes;
      const got = Math.floor(this.source.read(this.bytes, asked * frameBytes, position) / frameBytes);
      if (got === 0) break;
      this.convert(this.view, out, done * channels, (done + got) * channels, layout.littleEndian);
      done += got;
      this.next += got;
    }
    return done;
  }

  seek(frame: number): void {
    this.next = Math.max(0, Math.min(Math.floor(frame), this.frames));
  }

  close(): void {
    this.source.close();
  }
}
