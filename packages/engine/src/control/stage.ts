import { type BlockFormat, type BoardSettings, ClockSlot, type RunPlan } from "@luthier/protocol";
import { makeOverlapMemory, Overlap } from "../audio/overlap.ts";
import { openBoard } from "../boards/open.ts";
import type { OpenBoard } from "../interfaces/board.ts";
import { notice } from "./agent-link.ts";
import { CaptureReader } from "./capture-reader.ts";
import type { ServiceSet } from "./service-set.ts";
import type { Venue } from "./thread-link.ts";

const HEAVY_LOAD = 0.5;

/** Whether to ask the kernel for real-time scheduling. */
export const wantsRealTime = ({ offline, board }: RunPlan): boolean => !offline && board.kind !== "virtual";

/** The open board and the path from it to the services: what stays the same across hot swaps. */
export class Stage {
  readonly format: BlockFormat;
  readonly venue: Venue;
  readonly capture: CaptureReader | undefined;
  readonly overlap: Overlap | undefined;

  static async open(settings: BoardSettings, services: ServiceSet): Promise<Stage> {
    return new Stage(settings, services, await openBoard(services.context, settings));
  }

  private constructor(
    readonly settings: BoardSettings,
    services: ServiceSet,
    board: OpenBoard<Venue["board"]>,
  ) {
    const { format } = board;
    this.format = format;
    services.add(board);
    services.sampleRate = format.sampleRate;
    services.clock[ClockSlot.BLOCK_SECONDS] = format.audioFrames / format.sampleRate;
    services.each((each) => each.begin?.(format));

    const { offline, viewers, outputs = {} } = services.context.plan;
    if (!offline) this.overlap = new Overlap(makeOverlapMemory(format));
    if (viewers || Object.values(outputs).some(Boolean)) {
      this.capture = new CaptureReader(format, (blocks) => services.each((each) => each.capture?.(blocks)));
    }
    // V8 gives objects that begin with the same keys one shape. If this began as a sketch's settings do, each sketch
    // that loaded would change that shape, and undo its thread's rehearsal.
    const { audioFrames, ...rest } = format;
    this.venue = {
      format: { audioFrames, ...rest },
      board: board.link,
      strict: wantsRealTime(services.context.plan),
      captures: this.capture !== undefined,
      watched: viewers === true,
    };
  }

  reportLosses(lateBlocks: number, meanLoad: number): void {
    if (lateBlocks > 0 && this.format.detectUnderruns) {
      const cause =
        meanLoad > HEAVY_LOAD
          ? "The sketch is too slow: do less in render, or move the work to a task."
          : "The sketch's load is low, so the machine was busy, or render had to wait; check mode finds a wait.";
      notice("warning", `Underrun detected: ${lateBlocks} blocks dropped. ${cause}`);
    }
    const { blocks = 0, scopeFrames = 0 } = this.capture?.takeDropped() ?? {};
    if (blocks > 0)
      notice("warning", `The machine is too busy: ${blocks} blocks did not reach the scope or the output files.`);
    if (scopeFrames > 0)
      notice("warning", `The scope dropped ${scopeFrames} frames. Call scope.log once for each frame.`);
  }
}
