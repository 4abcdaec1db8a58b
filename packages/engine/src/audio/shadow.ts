import { availableParallelism } from "node:os";
import { ClockSlot, ControlWord, Region, type Regions, UserError } from "@luthier/protocol";
import { BlockStatus } from "../interfaces/block.ts";
import { emptyYoungHeap } from "../system/memory.ts";
import { takeAudioPriority } from "../system/thread.ts";
import { monotonicSeconds, threadCpuSeconds } from "../system/time.ts";
import type { CaptureWriter } from "./capture-writer.ts";
import { Fact, InputRing, type Overlap, Step } from "./overlap.ts";
import type { Performer } from "./performer.ts";
import { type Progress, Readiness } from "./readiness.ts";
import type { RunState } from "./run-state.ts";

const POLL_MICROSECONDS = 20_000;
/** The playing build may be writing over the oldest blocks of the ring. */
const RING_MARGIN = 0.25;

export interface ShadowParts {
  performer: Performer;
  capture: CaptureWriter;
  overlap: Overlap;
  run: RunState;
  regions: Regions;
  generation: number;
  realTimePriority: number;
  /** The board's. */
  patienceSeconds: number;
}

/** How a build comes by the board: where the one before it left off, or after a fade through silence. */
export interface Arrival {
  fadeIn: boolean;
  /** Its events for the next block have already run. */
  eventsRun: boolean;
}

/** A candidate's half of a swap: it renders the playing build's inputs, unheard, until it is fit for the board. */
export class Shadow {
  private readonly ring: InputRing;
  private readonly clock: Float64Array;
  private readonly control: Int32Array;
  private readonly readiness = new Readiness(availableParallelism());
  private readonly progress: Progress = {
    audioSeconds: 0,
    cpuSeconds: 0,
    elapsedSeconds: 0,
    playingLoad: 0,
    caughtUp: false,
    missedCrossfades: 0,
    abandonedFades: 0,
  };
  private readonly start = { seconds: 0, cpuSeconds: 0 };
  /** Counted from the fork. */
  private next = 0;
  private eventsRun = false;
  private priority = -1;
  /** What it has asked for, if anything. */
  private asked: number = Step.NONE;

  constructor(private readonly parts: ShadowParts) {
    this.ring = new InputRing(parts.overlap.memory.inputs, parts.performer.rules.board);
    this.clock = new Float64Array(parts.regions[Region.CLOCK]!);
    this.control = new Int32Array(parts.regions[Region.CONTROL]!);
  }

  private get stopped(): boolean {
    return Atomics.load(this.control, ControlWord.STOP) !== 0 || !this.parts.performer.trusted;
  }

  /** Waits until the playing build has saved its state. False if this one is stopped first. */
  fork(): boolean {
    const { overlap, generation } = this.parts;
    // Neither thread is to meet a page for the first time, or a young heap that is full of what `setup` made.
    overlap.memory.inputs.fill(0);
    emptyYoungHeap();
    this.runAt(0);
    overlap.advance(generation, Step.INVITED, Step.ASKING);
    while (!this.stopped) {
      const bell = overlap.bell.load();
      if (overlap.stepOf(generation) === Step.SHADOWING) return true;
      overlap.bell.wait(bell, POLL_MICROSECONDS);
    }
    return false;
  }

  /** Undefined if it is stopped before it has the board. Throws if it cannot keep up. */
  async follow(): Promise<Arrival | undefined> {
    const { performer, realTimePriority } = this.parts;
    this.start.seconds = monotonicSeconds();
    this.start.cpuSeconds = threadCpuSeconds();
    while (this.renderBlocks()) await performer.turn();
    if (this.stopped) return undefined;
    this.runAt(realTimePriority);
    const inStep = performer.rules.sketch.status[BlockStatus.FRAMES_ELAPSED] === this.clock[ClockSlot.FRAMES];
    return { fadeIn: this.asked !== Step.CROSSFADE, eventsRun: this.eventsRun && inStep };
  }

  /** True if the sketch's events need a turn. */
  private renderBlocks(): boolean {
    const { performer, overlap, run, generation } = this.parts;
    const { status, format } = performer.rules.sketch;
    while (!this.stopped) {
      const bell = overlap.bell.load();
      // Looked at first, since the last block is published before the board is handed over.
      const owner = run.owns(generation);
      const behind = overlap.published - this.next;
      if (owner && !this.canRender(behind)) break;
      if (behind > (1 - RING_MARGIN) * this.ring.capacity) {
        this.next += behind - 1;
        this.eventsRun = false;
      } else if (!this.eventsRun) {
        this.eventsRun = true;
        status[BlockStatus.FRAMES_ELAPSED] = overlap.memory.facts[Fact.FORK_FRAME]! + this.next * format.audioFrames;
        if (performer.runEvents()) return true;
      } else if (behind > 0 && (owner || overlap.stepOf(generation) !== Step.NONE)) this.block();
      else overlap.bell.wait(bell, POLL_MICROSECONDS);
    }
    return false;
  }

  /** Whether a build that has been given the board has time for the blocks that it has yet to render. */
  private canRender(blocks: number): boolean {
    const seconds = blocks * this.clock[ClockSlot.BLOCK_SECONDS]!;
    return blocks > 0 && seconds * this.readiness.recentLoad <= this.parts.patienceSeconds;
  }

  private block(): void {
    const { performer, overlap, capture, generation } = this.parts;
    const { board, sketch } = performer.rules;
    this.ring.load(this.next++);
    this.eventsRun = false;
    sketch.status[BlockStatus.UNDERRUN_COUNT] = this.clock[ClockSlot.UNDERRUNS]!;
    performer.render();
    capture.discard();
    const step = overlap.stepOf(generation);
    if (step === Step.NONE) return;
    overlap.memory.output.set(board.audioOut);
    overlap.delivered.set(this.next);
    this.judge(step);
  }

  private judge(step: number): void {
    const { progress, start } = this;
    const { overlap, generation, realTimePriority } = this.parts;
    const blockSeconds = this.clock[ClockSlot.BLOCK_SECONDS]!;
    if (step === Step.SHADOWING && this.asked !== Step.NONE) {
      this.asked = Step.NONE;
      progress.missedCrossfades++;
    }
    progress.abandonedFades = overlap.memory.facts[Fact.ABANDONED_FADES]!;
    progress.audioSeconds += blockSeconds;
    progress.cpuSeconds = threadCpuSeconds() - start.cpuSeconds;
    progress.elapsedSeconds = monotonicSeconds() - start.seconds;
    progress.playingLoad = overlap.memory.facts[Fact.CPU_SECONDS]! / (overlap.published * blockSeconds);
    progress.caughtUp = this.next === overlap.published;

    const verdict = this.readiness.judge(progress);
    if (verdict === "refuse") throw this.refusal();
    if (verdict === "wait" || verdict === "hurry") {
      // Cold code must leave the cores to V8's compiler. Warm code goes ahead of all but other real-time threads.
      if (step === Step.SHADOWING) this.runAt(verdict === "hurry" ? Math.min(1, realTimePriority) : 0);
      return;
    }
    const wanted = verdict === "cut" ? Step.CUT : Step.CROSSFADE;
    if (step === wanted || step === Step.CUT) return;
    // Below the playing build, which must be able to interrupt it.
    this.runAt(Math.max(0, realTimePriority - 1));
    if (overlap.advance(generation, step, wanted)) this.asked = wanted;
  }

  private runAt(priority: number): void {
    if (priority !== this.priority) takeAudioPriority(priority);
    this.priority = priority;
  }

  private refusal(): UserError {
    return new UserError(
      `The new build cannot keep up: its load is ${Math.round(100 * this.readiness.load)}%, where 100% is all the ` +
        "time that a block has. Do less in render, or move the work to a task. Restart plays it regardless.",
    );
  }
}
