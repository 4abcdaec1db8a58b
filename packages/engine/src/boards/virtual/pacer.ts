import type { BlockFormat } from "@luthier/protocol";
import { monotonicSeconds, sleepMicroseconds, tickSeconds } from "../../system/time.ts";

export const PACER_BYTES = 8;
/** The virtual converter's buffer. It absorbs the jitter of a desktop scheduler; a block later than this is late. */
export const SLACK_SECONDS = 0.02 + tickSeconds;
/**
 * Blocks shorter than this run in small bursts, since waking for each would cost more than rendering it. With a coarse
 * timer the bursts are longer, because Windows spends a wait of under a millisecond spinning.
 */
const SHORTEST_SLEEP_SECONDS = 0.0007 + tickSeconds / 8;

/** Holds the virtual board to real time. */
export class Pacer {
  /** When the next block is due; 0 before the first. */
  private readonly due: Float64Array;
  private readonly blockSeconds: number;

  constructor(memory: SharedArrayBuffer, format: BlockFormat) {
    this.due = new Float64Array(memory);
    this.blockSeconds = format.audioFrames / format.sampleRate;
  }

  /** Gives the number of blocks that were missed. */
  waitForBlock(): number {
    const { due, blockSeconds } = this;
    const now = monotonicSeconds();
    if (due[0] === 0) due[0] = now;
    const early = due[0]! - now;
    due[0]! += blockSeconds;
    if (early > SHORTEST_SLEEP_SECONDS) sleepMicroseconds((early * 1e6) | 0);
    if (-early <= SLACK_SECONDS + blockSeconds) return 0;
    due[0] = now + blockSeconds;
    return Math.ceil((-early - SLACK_SECONDS) / blockSeconds) | 0;
  }
}
