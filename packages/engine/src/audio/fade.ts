import type { BoardBlock } from "../interfaces/block.ts";

const CROSSFADE_SECONDS = 0.01;
/** Each half of a fade through silence, and the fade in of a build that comes back. */
const SHORT_FADE_SECONDS = 0.004;

/** A raised cosine from 0 to 1. */
function ramp(seconds: number, sampleRate: number): Float32Array {
  const length = Math.round(seconds * sampleRate);
  return Float32Array.from({ length }, (_, frame) => 0.5 - 0.5 * Math.cos((Math.PI * (frame + 0.5)) / length));
}

/** The fades on a board's audio output. Audio thread; allocates nothing after the constructor. */
export class Fade {
  private readonly long: Float32Array;
  private readonly short: Float32Array;
  private readonly silence: Float32Array;
  /** The frame that a fade in starts from. */
  private readonly origin: Float32Array;
  /** Frames of the fade out, and of the fade in, that have been played. */
  private framesOut = 0;
  private framesIn: number;
  /** Nothing of this build was left by the end of the latest block. */
  gone = false;

  /** `lastFrame` is shared by every build of the run. */
  constructor(
    private readonly block: BoardBlock,
    private readonly lastFrame: Float32Array,
  ) {
    this.long = ramp(CROSSFADE_SECONDS, block.format.sampleRate);
    this.short = ramp(SHORT_FADE_SECONDS, block.format.sampleRate);
    this.silence = new Float32Array(block.audioOut.length);
    this.origin = new Float32Array(lastFrame.length);
    this.framesIn = this.short.length;
  }

  get leaving(): boolean {
    return this.framesOut > 0;
  }

  /** One block of the way to another build's output. The gains sum to 1, so what both have in common is unchanged. */
  crossTo(incoming: Float32Array): void {
    this.leave(incoming, this.long);
  }

  out(): void {
    this.leave(this.silence, this.short);
  }

  /** Comes in from wherever the board's output stands, so that there is no step, however the last block ended. */
  in(): void {
    this.origin.set(this.lastFrame);
    this.framesIn = 0;
    this.framesOut = 0;
    this.gone = false;
  }

  /** Last in every block. */
  finish(): void {
    if (this.framesIn < this.short.length) this.arrive();
    const { lastFrame } = this;
    const { audioOut } = this.block;
    const first = audioOut.length - lastFrame.length;
    for (let channel = 0; channel < lastFrame.length; channel++) lastFrame[channel] = audioOut[first + channel]!;
  }

  private leave(incoming: Float32Array, gains: Float32Array): void {
    const { audioOut, format } = this.block;
    for (let frame = 0, at = 0; frame < format.audioFrames; frame++, this.framesOut++) {
      const gain = this.framesOut < gains.length ? gains[this.framesOut]! : 1;
      for (let channel = 0; channel < format.audioOutChannels; channel++, at++) {
        audioOut[at]! += gain * (incoming[at]! - audioOut[at]!);
      }
    }
    this.gone = this.framesOut >= gains.length;
  }

  private arrive(): void {
    const { origin, short } = this;
    const { audioOut, format } = this.block;
    for (let frame = 0, at = 0; frame < format.audioFrames && this.framesIn < short.length; frame++) {
      const gain = short[this.framesIn++]!;
      for (let channel = 0; channel < origin.length; channel++, at++) {
        audioOut[at] = origin[channel]! + gain * (audioOut[at]! - origin[channel]!);
      }
    }
  }
}
