import { type BlockFormat, ringBytes, SCOPE_BYTES, SCOPE_HEADER_WORDS } from "@luthier/protocol";
import { sharedInts } from "../interfaces/block.ts";

/**
 * The audio thread sends each block to the main thread as one ring record, in 4-byte words: the block's first frame
 * (a Float64), the scope's header, the signals of a `CapturedLayout`, then the samples that the scope was given.
 */
export const SCOPE_HEADER_AT = 2;
export const SIGNALS_AT = SCOPE_HEADER_AT + SCOPE_HEADER_WORDS;

/** A block's signals, one after another in `words`. */
export class CapturedLayout {
  readonly words: Int32Array;
  readonly audioIn: Float32Array;
  readonly audioOut: Float32Array;
  readonly analogIn: Float32Array;
  readonly analogOut: Float32Array;
  readonly digital: Int32Array;

  constructor(format: BlockFormat) {
    const audioIn = format.audioFrames * format.audioInChannels;
    const audioOut = audioIn + format.audioFrames * format.audioOutChannels;
    const analogIn = audioOut + format.converterFrames * format.analogInChannels;
    const analogOut = analogIn + format.analogFrames * format.analogOutChannels;
    this.words = sharedInts(analogOut + format.digitalFrames);
    const floats = new Float32Array(this.words.buffer);
    this.audioIn = floats.subarray(0, audioIn);
    this.audioOut = floats.subarray(audioIn, audioOut);
    this.analogIn = floats.subarray(audioOut, analogIn);
    this.analogOut = floats.subarray(analogIn, analogOut);
    this.digital = this.words.subarray(analogOut);
  }

  /** Takes the largest possible record; with Bela's defaults it holds over a second of blocks. */
  makeRing(): SharedArrayBuffer {
    return new SharedArrayBuffer(ringBytes(2 * (this.words.byteLength + SCOPE_BYTES) + 1024));
  }
}
