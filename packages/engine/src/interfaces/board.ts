import type { BlockFormat } from "@luthier/protocol";
import type { RunningService } from "./service.ts";

/**
 * The clock and the converters, on the audio thread. Neither call allocates, locks or does I/O other than to the
 * device. All lasting state is in shared memory, because a hot swap hands the board to another thread.
 */
export interface Board {
  /**
   * Waits until the next block is due, then fills the inputs of its `BoardBlock`. `ClockSlot.FRAMES` is the block's
   * first frame. Gives the number of blocks that were late since the last call.
   */
  read(): number;
  /** Takes the outputs of its `BoardBlock`. */
  write(): void;
  /** Between blocks: whether `read` will have to wait for the device, so that there is time for other work. */
  resting(): boolean;
  /** How long the block loop may be held up, once in a while, without harm. */
  readonly patienceSeconds: number;
}

/** A board's other half, on the engine's main thread. */
export interface OpenBoard<Link> extends RunningService {
  /** What was agreed with the device. */
  readonly format: BlockFormat;
  /** Cloned to each audio thread, which makes a `Board` of it. */
  readonly link: Link;
}
