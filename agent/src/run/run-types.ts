import type { BlockFormat, Carried, Diagnostic, RunLoad, RunOptions, RunStats, ViewerId } from "@luthier/protocol";
import type { Event } from "@luthier/protocol/messages/index";

export interface RunRequest extends RunOptions {
  /** Absolute. */
  projectDir: string;
  /** Bela's options, which override settings.json. */
  belaArgs?: string[];
  /** "inherit" gives the sketch this process's terminal; "pipe" serves `output` events and `writeInput`. */
  stdio: "inherit" | "pipe";
}

export interface RunOutcome {
  /** Why the build or the run failed; empty after a clean stop. */
  faults: Diagnostic[];
  /** Absent if its only engine never started, or died. */
  stats?: RunStats;
}

export interface RunEvents {
  /** A build has begun: the first, or one for `update`. */
  building: [];
  /**
   * Every warning and error of that build, and the files that it read. With `ok` false, whatever was playing plays on.
   * It comes again, without `inputs`, if the engine then refuses the build.
   */
  built: [{ ok: boolean; diagnostics: Diagnostic[]; inputs?: string[] }];
  /** An engine is playing: at first, and again after a restart or a failure. Pages must repeat their commands. */
  started: [BlockFormat];
  /** `update` has replaced the sketch without a gap. */
  swapped: [Carried];
  /** A new build has failed as it took the board, or soon after. The run goes on with another, if that starts. */
  failed: [Diagnostic[]];
  /** The last good build is playing again; `afresh` if that took a new engine. */
  returned: [{ afresh: boolean }];
  /** A patch was saved, but is the one that is playing, so nothing follows that build. */
  unchanged: [];
  load: [RunLoad];
  /** What the sketch prints, in arbitrary pieces. */
  output: [stream: "stdout" | "stderr", text: string];
  /** Luthier's own messages, including a build's progress. */
  notice: [Diagnostic];
  event: [event: Event, viewer: ViewerId | undefined];
  frame: [bytes: Uint8Array, viewer: ViewerId | undefined];
}
