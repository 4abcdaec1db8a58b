import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import {
  type BoardChoice,
  type Diagnostic,
  formatDiagnostic,
  type RunLoad,
  UserError,
  type ViewerId,
} from "@luthier/protocol";
import { baseName, isExampleId } from "@luthier/protocol/files/project-names";
import type { Wiring } from "@luthier/protocol/files/wiring";
import type { Command } from "@luthier/protocol/messages/index";
import { LOAD_HISTORY, RunFormat, type RunState } from "@luthier/protocol/messages/run";
import type { Workspace } from "../../projects/workspace.ts";
import { diagnosticsOf } from "../../run/prepare.ts";
import { Run } from "../../run/run.ts";
import type { RunOutcome } from "../../run/run-types.ts";
import { describeReturn, describeSwap } from "../../run/swap-words.ts";
import type { Audience } from "../feature.ts";
import { BackOff } from "./back-off.ts";
import { ConsoleLog } from "./console-log.ts";
import { copyOfExample } from "./example-copy.ts";
import type { RunControl } from "./run-control.ts";
import { Turns } from "./turns.ts";

export interface LocalRunsHost {
  /** Asked at each start. */
  board(): Promise<BoardChoice>;
  /** Undefined for a project that is not a flashed one. */
  flashedDir(project: string): string | undefined;
  /** Whether it should be started again after a fault. */
  isKeptRunning(project: string): boolean;
}

/** Runs sketches on this machine. A run belongs to the agent, and outlives the page that began it. */
export class LocalRuns implements RunControl {
  state: RunState = { phase: "stopped", building: false, diagnostics: [] };
  private run: Run | undefined;
  private loads: RunLoad[] = [];
  private buildBeganMs = 0;
  private readonly log = new ConsoleLog((lines) => this.pages.emit("console.lines", { lines, replace: false }));
  /** No turn waits for a build, so Stop is never kept waiting. */
  private readonly turns = new Turns();
  private readonly backOff = new BackOff();
  private stopping = new AbortController();
  /** Resolves when the latest start or swap has played, with true, or failed. */
  private outcome = Promise.resolve(false);

  constructor(
    private readonly workspace: Workspace,
    private readonly pages: Audience,
    private readonly host: LocalRunsHost,
  ) {}

  /** Aborted by the next `stop`. */
  get nextStop(): AbortSignal {
    return this.stopping.signal;
  }

  get settled(): Promise<boolean> {
    return this.outcome;
  }

  start(project: string, restart: boolean, check = false): Promise<void> {
    return this.turns.take(async () => {
      const projectDir = await this.folderOf(project);
      this.backOff.reset();
      const { run } = this;
      // A run that is still starting may be stuck in `setup`, or about to fail, so it is replaced instead.
      const canSwap = this.state.phase === "playing" && this.state.project === project && this.state.check === check;
      if (run && canSwap && !restart) {
        this.outcome = this.swap(run, projectDir);
        return;
      }
      await this.end();
      await this.begin(project, projectDir, check);
    });
  }

  stop(): Promise<void> {
    this.stopping.abort();
    this.stopping = new AbortController();
    return this.turns.take(() => this.end());
  }

  follow(from: string, to: string): Promise<void> {
    return this.turns.take(async () => {
      if (this.state.project !== from || from === to) return;
      await this.run?.moveTo(await this.folderOf(to));
      this.log.rename(from, to);
      this.pages.emit("console.lines", { lines: this.log.recent, replace: true });
      this.change({ project: to });
    });
  }

  command(viewer: ViewerId, command: Command): void {
    this.run?.command(viewer, command);
  }

  frame(viewer: ViewerId, bytes: Uint8Array): void {
    this.run?.frame(viewer, bytes);
  }

  rewire(wiring: Wiring): void {
    this.run?.rewire(wiring);
  }

  writeInput(line: string): void {
    if (!this.run) throw new UserError("No sketch is running to read that. Press Run first.");
    this.log.say("input", line);
    this.run.writeInput(`${line}\n`);
  }

  /** Puts something that is not about a run in the console. */
  warn(message: string): void {
    this.log.say("warning", message);
  }

  clearConsole(): void {
    this.log.clear();
    this.pages.emit("console.lines", { lines: [], replace: true });
  }

  viewerJoined(viewer: ViewerId): void {
    this.pages.emit("run.state", this.state, viewer);
    this.pages.emit("run.load", { samples: this.loads, replace: true }, viewer);
    this.pages.emit("console.lines", { lines: this.log.recent, replace: true }, viewer);
  }

  viewerLeft(viewer: ViewerId): void {
    this.run?.viewerLeft(viewer);
  }

  async folderOf(project: string): Promise<string> {
    const flashed = this.host.flashedDir(project);
    if (flashed !== undefined) return flashed;
    const folder = await this.workspace.projectDir(project);
    return isExampleId(project) ? copyOfExample(folder) : folder;
  }

  private change(change: Partial<RunState>): void {
    this.state = { ...this.state, ...change };
    this.pages.emit("run.state", this.state);
  }

  private async end(): Promise<void> {
    const { run } = this;
    this.backOff.cancel();
    if (!run) {
      if (this.state.phase !== "stopped") this.change({ phase: "stopped" });
      return;
    }
    this.change({ phase: "stopping" });
    void run.stop();
    await run.ended;
  }

  private async swap(run: Run, projectDir: string): Promise<boolean> {
    const hasPlayed = await run.update(projectDir);
    // If the swap has ended the run, `finish` has its say first.
    await setImmediate();
    return hasPlayed && this.run === run;
  }

  private async begin(project: string, projectDir: string, check = false): Promise<void> {
    this.log.project = project;
    this.resetLoad();
    this.change({ phase: "starting", project, check, building: true, diagnostics: [] });
    try {
      const board = await this.host.board();
      const run = new Run({ projectDir, board, offline: false, viewers: true, check, stdio: "pipe" });
      this.run = run;
      this.report(run);
      this.outcome = new Promise((resolve) => {
        run.once("started", () => resolve(true));
        void run.ended.then((outcome) => {
          this.finish(this.state.project!, outcome);
          resolve(false);
        });
      });
      this.change({ onHardware: board.kind !== "virtual" });
    } catch (error) {
      this.outcome = Promise.resolve(false);
      this.finish(project, { faults: diagnosticsOf(error) });
    }
  }

  private report(run: Run): void {
    const { log, pages } = this;
    const name = (): string => baseName(this.state.project!);
    const took = (): string => `${((performance.now() - this.buildBeganMs) / 1000).toFixed(2)} s`;

    run.on("building", () => {
      this.buildBeganMs = performance.now();
      log.say("status", `Building ${name()}…`);
      this.change({ building: true });
    });
    run.on("built", ({ ok, diagnostics }) => {
      const isPlaying = this.state.phase === "playing";
      this.change({ building: ok && isPlaying, diagnostics: log.reportAll(diagnostics) });
      if (!ok && isPlaying) log.say("status", "The last good build plays on.");
    });
    run.on("started", (format) => {
      log.say("status", `Playing ${name()} at ${format.sampleRate} Hz, in blocks of ${format.audioFrames} frames.`);
      this.resetLoad();
      const phase = this.state.phase === "stopping" ? "stopping" : "playing";
      this.change({ phase, building: false, engine: randomUUID(), format: RunFormat.parse(format) });
    });
    run.on("swapped", (carried) => {
      log.say("status", `Swapped in after ${took()}. ${describeSwap(carried)}`);
      this.change({ building: false });
    });
    run.on("failed", (faults) => {
      // With no page open, the system's log is the only witness.
      if (this.host.isKeptRunning(this.state.project!)) console.error(faults.map(formatDiagnostic).join("\n"));
      this.change({ diagnostics: [...this.state.diagnostics, ...log.reportAll(faults)] });
    });
    run.on("returned", ({ afresh }) => log.say("status", describeReturn(afresh)));
    run.on("unchanged", () => this.change({ building: false }));
    run.on("load", (load) => {
      this.loads = [...this.loads, load].slice(-LOAD_HISTORY);
      pages.emit("run.load", { samples: [load], replace: false });
    });
    run.on("output", (stream, text) => log.print(stream, text));
    run.on("notice", (diagnostic) => log.notice(diagnostic));
    run.on("event", ({ type, data }, viewer) => {
      if (type === "check.found") this.change({ diagnostics: [...this.state.diagnostics, ...data.diagnostics] });
      else pages.emit(type, data, viewer);
    });
    run.on("frame", (bytes, viewer) => pages.sendFrame(bytes, viewer));
  }

  private finish(project: string, { faults }: RunOutcome): void {
    // A failed first build ends the run with the errors that it has already reported.
    const reported = new Set(this.state.diagnostics.map(formatDiagnostic));
    const news = this.log.reportAll(faults.filter((fault) => !reported.has(formatDiagnostic(fault))));
    const comesBack = faults[0] && this.state.phase !== "stopping" && this.host.isKeptRunning(project);
    this.log.say("status", comesBack ? this.startLater(project, faults[0]!) : "Stopped.");
    this.log.flush();
    this.run = undefined;
    const diagnostics = [...this.state.diagnostics, ...news];
    const phase = comesBack ? "starting" : "stopped";
    this.change({ phase, building: false, engine: undefined, format: undefined, diagnostics });
  }

  /** Gives the announcement. */
  private startLater(project: string, fault: Diagnostic): string {
    const delayMs = this.backOff.schedule(() => {
      void this.turns.take(async () => {
        if (this.run || this.state.phase !== "starting") return;
        await this.begin(project, await this.folderOf(project));
      });
    });
    const announcement = `${baseName(project)} runs at boot, so it starts again in ${delayMs / 1000} s.`;
    // With no page open, the system's log is the only witness.
    console.error(`${formatDiagnostic(fault)}\n${announcement}`);
    return announcement;
  }

  private resetLoad(): void {
    this.loads = [];
    this.pages.emit("run.load", { samples: [], replace: true });
  }
}
