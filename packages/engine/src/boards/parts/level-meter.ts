import type { BlockFormat } from "@luthier/protocol";
import type { PinLevels } from "@luthier/protocol/messages/board";
import type { CapturedBlocks, CapturedSignal } from "../../interfaces/service.ts";

const ALL_PINS = 0xffff;
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 || 0;

/** A running mean for each channel. A channel that got nothing keeps its last. */
class Means {
  readonly sums: Float64Array;
  readonly counts: Float64Array;
  private readonly last: number[];

  constructor(channels: number) {
    this.sums = new Float64Array(channels);
    this.counts = new Float64Array(channels);
    this.last = Array.from(this.sums);
  }

  /** Samples go to the channels in turn, starting at `first`. */
  add({ samples, frames, channels }: CapturedSignal, first = 0): void {
    const { sums, counts } = this;
    if (sums.length === 0) return;
    for (let index = 0, channel = first; index < frames * channels; index++) {
      sums[channel]! += samples[index]!;
      counts[channel]!++;
      if (++channel === sums.length) channel = 0;
    }
  }

  /** Counts each bit of `word` for `frames` frames. */
  addBits(word: number, frames: number): void {
    for (let bit = 0; bit < this.sums.length; bit++) {
      this.sums[bit]! += ((word >> bit) & 1) * frames;
      this.counts[bit]! += frames;
    }
  }

  take(): number[] {
    this.counts.forEach((count, channel) => {
      if (count > 0) this.last[channel] = rounded(this.sums[channel]! / count);
    });
    this.sums.fill(0);
    this.counts.fill(0);
    return [...this.last];
  }
}

function addPeaks(peaks: Float32Array, { samples, frames, channels }: CapturedSignal): void {
  for (let channel = 0; channel < channels; channel++) {
    for (let frame = 0; frame < frames; frame++) {
      peaks[channel] = Math.max(peaks[channel]!, Math.abs(samples[frame * channels + channel]!));
    }
  }
}

/** Main thread: sums captured blocks up into what the pin diagram and the LEDs show. */
export class LevelMeter {
  /** Board time since the last `take`. */
  seconds = 0;
  private readonly peaksIn: Float32Array;
  private readonly peaksOut: Float32Array;
  private readonly means: Record<"analogIn" | "analogOut" | "digital" | "driven" | "multiplexer", Means>;
  private outputs = 0;

  constructor(private readonly format: BlockFormat) {
    this.peaksIn = new Float32Array(format.audioInChannels);
    this.peaksOut = new Float32Array(format.audioOutChannels);
    this.means = {
      analogIn: new Means(format.analogInChannels),
      analogOut: new Means(format.analogOutChannels),
      digital: new Means(format.digitalChannels),
      driven: new Means(format.digitalChannels),
      multiplexer: new Means(format.multiplexerChannels * format.analogInChannels),
    };
  }

  /** `gpioOutputs` has a bit for each pin that is driven through its GPIO line rather than the digital word. */
  add(blocks: CapturedBlocks, gpioOutputs: number): void {
    const { format, means } = this;
    this.seconds += blocks.audioOut.frames / format.sampleRate;
    addPeaks(this.peaksIn, blocks.audioIn);
    addPeaks(this.peaksOut, blocks.audioOut);
    means.analogIn.add(blocks.analogIn);
    means.analogOut.add(blocks.analogOut);
    const firstAddress = (blocks.startFrame / 2) % format.multiplexerChannels;
    means.multiplexer.add(blocks.analogIn, firstAddress * format.analogInChannels);

    const { digital } = blocks;
    for (let start = 0, end = 1; start < digital.length; end++) {
      const word = digital[start]!;
      if (end < digital.length && digital[end] === word) continue;
      this.outputs = (~word | gpioOutputs) & ALL_PINS;
      means.digital.addBits(word >> 16, end - start);
      means.driven.addBits((word >> 16) & this.outputs, end - start);
      start = end;
    }
  }

  take(): PinLevels {
    const { means, peaksIn, peaksOut } = this;
    const levels: PinLevels = {
      audioIn: Array.from(peaksIn, rounded),
      audioOut: Array.from(peaksOut, rounded),
      analogIn: means.analogIn.take(),
      analogOut: means.analogOut.take(),
      digital: means.digital.take(),
      driven: means.driven.take(),
      multiplexer: means.multiplexer.take(),
      outputs: this.outputs,
    };
    peaksIn.fill(0);
    peaksOut.fill(0);
    this.seconds = 0;
    return levels;
  }
}
