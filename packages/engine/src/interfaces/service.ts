import type { BlockFormat, Diagnostic, Frame, MessageRing, RunPlan, ViewerId } from "@luthier/protocol";
import type { Wiring } from "@luthier/protocol/files/wiring";
import type { CommandData, CommandName, EventData, EventName } from "@luthier/protocol/messages/index";
import type { RunVariables } from "./variables.ts";

/** A feature's half on the engine's main thread. Sketches hold the other end, as shared memory or calls. */
export interface Service {
  /** Message rings to make for the run, as name and capacity in bytes. */
  readonly rings?: Readonly<Record<string, number>>;
  /** Other shared memory to make for the run, as name and size in bytes. */
  readonly memory?: Readonly<Record<string, number>>;
  /** Called before the sketch loads. A thrown `UserError` refuses the run. */
  start(engine: ServiceContext): RunningService;
}

export interface ServiceContext {
  readonly plan: RunPlan;
  /** What is known of the run's first build. */
  readonly inspector: { readonly checkModeRemark?: string };
  /** Only when pages may be watching. */
  readonly variables?: RunVariables;
  ring(name: string): MessageRing;
  memory(name: string): SharedArrayBuffer;
  /** Seconds on the clock that the sketch's sleeps follow: the board's offline, else the machine's. Runs in `setup` too. */
  now(): number;
  /** Seconds since the first rendered frame, which is a scenario's time. Negative before that frame. */
  boardTime(): number;
  /** To one page, or to all. */
  emit<Name extends EventName>(type: Name, data: EventData<Name>, viewer?: ViewerId): void;
  /** False if the frame was dropped because the agent is behind. */
  sendFrame(bytes: Uint8Array, viewer?: ViewerId): boolean;
  /** A message of Luthier's own, for the console or stderr. */
  notice(severity: Diagnostic["severity"], message: string): void;
  /** The same, for a message that has a place in the project. */
  report(diagnostic: Diagnostic): void;
  /** Hands a command to the services that take it, as if a page had sent it. */
  command<Name extends CommandName>(type: Name, data: CommandData<Name>): void;
  /** Ends the run as a failure. */
  fail(error: unknown): void;
}

export interface Ending {
  readonly failed: boolean;
  /** The user stopped it, rather than the sketch or the end of its time. */
  readonly interrupted: boolean;
}

/** No member may block for long: they all share the main thread. */
export interface RunningService {
  /** A thrown `UserError` becomes a notice. Several services may take the same command. */
  readonly commands?: { [Name in CommandName]?: (data: CommandData<Name>, viewer: ViewerId) => void };
  /** Answers to sketches' blocking calls, by name: the reply's bytes, or a negative errno. `build` rises with each load. */
  readonly calls?: Readonly<Record<string, (request: Uint8Array, build: number) => Uint8Array | number>>;
  /** The board is open; the sketch's `setup` comes next. */
  begin?(format: BlockFormat): void;
  /** Every few milliseconds, and once more after `cleanup`. */
  poll?(): void;
  /** The blocks since the last call, when pages may be watching or files are written. */
  capture?(blocks: CapturedBlocks): void;
  /** A new build is about to run its top level and its `setup`, beside the one that plays. */
  loading?(build: number): void;
  /**
   * This build has the board: the first, a newer one, or an older one that has come back. Until they are retired, older
   * builds stand by and should be spared what happens meanwhile; newer ones may be about to take over.
   * It `continues` if it has all the state of the build that had the board.
   */
  playing?(build: number, continues: boolean): void;
  /** A build is gone, swapped out or failed, while the run goes on. */
  retire?(build: number): void;
  /** wiring.json has changed. */
  rewire?(wiring: Wiring): void;
  /** A binary frame from a page. */
  frame?(frame: Frame, viewer: ViewerId): void;
  viewerLeft?(viewer: ViewerId): void;
  /** The run is over, however it ended. */
  close?(ending: Ending): void | Promise<void>;
}

/** Interleaved samples. A signal that is off has no channels. */
export interface CapturedSignal {
  readonly channels: number;
  readonly sampleRate: number;
  readonly frames: number;
  readonly samples: Float32Array;
}

export interface CapturedScope extends CapturedSignal {
  /** The frames, among these, at which the sketch called `scope.trigger()`. */
  readonly triggers: readonly number[];
  /** What `scope.setTrigger` asked, if it was called in these blocks or before the first. See `ScopeWord`. */
  readonly triggerRequest?: { mode: number; channel: number; slope: number; level: number };
}

/** Consecutive blocks. The arrays are reused, so copy what must outlive the call. */
export interface CapturedBlocks {
  /** In audio frames. It jumps ahead if the main thread fell so far behind that blocks were dropped. */
  readonly startFrame: number;
  readonly audioIn: CapturedSignal;
  readonly audioOut: CapturedSignal;
  /** At the converters' rate. */
  readonly analogIn: CapturedSignal;
  /** At the sketch's rate. */
  readonly analogOut: CapturedSignal;
  /** Bela's digital word after `render`, one for each audio frame; empty with digital off. */
  readonly digital: Int32Array;
  /** What `scope.log` received during these blocks. */
  readonly scope: CapturedScope;
}
