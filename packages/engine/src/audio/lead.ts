import { ClockSlot, ControlWord, Region, type Regions, Standby } from "@luthier/protocol";
import type { Board } from "../interfaces/board.ts";
import { Futex } from "../system/futex.ts";
import { monotonicSeconds, threadCpuSeconds } from "../system/time.ts";
import { type BlockRules, copyLasting } from "./block-rules.ts";
import { Fade } from "./fade.ts";
import { Fact, InputRing, type Overlap, Step } from "./overlap.ts";
import type { RunState } from "./run-state.ts";

const NOBODY = -1;
/** In a crossfade, the share of a block's time that rendering and waiting for the candidate may take together. */
const BUSIEST = 0.7;
const LEAST_WAIT = 0.1;

/** Seconds, in an array so that they are never boxed. */
const Time = { CREDIT: 0, BLOCK_STARTED: 1, CPU_AT_FORK: 2 } as const;

export interface LeadParts {
  board: Board;
  rules: BlockRules;
  saveState: () => void;
  overlap: Overlap;
  run: RunState;
  regions: Regions;
  generation: number;
}

/**
 * The playing build's half of a swap: it lets a candidate fork from it, passes it each block's inputs, fades to it and
 * hands it the board. Audio thread; it allocates nothing, and never waits longer than the board can.
 */
export class Lead {
  readonly fade: Fade;
  private readonly ring: InputRing;
  private readonly standby: Futex;
  private readonly clock: Float64Array;
  private readonly times = new Float64Array(Object.keys(Time).length);
  private candidate = NOBODY;
  /** The step at which the latest block was mixed. */
  private step: number = Step.NONE;

  constructor(private readonly parts: LeadParts) {
    const { overlap, rules, regions } = parts;
    this.fade = new Fade(rules.board, overlap.memory.lastFrame);
    this.ring = new InputRing(overlap.memory.inputs, rules.board);
    this.standby = new Futex(new Int32Array(regions[Region.CONTROL]!), ControlWord.STANDBY);
    this.clock = new Float64Array(regions[Region.CLOCK]!);
  }

  /** Before the sketch's events for the next block, which the candidate runs too. */
  betweenBlocks(): void {
    const { overlap, board, generation } = this.parts;
    if (this.candidate !== NOBODY && overlap.stepOf(this.candidate) === Step.NONE) this.carryOn();
    const asking = overlap.asking(generation);
    if (asking !== NOBODY && board.resting()) this.fork(asking);
  }

  afterRead(): void {
    if (this.candidate === NOBODY) return;
    const { overlap } = this.parts;
    this.times[Time.BLOCK_STARTED] = monotonicSeconds();
    this.ring.store(overlap.published);
    overlap.published++;
    overlap.ring();
  }

  beforeWrite(): void {
    if (this.candidate !== NOBODY) this.mix();
    this.fade.finish();
  }

  /** True if the candidate now has the board. */
  afterBlock(): boolean {
    const { candidate } = this;
    const { overlap, board, run, generation } = this.parts;
    if (candidate === NOBODY || !board.resting()) return false;
    overlap.memory.facts[Fact.CPU_SECONDS] = threadCpuSeconds() - this.times[Time.CPU_AT_FORK]!;
    if (!this.fade.gone || !overlap.advance(candidate, this.step, Step.NONE)) return false;
    this.candidate = NOBODY;
    run.handOver(generation, candidate);
    overlap.ring();
    return true;
  }

  private fork(candidate: number): void {
    const { overlap, rules, board } = this.parts;
    this.parts.saveState();
    copyLasting(rules.lasting, overlap.memory.lasting);
    overlap.memory.facts[Fact.FORK_FRAME] = this.clock[ClockSlot.FRAMES]!;
    overlap.memory.facts[Fact.CPU_SECONDS] = 0;
    overlap.memory.facts[Fact.ABANDONED_FADES] = 0;
    overlap.published = 0;
    overlap.delivered.word[0] = 0;
    this.times[Time.CPU_AT_FORK] = threadCpuSeconds();
    this.times[Time.CREDIT] = board.patienceSeconds;
    if (!overlap.advance(candidate, Step.ASKING, Step.SHADOWING)) return;
    this.candidate = candidate;
    this.standby.set(Standby.MUTED);
    overlap.ring();
  }

  /** The candidate has been dropped. */
  private carryOn(): void {
    this.candidate = NOBODY;
    this.standby.set(Standby.NO);
    if (this.fade.leaving) this.fade.in();
  }

  private mix(): void {
    const { fade, times } = this;
    const { overlap, board } = this.parts;
    const blockSeconds = this.clock[ClockSlot.BLOCK_SECONDS]!;
    const spare = BUSIEST * blockSeconds - (monotonicSeconds() - times[Time.BLOCK_STARTED]!);
    const rested = times[Time.CREDIT]! >= board.patienceSeconds;
    times[Time.CREDIT] =
      Math.min(times[Time.CREDIT]!, board.patienceSeconds) + Math.max(spare, LEAST_WAIT * blockSeconds);

    const step = overlap.stepOf(this.candidate);
    if (step !== this.step && fade.leaving) fade.in();
    this.step = step;
    const inStep = overlap.delivered.load() >= overlap.published - 1;
    if (step === Step.CUT) fade.out();
    if (step !== Step.CROSSFADE || !(fade.leaving || (rested && inStep))) return;
    if (this.awaitCandidate()) fade.crossTo(overlap.memory.output);
    else if (fade.leaving) fade.in();
  }

  /** False if it is late with this block, and must ask again. */
  private awaitCandidate(): boolean {
    const { overlap } = this.parts;
    const { times } = this;
    const deadline = monotonicSeconds() + times[Time.CREDIT]!;
    for (let delivered = overlap.delivered.load(); delivered !== overlap.published; ) {
      if (times[Time.CREDIT]! <= 0) {
        overlap.memory.facts[Fact.ABANDONED_FADES]! += Number(this.fade.leaving);
        overlap.advance(this.candidate, Step.CROSSFADE, Step.SHADOWING);
        return false;
      }
      overlap.delivered.wait(delivered, (times[Time.CREDIT]! * 1e6) | 0);
      times[Time.CREDIT] = deadline - monotonicSeconds();
      delivered = overlap.delivered.load();
    }
    return true;
  }
}
