import type { BlockFormat } from "@luthier/protocol";
import { type BoardBlock, sharedDoubles, sharedFloats, sharedInts } from "../interfaces/block.ts";
import { Futex } from "../system/futex.ts";
import { type Lasting, makeLasting } from "./block-rules.ts";
import { bitsOf } from "./transfer.ts";

/** How far a candidate has come. It moves itself on, except as said; the main thread may end it at any step. */
export const Step = {
  NONE: 0,
  /** By the main thread. */
  INVITED: 1,
  /** It is set up, and waits for the playing build to save its state. */
  ASKING: 2,
  /** By the playing build: at the fork, and again after a crossfade in which the candidate was late. */
  SHADOWING: 3,
  /** It asks for the board, by a crossfade or by a fade through silence. */
  CROSSFADE: 4,
  CUT: 5,
} as const;
const STEP_BITS = 3;

const Word = {
  /** The candidate's generation, then its `Step`: so one that has been dropped can change nothing. */
  STATE: 0,
  PREDECESSOR: 1,
  /** Raised whenever the candidate has something new to look at. */
  BELL: 2,
  /** Blocks since the fork: whose inputs are in the ring, and which the candidate has rendered. */
  PUBLISHED: 3,
  DELIVERED: 4,
} as const;

/** Float64s that the playing build writes. The last two count from the fork. */
export const Fact = { FORK_FRAME: 0, CPU_SECONDS: 1, ABANDONED_FADES: 2 } as const;

/** How far a cold candidate may fall behind and still render every block. */
const RING_SECONDS = 2;
const MIN_RING_BLOCKS = 8;

/** Made once for a run, and cloned to each audio thread. */
export interface OverlapMemory {
  words: Int32Array;
  facts: Float64Array;
  inputs: Int32Array;
  /** The candidate's audio for the latest block that it has delivered. */
  output: Float32Array;
  /** As the playing build had it at the fork. */
  lasting: Lasting;
  /** The last frame of audio that the board was given, by any build. */
  lastFrame: Float32Array;
}

function inputWords(format: BlockFormat): number {
  const { audioFrames, audioInChannels, converterFrames, analogInChannels, digitalFrames } = format;
  return Math.max(1, audioFrames * audioInChannels + converterFrames * analogInChannels + digitalFrames);
}

export function makeOverlapMemory(format: BlockFormat, seconds = RING_SECONDS): OverlapMemory {
  const blocks = Math.max(MIN_RING_BLOCKS, Math.ceil((seconds * format.sampleRate) / format.audioFrames));
  return {
    words: sharedInts(Object.keys(Word).length),
    facts: sharedDoubles(Object.keys(Fact).length),
    inputs: sharedInts(blocks * inputWords(format)),
    output: sharedFloats(format.audioFrames * format.audioOutChannels),
    lasting: makeLasting(format),
    lastFrame: sharedFloats(format.audioOutChannels),
  };
}

/** Where the playing build and a candidate meet while both render. Nothing allocates after the constructor. */
export class Overlap {
  readonly bell: Futex;
  readonly delivered: Futex;
  private readonly words: Int32Array;

  constructor(readonly memory: OverlapMemory) {
    this.words = memory.words;
    this.bell = new Futex(this.words, Word.BELL);
    this.delivered = new Futex(this.words, Word.DELIVERED);
  }

  get published(): number {
    return Atomics.load(this.words, Word.PUBLISHED);
  }

  set published(blocks: number) {
    Atomics.store(this.words, Word.PUBLISHED, blocks);
  }

  /** Main thread. */
  invite(candidate: number, predecessor: number): void {
    Atomics.store(this.words, Word.PREDECESSOR, predecessor);
    Atomics.store(this.words, Word.STATE, (candidate << STEP_BITS) | Step.INVITED);
  }

  /** The candidate that is asking this generation to fork, or -1. */
  asking(generation: number): number {
    const state = this.words[Word.STATE]!;
    if ((state & ((1 << STEP_BITS) - 1)) !== Step.ASKING) return -1;
    return Atomics.load(this.words, Word.PREDECESSOR) === generation ? state >> STEP_BITS : -1;
  }

  stepOf(candidate: number): number {
    const state = Atomics.load(this.words, Word.STATE);
    return state >> STEP_BITS === candidate ? state & ((1 << STEP_BITS) - 1) : Step.NONE;
  }

  /** Compare-and-swap. */
  advance(candidate: number, from: number, to: number): boolean {
    const expected = (candidate << STEP_BITS) | from;
    return Atomics.compareExchange(this.words, Word.STATE, expected, (candidate << STEP_BITS) | to) === expected;
  }

  withdraw(candidate: number): void {
    for (let step = this.stepOf(candidate); step !== Step.NONE; step = this.stepOf(candidate)) {
      this.advance(candidate, step, Step.NONE);
    }
    this.ring();
  }

  ring(): void {
    Atomics.add(this.words, Word.BELL, 1);
    this.bell.wake();
  }
}

/** One thread's end of the ring of inputs. Blocks are numbered from the fork. */
export class InputRing {
  readonly capacity: number;
  private readonly signals: Int32Array[];
  private readonly blockWords: number;

  constructor(
    private readonly ring: Int32Array,
    block: BoardBlock,
  ) {
    this.signals = [bitsOf(block.audioIn), bitsOf(block.analogIn), block.digitalIn];
    this.blockWords = inputWords(block.format) | 0;
    this.capacity = (ring.length / this.blockWords) | 0;
  }

  store(block: number): void {
    const { ring, signals } = this;
    for (let index = 0, at = (block % this.capacity) * this.blockWords; index < signals.length; index++) {
      const signal = signals[index]!;
      for (let word = 0; word < signal.length; word++) ring[at++] = signal[word]!;
    }
  }

  load(block: number): void {
    const { ring, signals } = this;
    for (let index = 0, at = (block % this.capacity) * this.blockWords; index < signals.length; index++) {
      const signal = signals[index]!;
      for (let word = 0; word < signal.length; word++) signal[word] = ring[at++]!;
    }
  }
}
