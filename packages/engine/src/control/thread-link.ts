/** What the engine's main thread and an audio thread say to each other. Errors are simply thrown. */
import type { MessagePort } from "node:worker_threads";
import type { BlockFormat, BoardSettings, Carried, Language, Regions, SketchPlan } from "@luthier/protocol";
import type { SetupWrites } from "../audio/held-outputs.ts";
import type { LoopEnd } from "../audio/loop.ts";
import type { OverlapMemory } from "../audio/overlap.ts";
import type { BoardLink } from "../boards/attach.ts";

export interface LoadOrder {
  sketch: SketchPlan;
  projectName: string;
  offline: boolean;
  swappable: boolean;
  recordsScope: boolean;
  /** Ask the kernel for real-time scheduling. */
  realTime: boolean;
  regions: Regions;
}

/** What a build tells its successor, once it is set up. */
export interface Legacy {
  language: Language;
  /** From `Sketch.describeState`. */
  state: unknown;
  writes: SetupWrites | undefined;
}

/** The open board, which is the same for every build of a run. */
export interface Venue {
  format: BlockFormat;
  board: BoardLink;
  /** A sound device sets its pace, which leaves far less slack than a timer. */
  strict: boolean;
  /** Whether blocks are passed to the main thread, and whether pages may be watching variables. */
  captures: boolean;
  watched: boolean;
}

export interface PlayOrder {
  run: SharedArrayBuffer;
  presence: SharedArrayBuffer;
  capture: SharedArrayBuffer | undefined;
  /** Absent in an offline render. */
  overlap: OverlapMemory | undefined;
  /** The first is 0, and has the board from the start. */
  generation: number;
  /** Of the build that any other takes the board from. */
  predecessor: Legacy | undefined;
  endFrame: number;
  countCollections: boolean;
}

/**
 * A `LoadOrder`, the `Venue`, a `PlayOrder`, then for all but the first build, leave to run `cleanup`. That may come
 * sooner, if the build is not wanted after all. A thread that is started ahead of time is sent the `Venue` first.
 */
export type Order = LoadOrder | Venue | PlayOrder | "cleanup";

export type FromAudioThread =
  | { type: "loading"; threadId: number }
  | { type: "loaded"; settings: BoardSettings }
  | { type: "spawn"; entry: string; data: unknown; port: MessagePort }
  | { type: "notice"; message: string }
  | { type: "ready"; legacy: Legacy }
  /** The first build has the board. A later one has no time to say so: see `RunState`. */
  | { type: "playing" }
  /** `forgottenPins` stay outputs, although its `setup` no longer makes them so. */
  | { type: "shadowing"; carried: Carried; forgottenPins: number[] }
  | { type: "collections"; count: number }
  /** It renders no more. If it has `failed`, the error follows. */
  | { type: "rendered"; end: LoopEnd | "failed" }
  | { type: "done" };
