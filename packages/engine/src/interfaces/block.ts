import type { BlockFormat } from "@luthier/protocol";

/** One block as a sketch sees it: the buffers of `BelaContext`. Each is handed over once and never moves. */
export interface SketchBlock {
  readonly format: BlockFormat;
  /** Interleaved or not, as `format.interleave` says. */
  readonly audioIn: Float32Array;
  readonly audioOut: Float32Array;
  readonly analogIn: Float32Array;
  readonly analogOut: Float32Array;
  /** Bela's digital word, one for each frame. Signed, so that every word is a small integer to V8. */
  readonly digital: Int32Array;
  /** Indexed `address * analogInChannels + input`; empty with the multiplexer off. */
  readonly multiplexerAnalogIn: Float32Array;
  /** `BlockStatus` slots, refreshed before `setup` and before each `render`. */
  readonly status: Float64Array;
}

export const BlockStatus = { FRAMES_ELAPSED: 0, MULTIPLEXER_STARTING_CHANNEL: 1, UNDERRUN_COUNT: 2 } as const;

/** One block as a board sees it: interleaved, with analog signals at the converters' own rate. */
export interface BoardBlock {
  readonly format: BlockFormat;
  /** The board fills these three in `read`. They start as zeros, and nothing else writes to them. */
  readonly audioIn: Float32Array;
  /** With the multiplexer on, the run's nth converter frame reads address n % `multiplexerChannels`. */
  readonly analogIn: Float32Array;
  /** A word for each frame; bit n is the level on pin n. */
  readonly digitalIn: Int32Array;
  /** Clipped to -1..1, and free of NaN. */
  readonly audioOut: Float32Array;
  /** Clipped to 0..1, and free of NaN. */
  readonly analogOut: Float32Array;
  /** Bela's digital word for each frame: bit n set makes pin n an input; bit n + 16 is its level. */
  readonly digital: Int32Array;
}

/** Shared, because native code keeps pointers into it, and V8 may move a small unshared array. */
const shared = (bytes: number): SharedArrayBuffer => new SharedArrayBuffer(bytes);
export const sharedFloats = (length: number): Float32Array => new Float32Array(shared(4 * length));
export const sharedInts = (length: number): Int32Array => new Int32Array(shared(4 * length));
export const sharedDoubles = (length: number): Float64Array => new Float64Array(shared(8 * length));
