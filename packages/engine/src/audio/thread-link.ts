/** What the engine's main thread and an audio thread say to each other. Errors are simply thrown. */
import type { MessagePort } from "node:worker_threads";
import type { BlockFormat, BoardSettings, Regions, SketchPlan } from "@luthier/protocol";
import type { BoardLink } from "../boards/attach.ts";
import type { LoopEnd } from "./loop.ts";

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

export interface PlayOrder {
  format: BlockFormat;
  board: BoardLink;
  run: SharedArrayBuffer;
  capture: SharedArrayBuffer | undefined;
  /** The first is 0. Any other takes the board over from the one before it. */
  generation: number;
  /** What the sketch being replaced said of its state. */
  predecessor: unknown;
  endFrame: number;
  countCollections: boolean;
}

export type FromAudioThread =
  | { type: "loaded"; settings: BoardSettings; threadId: number }
  | { type: "spawn"; entry: string; data: unknown; port: MessagePort }
  | { type: "notice"; message: string }
  | { type: "ready"; state: unknown }
  /** This generation has the board. */
  | { type: "playing" }
  | { type: "rendered"; end: LoopEnd; collections: number }
  | { type: "done" };
