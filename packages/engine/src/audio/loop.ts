import { ClockSlot, ControlWord, Region, type Regions } from "@luthier/protocol";
import type { Board } from "../boards/board.ts";
import type { SketchEvents } from "../sketches/sketch.ts";
import { monotonicSeconds } from "../system/time.ts";
import { BlockStatus } from "./block.ts";
import type { BlockRules } from "./block-rules.ts";
import type { CaptureWriter } from "./capture-writer.ts";
import type { Fade } from "./fade.ts";
import { type RunState, Total } from "./run-state.ts";
import type { TaskScheduler } from "./scheduler.ts";

export interface LoopParts {
  board: Board;
  rules: BlockRules;
  render: () => void;
  events: SketchEvents | undefined;
  fade: Fade;
  capture: CaptureWriter;
  /** Only in an offline render. */
  scheduler: TaskScheduler | undefined;
  run: RunState;
  regions: Regions;
  generation: number;
}

/** Why the loop returned: it reached the frame asked for, a stop was requested, or a newer build has the board. */
export type LoopEnd = "reached" | "stopped" | "replaced";

/** The block loop. Audio thread; once V8 has optimised it, it allocates nothing. */
export class BlockLoop {
  private readonly clock: Float64Array;
  private readonly control: Int32Array;

  constructor(private readonly parts: LoopParts) {
    this.clock = new Float64Array(parts.regions[Region.CLOCK]!);
    this.control = new Int32Array(parts.regions[Region.CONTROL]!);
  }

  get frames(): number {
    return this.clock[ClockSlot.FRAMES]!;
  }

  async runUntil(endFrame: number): Promise<LoopEnd> {
    const { events, run } = this.parts;
    for (let turned = false; ; turned = true) {
      const end = this.runBlocks(endFrame, turned);
      if (end !== "turn") return end;
      await events!.turn();
      run.rendering = false;
    }
  }

  private runBlocks(endFrame: number, turned: boolean): LoopEnd | "turn" {
    const { fade, run, generation, events } = this.parts;
    for (let ready = turned; this.clock[ClockSlot.FRAMES]! < endFrame; ready = false) {
      if (Atomics.load(this.control, ControlWord.STOP) !== 0) return "stopped";
      if (events && !ready) {
        this.parts.rules.sketch.status[BlockStatus.FRAMES_ELAPSED] = this.clock[ClockSlot.FRAMES]!;
        run.rendering = true;
        if (events.beforeBlock()) return "turn";
        run.rendering = false;
      }
      if (run.successor !== generation) fade.fadeOut();
      this.block();
      if (fade.silent) {
        run.owner.set(run.successor);
        return "replaced";
      }
    }
    return "reached";
  }

  private block(): void {
    const { board, rules, fade, capture, scheduler, run } = this.parts;
    const { clock } = this;
    const { status, format } = rules.sketch;

    scheduler?.runToNextBlock(format.sampleRate);
    const late = board.read();
    const started = monotonicSeconds();
    if (late > 0) clock[ClockSlot.UNDERRUNS]!++;
    status[BlockStatus.FRAMES_ELAPSED] = clock[ClockSlot.FRAMES]!;
    status[BlockStatus.UNDERRUN_COUNT] = clock[ClockSlot.UNDERRUNS]!;

    rules.beforeRender();
    run.rendering = true;
    this.parts.render();
    run.rendering = false;
    rules.afterRender();
    fade.apply();
    const busy = monotonicSeconds() - started;
    board.write();
    capture.write();

    const { totals } = run;
    if (totals[Total.BLOCKS]!++ === 0) totals[Total.FIRST_AT] = started;
    totals[Total.LATEST_AT] = started;
    totals[Total.LATE_BLOCKS]! += late;
    totals[Total.BUSY_SECONDS]! += busy;
    totals[Total.WORST_SECONDS] = Math.max(busy, totals[Total.WORST_SECONDS]!);
    totals[Total.RECENT_WORST_SECONDS] = Math.max(busy, totals[Total.RECENT_WORST_SECONDS]!);
    clock[ClockSlot.FRAMES]! += format.audioFrames;
  }
}
