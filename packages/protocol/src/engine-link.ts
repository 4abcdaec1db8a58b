/** What the agent and its engine process say to each other. Both ends are this same build, so nothing is parsed. */
import type { Artefact } from "./artefact.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Scenario } from "./files/scenario.ts";
import type { Wiring } from "./files/wiring.ts";
import type { BoardChoice } from "./hardware/board-choice.ts";
import type { Command, Event } from "./messages/index.ts";
import type { BlockFormat } from "./settings/board-settings.ts";

/** One build of a project, ready to load. */
export interface SketchPlan {
  artefact: Artefact;
  /** Bela's command-line options: those of settings.json, then the caller's. */
  args: string[];
}

/** What the caller decides about a run. Paths are absolute. */
export interface RunOptions {
  board: BoardChoice;
  /** Render as fast as possible, with tasks in step with the board's clock. */
  offline: boolean;
  /** Stop after this much board time. */
  seconds?: number;
  scenario?: Scenario;
  inputs?: { audio?: string; analog?: string };
  outputs?: { audio?: string; analog?: string; digital?: string; scope?: string; midi?: string };
  /** Count the audio thread's garbage collections for `RunStats`. */
  countCollections?: boolean;
  /** Pages may be watching, so capture what the board does even when no file is written. */
  viewers?: boolean;
  /** New builds are likely to be swapped in, so keep what makes that quick ready. */
  swappable?: boolean;
  /** Build with checks, and report what they find as notices and `check.found` events. */
  check?: boolean;
}

export interface RunPlan extends RunOptions {
  projectName: string;
  /** Also the engine's working directory. */
  projectDir: string;
  wiring: Wiring;
  sketch: SketchPlan;
}

export interface RunStats {
  blocks: number;
  lateBlocks: number;
  swaps: number;
  audioThreadCollections: number;
  /** 1 is a whole block's time. */
  meanLoad: number;
  worstLoad: number;
  /** On the machine's clock, from the first block to the last. */
  elapsedSeconds: number;
}

/** Sent several times a second. The loads cover the time since the last one; the counts, the whole run. */
export interface RunLoad {
  /** Board time. */
  seconds: number;
  blocks: number;
  lateBlocks: number;
  meanLoad: number;
  worstLoad: number;
}

/** Identifies one connected page. */
export type ViewerId = number;

export type ToEngine =
  | { type: "start"; plan: RunPlan }
  /** The project may have moved, as when an example that is playing becomes the user's own. */
  | { type: "swap"; sketch: SketchPlan; projectDir: string; projectName: string }
  | { type: "stop" }
  | { type: "wiring"; wiring: Wiring }
  | { type: "command"; viewer: ViewerId; command: Command }
  | { type: "frame"; viewer: ViewerId; bytes: Uint8Array }
  | { type: "viewerLeft"; viewer: ViewerId };

/** What a new build took over from the one before it. */
export interface Carried {
  /** Why it starts afresh, to follow "because"; absent if it continues with all of the old build's state. */
  afresh?: string;
  /** The variables that it continues with. */
  continued: string[];
  /** Of the state that the sketch asks to keep: what was carried, and what was not, with the reason. */
  kept: string[];
  lost: { name: string; reason: string }[];
}

/** A build that has had the board for this long is good. Until then, its failure brings back the one before it. */
export const PROBATION_SECONDS = 10;

export type SwapOutcome =
  | { result: "swapped"; carried: Carried }
  /** The new build did not start, and the old one plays on. */
  | { result: "failed"; diagnostics: Diagnostic[] }
  /** The two cannot live at once: stop and start instead. */
  | { result: "restart"; reason: string };

export type FromEngine =
  | { type: "started"; format: BlockFormat }
  | { type: "load"; load: RunLoad }
  | { type: "notice"; diagnostic: Diagnostic }
  | { type: "swap"; outcome: SwapOutcome }
  /** The build that was last swapped in has failed on probation, and the one before it has the board again. */
  | { type: "reverted"; diagnostics: Diagnostic[] }
  /** Without a `viewer`, for every page. */
  | { type: "event"; event: Event; viewer?: ViewerId }
  | { type: "frame"; bytes: Uint8Array; viewer?: ViewerId }
  /** The last message. The run failed if there are any `faults`. */
  | { type: "ended"; faults: Diagnostic[]; stats: RunStats };
