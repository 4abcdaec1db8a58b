import { EventEmitter } from "node:events";
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic, SketchPlan, ToEngine, ViewerId } from "@luthier/protocol";
import { NO_WIRING, WIRING_FILE, type Wiring } from "@luthier/protocol/files/wiring";
import { isSourceFile, LANGUAGE_FACTS } from "@luthier/protocol/languages/index";
import type { Command } from "@luthier/protocol/messages/index";
import { AGENT_LANGUAGES } from "../languages/index.ts";
import { Player } from "./player.ts";
import { diagnosticsOf, type Prepared, prepare } from "./prepare.ts";
import { readWiring } from "./project-files.ts";
import type { RunEvents, RunOutcome, RunRequest } from "./run-types.ts";
import { type ProjectWatcher, watchProject } from "./watch-project.ts";

const digestOf = (sketch: SketchPlan | undefined): string | undefined =>
  sketch && AGENT_LANGUAGES[sketch.artefact.language].digestOf?.(sketch.artefact);

/** Stop must not wait for a compiler that is frozen, or that cannot be interrupted. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener("abort", giveUp);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", giveUp));
  });
}

/** A build that is waiting for its turn. */
interface Update {
  onlyIfChanged: boolean;
  hasPlayed: Promise<boolean>;
}

/** One project, from its first build to its last block. It starts by itself, and hands each build to its `Player`. */
export class Run extends EventEmitter<RunEvents> {
  readonly ended: Promise<RunOutcome>;
  projectDir: string;
  wiring: Wiring = NO_WIRING;
  private readonly player: Player;
  private watcher: ProjectWatcher | undefined;
  private readonly over = new AbortController();
  /** Builds, one after another. None waits for the `setup` of the one before it. */
  private work: Promise<unknown>;
  private waiting: Update | undefined;
  private droppedMessages = 0;

  constructor(private readonly request: RunRequest) {
    super();
    this.projectDir = request.projectDir;
    this.player = new Player(request, this);
    this.ended = this.player.ended.finally(() => {
      this.over.abort();
      this.watcher?.close();
    });
    // Deferred, so that the caller can listen first.
    this.work = Promise.resolve()
      .then(() => this.begin())
      .catch((error) => this.player.stop(diagnosticsOf(error)));
  }

  /** Ends the run within two seconds. */
  stop(): Promise<RunOutcome> {
    this.over.abort();
    this.player.stop();
    return this.ended;
  }

  /**
   * Builds again, from `projectDir` if the project has moved, and swaps the result in while the old build plays.
   * True once the new build has the board; false if it failed first, or a later one superseded it.
   */
  update(projectDir: string = this.projectDir): Promise<boolean> {
    this.projectDir = projectDir;
    return this.enqueue(false);
  }

  /** At most one update waits, since it will build whatever has been saved by then. */
  private enqueue(onlyIfChanged: boolean): Promise<boolean> {
    if (!this.waiting) {
      const built = this.work.then(() => this.rebuild());
      this.work = built;
      this.waiting = { onlyIfChanged, hasPlayed: built.then(({ hasPlayed }) => hasPlayed) };
    }
    this.waiting.onlyIfChanged &&= onlyIfChanged;
    return this.waiting.hasPlayed;
  }

  /** The project has been renamed or copied: take its wiring, and later builds, from there. */
  async moveTo(projectDir: string): Promise<void> {
    this.projectDir = projectDir;
    if (!this.watcher) return;
    this.watchFolder();
    await this.reloadWiring();
  }

  rewire(wiring: Wiring): void {
    if (isDeepStrictEqual(wiring, this.wiring)) return;
    this.wiring = wiring;
    this.player.engine?.send({ type: "wiring", wiring });
  }

  command(viewer: ViewerId, command: Command): void {
    this.offer({ type: "command", viewer, command });
  }

  frame(viewer: ViewerId, bytes: Uint8Array): void {
    this.offer({ type: "frame", viewer, bytes });
  }

  viewerLeft(viewer: ViewerId): void {
    this.player.engine?.send({ type: "viewerLeft", viewer });
  }

  writeInput(text: string): void {
    if (this.player.engine?.writeInput(text) === false)
      this.say("warning", "The sketch is not reading its input, so that was dropped.");
  }

  private offer(message: ToEngine): void {
    if (this.player.engine?.offer(message) === false) this.droppedMessages++;
    else if (this.droppedMessages > 0) {
      this.say("warning", `The engine fell behind, and ${this.droppedMessages} messages from the page were dropped.`);
      this.droppedMessages = 0;
    }
  }

  private say(severity: Diagnostic["severity"], message: string): void {
    this.emit("notice", { severity, message });
  }

  private async begin(): Promise<void> {
    if (this.over.signal.aborted) return;
    this.player.warmUp();
    const { ready, diagnostics } = await this.build();
    if (!ready) return this.player.stop(diagnostics.filter(({ severity }) => severity === "error"));
    this.wiring = ready.wiring;
    void this.player.play(ready);
    this.watchFolder();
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
    const { ready, diagnostics, inputs = [] } = prepared;
    this.emit("built", { ok: ready !== undefined, diagnostics, inputs });
    return prepared;
  }

  /** Resolves when the build has ended, with what is yet to be learnt about it. */
  private async rebuild(): Promise<{ hasPlayed: Promise<boolean> | boolean }> {
    const { player } = this;
    const { onlyIfChanged } = this.waiting!;
    this.waiting = undefined;
    const ready = this.over.signal.aborted ? undefined : (await this.build()).ready;
    if (!ready) return { hasPlayed: false };
    this.rewire(ready.wiring);
    const isUnchanged = onlyIfChanged && digestOf(player.latest?.sketch) === digestOf(ready.sketch);
    if (isUnchanged) this.emit("unchanged");
    const hasPlayed = isUnchanged || player.play(ready);
    this.watchFolder();
    return { hasPlayed };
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
    if (offline || this.over.signal.aborted) return;
    const language = this.player.latest?.sketch.artefact.language;
    const followed = viewers && language && LANGUAGE_FACTS[language].editedElsewhere ? [language] : [];
    this.watcher?.close();
    this.watcher = watchProject(this.projectDir, {
      wanted: (path) => path === WIRING_FILE || isSourceFile(path, followed),
      onChange: (paths) =>
        void (paths.every((path) => path === WIRING_FILE) ? this.reloadWiring() : this.enqueue(true)),
      onError: () =>
        this.say("warning", "This system cannot watch the project, so changes to it apply at the next Run."),
    });
  }
}
