import type { MessagePort } from "node:worker_threads";
import type { BoardSettings, Carried, Regions } from "@luthier/protocol";
import type { SketchBlock } from "./block.ts";

export interface Scheduler {
  /**
   * Outside the block loop: waits until `done`, running tasks meanwhile if offline, with the clock jumping over
   * their sleeps. False if `seconds` of real time pass first.
   */
  waitUntil(done: () => boolean, seconds?: number): boolean;
}

/** What a sketch of any language is given when it loads. */
export interface SketchEnvironment {
  readonly projectName: string;
  /** Bela's command-line options. */
  readonly args: readonly string[];
  readonly offline: boolean;
  /** New builds are likely to be swapped in, so it is worth preparing for a successor. */
  readonly swappable: boolean;
  /** What the sketch logs to its scope is being written to a file. */
  readonly recordsScope: boolean;
  /** Shared memory by name: the `Region`s, and whatever the services declare. */
  readonly regions: Regions;
  /** While a host waits for threads of the sketch, it does so through this, so that offline time moves on. */
  readonly scheduler: Scheduler;
  /** The `SCHED_FIFO` priority of the audio thread, or 0 when it has none. Tasks must stay below it. */
  readonly realTimePriority: number;
  /**
   * Starts a JavaScript thread from an entry in dist/, with `{ data, port }` as its `workerData`, and gives the other
   * end of `port`. The engine's main thread reports its errors, and ends it with the sketch.
   */
  spawnThread(entry: string, data: unknown): MessagePort;
}

/**
 * One loaded sketch. Every member is used on the audio thread, in this order; the thread ends afterwards.
 * A `UserError` thrown by any of them ends the run with its message.
 */
export interface Sketch {
  /** What the sketch asks of the board, once its options have been applied. */
  readonly settings: BoardSettings;
  /** False refuses the run; `cleanup` is then not called. */
  setup(block: SketchBlock): boolean | Promise<boolean>;
  /** Read once, after `setup`. Allocates nothing. A sketch asks to stop by setting `ControlWord.STOP`. */
  readonly render: () => void;
  /** For a sketch with timers or promises. Its code runs in these too, and may throw or hang there as in `render`. */
  readonly events?: SketchEvents;
  /** `ControlWord.STOP` is already set. Ends the sketch's tasks, then runs its `cleanup`. */
  cleanup(): void | Promise<void>;

  /** In place of `setup` and all that follows, for a sketch that is not wanted after all. */
  discard?(): void;
  /** Once it has set `ControlWord.STOP`: whether that was for a failure, which `cleanup` will throw. */
  hasFailed?(): boolean;

  /** The memory that holds the sketch's global variables, good until `cleanup`. See services/watch. */
  variableMemory?(): ArrayBufferLike;

  /** After `setup`: something cloneable that tells a successor what state this sketch has, and where it will be saved. */
  describeState?(): unknown;
  /** Between two blocks, whenever a successor asks: copies the state out. This sketch may go on rendering. */
  saveState?(): void;
  /**
   * After `setup`: prepares to follow a predecessor of any language. The step that it returns runs once the predecessor
   * has saved its state, and before this sketch's first `render`, which is of the very next block.
   */
  prepareTakeOver?(predecessor: unknown): () => Carried;
}

export interface SketchEvents {
  /**
   * Once before each block, heard or not, and before waiting for its inputs: runs what is due by the block's own
   * `BlockStatus.FRAMES_ELAPSED`. If it gives true, `turn` must be awaited before that block is rendered.
   */
  beforeBlock(): boolean;
  /** Lets the thread's event loop run. */
  turn(): Promise<void>;
}

/** Thrown by a host when the sketch has finished by itself, without failure and before any audio. */
export class SketchFinished extends Error {}
