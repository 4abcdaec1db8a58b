import { EventEmitter } from "node:events";
import { rm } from "node:fs/promises";
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  type Diagnostic,
  draftOf,
  type FromEngine,
  type SketchPlan,
  type SwapOutcome,
  type ToEngine,
  type ViewerId,
} from "@luthier/protocol";
import { WIRING_FILE, type Wiring } from "@luthier/protocol/files/wiring";
import type { Command } from "@luthier/protocol/messages/index";
import { explainDeath } from "./death.ts";
import { EngineProcess } from "./engine-process.ts";
import { diagnosticsOf, type Prepared, prepare } from "./prepare.ts";
import { readWiring } from "./project-files.ts";
import type { RunEvents, RunOutcome, RunRequest } from "./run-types.ts";
import { type ProjectWatcher, watchProject } from "./watch-project.ts";

type Ready = NonNullable<Prepared["ready"]>;

const digestOf = (sketch: SketchPlan | undefined): string | undefined =>
  sketch?.artefact.language === "pd" ? sketch.artefact.digest : undefined;

/** Stop must not wait for a compiler that is frozen, or that cannot be interrupted. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** One project, from its first build to its last block. It starts by itself. */
export class Run extends EventEmitter<RunEvents> {
  readonly ended: Promise<RunOutcome>;
  private finish!: (outcome: RunOutcome) => void;
  private projectDir: string;
  private engine: EngineProcess | undefined;
  private sketch: SketchPlan | undefined;
  private wiring: Wiring | undefined;
  private watcher: ProjectWatcher | undefined;
  private readonly over = new AbortController();
  /** Builds, one after another. */
  private work: Promise<void>;
  private waiting: { onlyIfChanged: boolean } | undefined;
  /** Ends the wait for the engine's answer to a start or a swap. */
  private answered: ((outcome?: SwapOutcome) => void) | undefined;
  private droppedMessages = 0;

  constructor(private readonly request: RunRequest) {
    super();
    this.projectDir = request.projectDir;
    this.ended = new Promise((resolve) => {
      this.finish = (outcome) => {
        this.over.abort();
        this.watcher?.close();
        this.answered?.();
        resolve(outcome);
      };
    });
    // Deferred, so that the caller can listen first.
    this.work = Promise.resolve()
      .then(() => this.begin())
      .catch((error) => this.finish({ faults: diagnosticsOf(error) }));
  }

  /** Ends the run within two seconds. */
  stop(): Promise<RunOutcome> {
    this.over.abort();
    void this.engine?.stop();
    return this.ended;
  }

  /** Builds again, from `projectDir` if the project has moved, and swaps the result in while the old build plays. */
  update(projectDir: string = this.projectDir): Promise<void> {
    this.projectDir = projectDir;
    return this.enqueue(false);
  }

  /** At most one update waits, since it will build whatever has been saved by then. */
  private enqueue(onlyIfChanged: boolean): Promise<void> {
    if (this.waiting) {
      this.waiting.onlyIfChanged &&= onlyIfChanged;
      return this.work;
    }
    const waiting = { onlyIfChanged };
    this.waiting = waiting;
    this.work = this.work.then(() => {
      this.waiting = undefined;
      return this.over.signal.aborted ? undefined : this.rebuild(waiting.onlyIfChanged);
    });
    return this.work;
  }

  /** The project has been renamed or copied: take its wiring, and later builds, from there. */
  async moveTo(projectDir: string): Promise<void> {
    this.projectDir = projectDir;
    if (!this.engine) return;
    this.watchFolder();
    await this.reloadWiring();
  }

  rewire(wiring: Wiring): void {
    if (isDeepStrictEqual(wiring, this.wiring)) return;
    this.wiring = wiring;
    this.engine?.send({ type: "wiring", wiring });
  }

  command(viewer: ViewerId, command: Command): void {
    this.offer({ type: "command", viewer, command });
  }

  frame(viewer: ViewerId, bytes: Uint8Array): void {
    this.offer({ type: "frame", viewer, bytes });
  }

  viewerLeft(viewer: ViewerId): void {
    this.engine?.send({ type: "viewerLeft", viewer });
  }

  writeInput(text: string): void {
    if (this.engine?.writeInput(text) === false)
      this.say("warning", "The sketch is not reading its input, so that was dropped.");
  }

  private offer(message: ToEngine): void {
    if (this.engine?.offer(message) === false) this.droppedMessages++;
    else if (this.droppedMessages > 0) {
      this.say("warning", `The engine fell behind, and ${this.droppedMessages} messages from the page were dropped.`);
      this.droppedMessages = 0;
    }
  }

  private say(severity: Diagnostic["severity"], message: string): void {
    this.emit("notice", { severity, message });
  }

  private async begin(): Promise<void> {
    const engine = new EngineProcess(this.projectDir, this.request);
    const { ready, diagnostics } = await this.build();
    if (ready) return this.launch(engine, ready);
    engine.kill();
    this.finish({ faults: diagnostics.filter(({ severity }) => severity === "error") });
  }

  private async build(): Promise<Prepared> {
    const { projectDir, request, over } = this;
    this.emit("building");
    const onProgress = (message: string): void => this.say("note", message);
    const watching = request.swappable ?? request.viewers;
    const preparing = prepare(
      { projectDir, signal: over.signal, onProgress, watching, check: request.check },
      request.belaArgs,
    );
    const prepared = await unlessAborted(preparing, over.signal);
    if (!prepared) return { diagnostics: [] };
    this.emit("built", { ok: prepared.ready !== undefined, diagnostics: prepared.diagnostics });
    return prepared;
  }

  private async launch(engine: EngineProcess, { sketch, wiring }: Ready): Promise<void> {
    const { projectDir } = engine;
    let outcome: RunOutcome | undefined;
    this.engine = engine;
    this.sketch = sketch;
    this.wiring = wiring;
    engine.on("output", (stream, text) => this.emit("output", stream, text));
    engine.on("message", (message) => {
      if (message.type === "ended") outcome = { faults: message.faults, stats: message.stats };
      else this.relay(message);
    });
    void engine.exited.then(async (exit) => {
      for (const path of Object.values(this.request.outputs ?? {})) {
        if (path) await rm(draftOf(path, engine.pid), { force: true }).catch(() => {});
      }
      if (this.engine !== engine) return;
      if (exit.forced && !outcome) this.say("warning", "The engine did not answer Stop, and was killed.");
      const stopped = exit.forced || (exit.status === 0 && this.over.signal.aborted);
      this.finish(outcome ?? { faults: stopped ? [] : await explainDeath(exit, this.sketch!.artefact, engine.pid) });
    });
    this.watchFolder();
    const { swappable = this.request.viewers } = this.request;
    await this.ask({
      type: "start",
      plan: { ...this.request, swappable, projectDir, projectName: basename(projectDir), wiring, sketch },
    });
  }

  private ask(message: ToEngine): Promise<SwapOutcome | undefined> {
    return new Promise((resolve) => {
      this.answered = resolve;
      this.engine!.send(message);
    });
  }

  private relay(message: Exclude<FromEngine, { type: "ended" }>): void {
    if (message.type === "event") this.emit("event", message.event, message.viewer);
    else if (message.type === "frame") this.emit("frame", message.bytes, message.viewer);
    else if (message.type === "load") this.emit("load", message.load);
    else if (message.type === "notice") this.emit("notice", message.diagnostic);
    else if (message.type === "swap") this.answered?.(message.outcome);
    else if (message.type === "reverted") this.emit("built", { ok: false, diagnostics: message.diagnostics });
    else {
      this.emit("started", message.format);
      this.answered?.();
    }
  }

  private async rebuild(onlyIfChanged: boolean): Promise<void> {
    const { ready } = await this.build();
    if (!ready) return;
    this.watchFolder();
    this.rewire(ready.wiring);
    const playing = this.sketch;
    if (onlyIfChanged && digestOf(playing) === digestOf(ready.sketch)) {
      this.emit("unchanged");
      return;
    }
    this.sketch = ready.sketch;
    const project = { projectDir: this.projectDir, projectName: basename(this.projectDir) };
    const outcome = await this.ask({ type: "swap", sketch: ready.sketch, ...project });
    if (outcome?.result === "swapped") this.emit("swapped");
    if (outcome?.result === "restart") await this.restart(ready, outcome.reason);
    if (outcome?.result === "failed") {
      this.sketch = playing;
      this.emit("built", { ok: false, diagnostics: outcome.diagnostics });
    }
  }

  private async restart(ready: Ready, reason: string): Promise<void> {
    if (this.over.signal.aborted) return;
    this.say("note", `Restarting instead of swapping, because ${reason}.`);
    const old = this.engine!;
    const next = new EngineProcess(this.projectDir, this.request);
    this.engine = undefined;
    await old.stop();
    if (!this.over.signal.aborted) return this.launch(next, ready);
    next.kill();
    this.finish({ faults: [] });
  }

  private async reloadWiring(): Promise<void> {
    try {
      this.rewire(await readWiring(this.projectDir));
    } catch (error) {
      for (const diagnostic of diagnosticsOf(error)) this.emit("notice", diagnostic);
    }
  }

  /** Parts can be added, moved and removed while the sketch plays, and a patch is edited in desktop Pd. */
  private watchFolder(): void {
    const { offline, viewers } = this.request;
    if (offline) return;
    const followsPatches = viewers && this.sketch?.artefact.language === "pd";
    this.watcher?.close();
    this.watcher = watchProject(this.projectDir, {
      wanted: (path) => path === WIRING_FILE || (followsPatches === true && path.endsWith(".pd")),
      onChange: (paths) =>
        void (paths.every((path) => path === WIRING_FILE) ? this.reloadWiring() : this.enqueue(true)),
      onError: () =>
        this.say("warning", "This system cannot watch the project, so changes to it apply at the next Run."),
    });
  }
}
