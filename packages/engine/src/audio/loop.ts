import { ClockSlot, ControlWord, Region, type Regions } from "@luthier/protocol";
import { BlockStatus } from "../interfaces/block.ts";
import type { Board } from "../interfaces/board.ts";
import { monotonicSeconds } from "../system/time.ts";
import type { CaptureWriter } from "./capture-writer.ts";
import type { Lead } from "./lead.ts";
import type { Performer } from "./performer.ts";
import { type RunState, Total } from "./run-state.ts";
import type { TaskScheduler } from "./scheduler.ts";
import type { Arrival } from "./shadow.ts";
import type { VariableProbe } from "./variable-probe.ts";

export interface LoopParts {
  board: Board;
  performer: Performer;
  /** Not in an offline render, which is never swapped. */
  lead: Lead | undefined;
  /** Only when pages may be watching. */
  probe: VariableProbe | undefined;
  capture: CaptureWriter;
  /** Only in an offline render. */
  scheduler: TaskScheduler | undefined;
  run: RunState;
  regions: Regions;
}

/** Why the loop returned: it reached the frame asked for, it was told to stop, or a newer build has the board. */
export type LoopEnd = "reached" | "stopped" | "replaced";

/** The block loop. Audio thread; once V8 has optimised it, it allocates nothing. */
export class BlockLoop {
  private readonly clock: Float64Array;
  private readonly control: Int32Array;
  private eventsRun = false;
  /** The board was read for a block that a failed build did not finish. */
  private alreadyRead = false;

  constructor(private readonly parts: LoopParts) {
    this.clock = new Float64Array(parts.regions[Region.CLOCK]!);
    this.control = new Int32Array(parts.regions[Region.CONTROL]!);
  }

  get frames(): number {
    return this.clock[ClockSlot.FRAMES]!;
  }

  /** This thread has just been given the board by another. */
  arrive({ fadeIn, eventsRun }: Arrival): void {
    const { lead, performer, run } = this.parts;
    if (fadeIn) lead?.fade.in();
    this.eventsRun = eventsRun;
    this.alreadyRead = run.midBlock;
    if (!this.alreadyRead) performer.rules.clearInputs();
  }

  async runUntil(endFrame: number): Promise<LoopEnd> {
    for (;;) {
      const end = this.runBlocks(endFrame);
      if (end !== "turn") return end;
      await this.parts.performer.turn();
    }
  }

  private runBlocks(endFrame: number): LoopEnd | "turn" {
    const { performer, lead } = this.parts;
    const { status } = performer.rules.sketch;
    while (performer.trusted && this.clock[ClockSlot.FRAMES]! < endFrame) {
      if (Atomics.load(this.control, ControlWord.STOP) !== 0) return "stopped";
      if (!this.eventsRun) {
        this.eventsRun = true;
        lead?.betweenBlocks();
        status[BlockStatus.FRAMES_ELAPSED] = this.clock[ClockSlot.FRAMES]!;
        if (performer.runEvents()) return "turn";
      }
      this.eventsRun = false;
      if (performer.trusted && this.block() && lead?.afterBlock()) return "replaced";
    }
    return performer.trusted ? "reached" : "stopped";
  }

  /** False if the board was taken away in the middle of it. */
  private block(): boolean {
    const { board, performer, lead, probe, capture, scheduler, run } = this.parts;
    const { clock, alreadyRead } = this;
    const { status, format } = performer.rules.sketch;

    scheduler?.runToNextBlock(format.sampleRate);
    const late = alreadyRead ? 0 : board.read();
    const started = monotonicSeconds();
    const { totals } = run;
    totals[Total.LATE_BLOCKS]! += late;
    clock[ClockSlot.UNDERRUNS]! += late > 0 ? 1 : 0;
    status[BlockStatus.UNDERRUN_COUNT] = clock[ClockSlot.UNDERRUNS]!;

    run.midBlock = true;
    lead?.afterRead();
    performer.render();
    if (!performer.trusted) return false;
    run.midBlock = false;
    probe?.afterRender();
    const busy = monotonicSeconds() - started;
    lead?.beforeWrite();
    board.write();
    capture.write();
    this.alreadyRead = false;
    if (alreadyRead) performer.rules.clearInputs();

    if (totals[Total.BLOCKS]!++ === 0) totals[Total.FIRST_AT] = started;
    totals[Total.LATEST_AT] = started;
    totals[Total.BUSY_SECONDS]! += busy;
    totals[Total.WORST_SECONDS] = Math.max(busy, totals[Total.WORST_SECONDS]!);
    totals[Total.RECENT_WORST_SECONDS] = Math.max(busy, totals[Total.RECENT_WORST_SECONDS]!);
    clock[ClockSlot.FRAMES]! += format.audioFrames;
    return true;
  }
}
