import { isDeepStrictEqual } from "node:util";
import type { Diagnostic, RunLoad, ViewerId } from "@luthier/protocol";
import { baseName } from "@luthier/protocol/files/project-names";
import { WIRING_FILE, type Wiring } from "@luthier/protocol/files/wiring";
import { isSourceFile, LANGUAGE_FACTS, LANGUAGES } from "@luthier/protocol/languages/index";
import type { Command } from "@luthier/protocol/messages/index";
import { type ConsoleLine, LOAD_HISTORY, type RunState } from "@luthier/protocol/messages/run";
import { diagnosticsOf } from "../run/prepare.ts";
import { readWiring } from "../run/project-files.ts";
import { type ProjectWatcher, watchProject } from "../run/watch-project.ts";
import type { Audience } from "../server/feature.ts";
import { ConsoleLog } from "../server/runs/console-log.ts";
import { isAboutMachine, type RunControl } from "../server/runs/run-control.ts";
import type { Flasher } from "./flasher.ts";
import type { LiveBoard, RemoteBoard } from "./remote-board.ts";

const STOPPED: RunState = { phase: "stopped", building: false, diagnostics: [] };

/** Runs sketches on a board across the network: Run flashes, and what the board reports goes to the pages. */
export class RemoteRuns implements RunControl {
  state = STOPPED;
  /** Why the board cannot be reached. */
  problem: string | undefined;
  private readonly live: LiveBoard;
  private readonly log = new ConsoleLog((lines) => this.pages.emit("console.lines", { lines, replace: false }));
  private reported = STOPPED;
  private loads: RunLoad[] = [];
  /** The flash under way, and the one that follows it. Saves made meanwhile need only one more. */
  private flashing: string | undefined;
  private waiting: { project: string; restart: boolean; check?: boolean } | undefined;
  /** What the last flash found, which the board's own state does not hold. */
  private result: { project: string; diagnostics: Diagnostic[] } | undefined;
  private watcher: ProjectWatcher | undefined;
  private isClosed = false;

  constructor(
    private readonly flasher: Flasher<RemoteBoard>,
    private readonly pages: Audience,
    private readonly onProblem: () => void,
  ) {
    const { log } = this;
    this.live = flasher.board.connect({
      pages,
      state: (state) => this.hear(state, undefined),
      lost: (reason) => this.hear({ ...STOPPED, project: this.reported.project }, reason),
      load: (samples, replace) => {
        this.loads = (replace ? samples : [...this.loads, ...samples]).slice(-LOAD_HISTORY);
        pages.emit("run.load", { samples, replace });
      },
      print: (stream, text) => log.print(stream, text),
      notice: (diagnostic) => log.notice(diagnostic),
      lines: (lines, replace) => this.adopt(lines, replace),
    });
  }

  async start(project: string, restart: boolean, check?: boolean): Promise<void> {
    await this.folderOf(project);
    this.waiting = { project, check, restart: restart || this.waiting?.restart === true };
    if (this.flashing === undefined) void this.flashAll();
  }

  async stop(): Promise<void> {
    this.waiting = undefined;
    await this.flasher.stop();
  }

  folderOf(project: string): Promise<string> {
    return this.flasher.host.folderOf(project);
  }

  async follow(from: string, to: string): Promise<void> {
    const isPlaying = this.state.project === from;
    this.flasher.follow(from, to);
    if (!isPlaying) return;
    this.log.rename(from, to);
    this.pages.emit("console.lines", { lines: this.log.recent, replace: true });
    this.publish();
    await this.sendWiring(to);
  }

  command(viewer: ViewerId, command: Command): void {
    this.live.command(viewer, command);
  }

  frame(viewer: ViewerId, bytes: Uint8Array): void {
    this.live.frame(viewer, bytes);
  }

  rewire(wiring: Wiring): void {
    this.live.rewire?.(wiring);
  }

  writeInput(line: string): void | Promise<void> {
    return this.live.writeInput(line);
  }

  clearConsole(): void {
    this.adopt([], true);
    this.live.clearConsole?.();
  }

  forward(type: string, data: unknown): Promise<unknown> | undefined {
    return isAboutMachine(type) ? this.live.forward?.(type, data) : undefined;
  }

  viewerJoined(viewer: ViewerId): void {
    this.live.viewerJoined(viewer);
    this.pages.emit("run.state", this.state, viewer);
    this.pages.emit("run.load", { samples: this.loads, replace: true }, viewer);
    this.pages.emit("console.lines", { lines: this.log.recent, replace: true }, viewer);
  }

  viewerLeft(viewer: ViewerId): void {
    this.live.viewerLeft(viewer);
  }

  /** The board plays on, and a flash under way goes on to its end. */
  async close(): Promise<void> {
    this.waiting = undefined;
    this.isClosed = true;
    this.watcher?.close();
    await this.live.close();
  }

  private async flashAll(): Promise<void> {
    const { log } = this;
    while (this.waiting) {
      const { project, restart, check } = this.waiting;
      this.waiting = undefined;
      this.flashing = project;
      this.result = undefined;
      this.publish();
      const outcome = await this.flasher.flash(project, { restart, check, onNotice: (notice) => log.notice(notice) });
      if (!outcome) continue;
      const playing = log.project;
      log.project = project;
      const diagnostics = outcome.logged ? outcome.diagnostics : log.reportAll(outcome.diagnostics);
      log.project = playing;
      if (!outcome.ok && !outcome.logged && this.reported.phase === "playing") {
        log.say("status", `The board plays on with its last good build of ${baseName(playing ?? project)}.`);
      }
      if (!outcome.ok || !outcome.logged) this.result = { project, diagnostics };
    }
    this.flashing = undefined;
    this.publish();
  }

  private hear(state: RunState, problem: string | undefined): void {
    const before = this.reported;
    this.reported = state;
    // The board's own news, such as a crash or somebody else's flash, is later than the last flash from here.
    const isNews = [[], before.diagnostics, this.result?.diagnostics].every(
      (old) => !isDeepStrictEqual(state.diagnostics, old),
    );
    if (isNews || (state.building && !before.building)) this.result = undefined;
    if (state.project !== undefined) this.log.project = this.flasher.projectOf(state.project);
    if (problem !== this.problem) {
      if (this.problem === undefined) this.log.say("warning", `${problem} Luthier keeps trying.`);
      this.problem = problem;
      this.onProblem();
    }
    this.publish();
  }

  private adopt(lines: ConsoleLine[], replace: boolean): void {
    if (replace) {
      this.log.clear();
      this.pages.emit("console.lines", { lines: [], replace });
    }
    for (const line of lines)
      this.log.adopt({ ...line, project: line.project && this.flasher.projectOf(line.project) });
  }

  private publish(): void {
    const { reported, flashing, result } = this;
    const state = { ...reported, project: reported.project && this.flasher.projectOf(reported.project) };
    const isStopped = state.phase === "stopped";
    if (flashing !== undefined) {
      Object.assign(state, { building: true }, isStopped && { phase: "starting", project: flashing, diagnostics: [] });
    } else if (result) {
      state.diagnostics = result.diagnostics;
      if (isStopped) state.project = result.project;
      else if (state.project !== result.project) state.diagnosed = result.project;
    }
    const hasMoved = state.engine !== this.state.engine || state.project !== this.state.project;
    this.state = state;
    if (hasMoved) void this.watch();
    this.pages.emit("run.state", state);
  }

  /** As on this machine, new parts apply at once, and so does a patch that is saved in desktop Pd. */
  private async watch(): Promise<void> {
    const { engine, project } = this.state;
    const dir = engine && project && (await this.folderOf(project).catch(() => undefined));
    if (engine !== this.state.engine || project !== this.state.project) return;
    this.watcher?.close();
    if (!dir || !project || this.isClosed) return;
    const followed = LANGUAGES.filter((language) => LANGUAGE_FACTS[language].editedElsewhere);
    this.watcher = watchProject(dir, {
      wanted: (path) => path === WIRING_FILE || isSourceFile(path, followed),
      onChange: (paths) => {
        const isWiring = paths.every((path) => path === WIRING_FILE);
        void (isWiring ? this.sendWiring(project) : this.start(project, false).catch(() => {}));
      },
      onError: () => {},
    });
  }

  private async sendWiring(project: string): Promise<void> {
    try {
      this.rewire(await readWiring(await this.folderOf(project)));
    } catch (error) {
      for (const diagnostic of diagnosticsOf(error)) this.log.notice(diagnostic);
    }
  }
}
