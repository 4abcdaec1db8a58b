import { GCProfiler } from "node:v8";
import { type Carried, ClockSlot, ControlWord, type Language, Region, Standby, UserError } from "@luthier/protocol";
import { BlockRules } from "../audio/block-rules.ts";
import { CaptureWriter } from "../audio/capture-writer.ts";
import {
  forgottenPins,
  markOutputs,
  type SetupWrites,
  takeHeldOutputs,
  takeSetupWrites,
} from "../audio/held-outputs.ts";
import { Lead } from "../audio/lead.ts";
import { BlockLoop, type LoopEnd } from "../audio/loop.ts";
import { Overlap } from "../audio/overlap.ts";
import { Performer } from "../audio/performer.ts";
import { Presence } from "../audio/presence.ts";
import { RunState } from "../audio/run-state.ts";
import type { TaskScheduler } from "../audio/scheduler.ts";
import type { Arrival } from "../audio/shadow.ts";
import { Shadow } from "../audio/shadow.ts";
import { VARIABLE_TABLE, VariableProbe } from "../audio/variable-probe.ts";
import { attachBoard } from "../boards/attach.ts";
import type { FromAudioThread, Legacy, PlayOrder, Venue } from "../control/thread-link.ts";
import { BlockStatus } from "../interfaces/block.ts";
import type { Board } from "../interfaces/board.ts";
import type { Sketch, SketchEnvironment } from "../interfaces/sketch.ts";
import { Futex } from "../system/futex.ts";
import { dropAudioPriority, takeAudioPriority } from "../system/thread.ts";

const STANDBY_POLL_MICROSECONDS = 100_000;
const COMING_BACK: Arrival = { fadeIn: true, eventsRun: false };

export type ThreadEnvironment = SketchEnvironment & { readonly scheduler: TaskScheduler };

const startingAfresh = (afresh: string) => (): Carried => ({ afresh, continued: [], kept: [], lost: [] });

/** Audio thread: one build's time with the board. It sets up, shadows the build before it, plays, and stands by. */
export class Tenure {
  private readonly rules: BlockRules;
  private readonly run: RunState;
  private readonly presence: Presence;
  private readonly overlap: Overlap | undefined;
  private readonly clock: Float64Array;
  private readonly control: Int32Array;
  private readonly stop: Futex;
  private readonly standby: Futex;
  private writes: SetupWrites | undefined;

  constructor(
    private readonly sketch: Sketch,
    private readonly language: Language,
    private readonly environment: ThreadEnvironment,
    private readonly venue: Venue,
    private readonly order: PlayOrder,
    private readonly post: (message: FromAudioThread) => void,
  ) {
    this.rules = new BlockRules(venue.format);
    this.run = new RunState(order.run);
    this.presence = new Presence(order.presence);
    this.overlap = order.overlap && new Overlap(order.overlap);
    this.clock = new Float64Array(environment.regions[Region.CLOCK]!);
    this.control = new Int32Array(environment.regions[Region.CONTROL]!);
    this.stop = new Futex(this.control, ControlWord.STOP);
    this.standby = new Futex(this.control, ControlWord.STANDBY);
  }

  private get dropped(): boolean {
    return Atomics.load(this.control, ControlWord.DROPPED) !== 0;
  }

  async setUp(): Promise<void> {
    const { sketch, language } = this;
    const block = this.rules.sketch;
    const marked = this.environment.swappable || this.order.generation > 0;
    block.status[BlockStatus.FRAMES_ELAPSED] = this.clock[ClockSlot.FRAMES]!;
    if (marked) markOutputs(block);
    if (!(await sketch.setup(block))) {
      throw new UserError("setup returned false, so the sketch did not start. Anything that it printed may say why.");
    }
    if (marked) this.writes = takeSetupWrites(block);
    // As on Bela, a stop that the sketch requests in `setup` is lost. The engine repeats one of its own.
    this.stop.set(Number(this.dropped));
    this.post({ type: "ready", legacy: { language, state: sketch.describeState?.(), writes: this.writes } });
  }

  /** Returns when the build has rendered its last block, and is ready for `cleanup`. */
  async play(): Promise<void> {
    let end: LoopEnd | "failed" = "failed";
    try {
      end = await this.perform();
      if (end === "stopped" && this.sketch.hasFailed?.()) end = "failed";
    } finally {
      if (end === "failed" || this.dropped) this.standDown();
      this.overlap?.withdraw(this.order.generation);
      if (!this.environment.offline) dropAudioPriority();
      this.stop.set(1);
      this.standby.set(Standby.NO);
    }
    this.post({ type: "rendered", end });
  }

  /** For a build that has failed: the one before it carries on, or gets the board back. */
  standDown(): void {
    this.overlap?.withdraw(this.order.generation);
    this.run.giveBack(this.order.generation);
    this.presence.leaveIfIn();
  }

  private async perform(): Promise<LoopEnd> {
    const { sketch, environment, order, rules, run, overlap } = this;
    const { regions, offline } = environment;
    const { generation, predecessor } = order;
    const board = attachBoard(this.venue.board, rules.board, regions);
    const performer = new Performer(rules, sketch.render, sketch.events, this.presence);
    const capture = new CaptureWriter(order.capture, rules.captured, regions, offline);
    const variables = regions[VARIABLE_TABLE] && sketch.variableMemory?.();
    const saveState = (): void => sketch.saveState?.();
    const loop = new BlockLoop({
      board,
      performer,
      lead: overlap && new Lead({ board, rules, saveState, overlap, run, regions, generation }),
      probe: variables && new VariableProbe(variables, regions),
      capture,
      scheduler: offline ? environment.scheduler : undefined,
      run,
      regions,
    });

    if (predecessor) {
      const arrival = await this.shadow(predecessor, performer, capture, board);
      if (!arrival) return "stopped";
      loop.arrive(arrival);
    } else {
      this.post({ type: "playing" });
      if (!offline) takeAudioPriority(environment.realTimePriority);
      this.clock[ClockSlot.ORIGIN] = this.clock[ClockSlot.NOW]!;
    }
    for (;;) {
      const end = await this.render(loop);
      if (end !== "replaced" || !this.standBy()) return end;
      loop.arrive(COMING_BACK);
    }
  }

  private async shadow(
    predecessor: Legacy,
    performer: Performer,
    capture: CaptureWriter,
    { patienceSeconds }: Board,
  ): Promise<Arrival | undefined> {
    const { rules, run } = this;
    const [overlap, writes] = [this.overlap!, this.writes!];
    const { regions, realTimePriority } = this.environment;
    const { generation } = this.order;
    const parts = { performer, capture, overlap, run, regions, generation, realTimePriority, patienceSeconds };
    const shadow = new Shadow(parts);
    const takeOver = this.prepareTakeOver(predecessor);
    if (!shadow.fork()) return undefined;

    const carried = takeOver();
    const earlier = predecessor.writes;
    takeHeldOutputs(rules, overlap.memory.lasting, writes, carried.afresh === undefined ? earlier : undefined);
    this.post({
      type: "shadowing",
      carried,
      forgottenPins: earlier ? forgottenPins(rules.sketch, writes, earlier) : [],
    });
    return shadow.follow();
  }

  private prepareTakeOver({ language, state }: Legacy): () => Carried {
    if (language !== this.language) return startingAfresh("the build before it was in another language");
    return this.sketch.prepareTakeOver?.(state) ?? startingAfresh("this kind of sketch carries nothing over");
  }

  /** Collections during the first second, while V8 is still compiling, are not counted. */
  private async render(loop: BlockLoop): Promise<LoopEnd> {
    const { endFrame, countCollections } = this.order;
    let profiler: GCProfiler | undefined;
    try {
      if (countCollections) {
        const warmUp = await loop.runUntil(Math.min(endFrame, loop.frames + this.venue.format.sampleRate));
        if (warmUp !== "reached") return warmUp;
        profiler = new GCProfiler();
        profiler.start();
      }
      return await loop.runUntil(endFrame);
    } catch (error) {
      this.standDown();
      throw error;
    } finally {
      // At once, since another build may need this core for its first block.
      if (!this.environment.offline) dropAudioPriority();
      if (profiler) this.post({ type: "collections", count: profiler.stop().statistics.length });
    }
  }

  /** Waits while its successor is on probation. True if it has the board again. */
  private standBy(): boolean {
    const { run, stop, standby } = this;
    const { generation } = this.order;
    standby.set(Standby.PARKED);
    takeAudioPriority(this.environment.realTimePriority);
    while (run.seated(generation) && !run.owns(generation) && stop.load() === 0) {
      run.standBy(generation, STANDBY_POLL_MICROSECONDS);
    }
    if (run.excuse(generation)) return false;
    standby.set(Standby.NO);
    return true;
  }
}
