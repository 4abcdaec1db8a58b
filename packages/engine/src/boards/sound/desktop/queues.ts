/**
 * The two queues between a device that calls us and the block loop. Each has one writer and one reader, and neither
 * ever waits for the other on the device's side. Places in them are counted in frames, and wrap round.
 */
import { Futex } from "../../../system/futex.ts";
import type { DeviceRequest } from "../agreement.ts";

/** Keeps a place a small integer on every processor. */
const PLACE_MASK = 0x3fffffff;

export const Word = {
  /** The device has recorded everything before this place, and has played it or is doing so. */
  DEVICE: 0,
  /** The block loop has taken the input before this place, and given the output before the next. */
  TAKEN: 1,
  GIVEN: 2,
  /** Set when the device's own side has been too late for it, and cleared when the block loop has heard of that. */
  MISSED: 3,
  /** The queues' shape. Their frames are a power of two. */
  FRAMES: 4,
  INPUTS: 5,
  OUTPUTS: 6,
} as const;
const HEADER_BYTES = 32;

export const after = (place: number, frames: number): number => (place + frames) & PLACE_MASK;
/** Negative if `to` is the earlier. */
export const distance = (from: number, to: number): number => ((to - from) << 2) >> 2;

/** With room for at least `frames` in each direction. */
export function makeQueueMemory(
  { capture, playback }: Pick<DeviceRequest, "capture" | "playback">,
  frames: number,
): SharedArrayBuffer {
  const shape = [2 ** Math.ceil(Math.log2(frames)), capture?.channels ?? 0, playback.channels] as const;
  const memory = new SharedArrayBuffer(HEADER_BYTES + 4 * shape[0] * (shape[1] + shape[2]));
  new Int32Array(memory).set(shape, Word.FRAMES);
  return memory;
}

/** As Web Audio's `AudioBuffer` has them. */
export interface Samples {
  readonly length: number;
  readonly numberOfChannels: number;
  copyFromChannel(to: Float32Array, channel: number): void;
  copyToChannel(from: Float32Array, channel: number): void;
}

export class Queues {
  readonly words: Int32Array;
  readonly device: Futex;
  /** An array for each channel, indexed by a place and `mask`. */
  readonly inputs: Float32Array[];
  readonly outputs: Float32Array[];
  readonly mask: number;

  constructor(memory: SharedArrayBuffer) {
    const words = new Int32Array(memory, 0, HEADER_BYTES / 4);
    const [frames, inputs, outputs] = [words[Word.FRAMES]!, words[Word.INPUTS]!, words[Word.OUTPUTS]!];
    const channel = (index: number): Float32Array =>
      new Float32Array(memory, HEADER_BYTES + 4 * frames * index, frames);
    this.words = words;
    this.device = new Futex(words, Word.DEVICE);
    this.inputs = Array.from({ length: inputs }, (_, index) => channel(index));
    this.outputs = Array.from({ length: outputs }, (_, index) => channel(inputs + index));
    this.mask = frames - 1;
  }

  /**
   * The device's side: one period each way, whose length is a power of two. It leaves `toPlay` as it is, which should be
   * silent, where the block loop has given nothing.
   */
  exchange(recorded: Samples, toPlay: Samples): void {
    const { words, inputs, outputs } = this;
    const place = this.device.load();
    const first = place & this.mask;
    for (const [channel, samples] of inputs.entries()) {
      const period = samples.subarray(first, first + recorded.length);
      // Silence comes as a single channel.
      if (channel < recorded.numberOfChannels) recorded.copyFromChannel(period, channel);
      else period.fill(0);
    }
    // Moved first, so that a block loop which gives its output too late for this period is sure to find that out.
    this.device.set(after(place, recorded.length));
    const given = Math.min(distance(place, Atomics.load(words, Word.GIVEN)), toPlay.length);
    if (given <= 0) return;
    for (const [channel, samples] of outputs.slice(0, toPlay.numberOfChannels).entries()) {
      toPlay.copyToChannel(samples.subarray(first, first + given), channel);
    }
  }
}
