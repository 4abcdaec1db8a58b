import type { EventEmitter } from "node:events";
import { basename } from "node:path";
import type { HeldArtefact } from "@luthier/compiler";
import {
  type Artefact,
  type Diagnostic,
  type FromEngine,
  messageOf,
  type SketchPlan,
  type SwapOutcome,
} from "@luthier/protocol";
import type { Wiring } from "@luthier/protocol/files/wiring";
import { BuildHistory } from "./build-history.ts";
import { type EngineEnd, EngineLife } from "./engine-life.ts";
import { EngineProcess } from "./engine-process.ts";
import type { RunEvents, RunOutcome, RunRequest } from "./run-types.ts";
import { Takes } from "./takes/takes.ts";

export interface Build {
  sketch: SketchPlan;
  /** Absent in a run that takes no new builds. */
  held?: HeldArtefact;
}

const NOTHING_LEFT: Diagnostic = {
  severity: "error",
  message: "No earlier build could be started again. Mend the error above, and run again.",
};

const isOf = (build: Build | undefined, { path }: Artefact): boolean => build?.sketch.artefact.path === path;

/** A new build that has not yet had the board. */
interface Candidate {
  build: Build;
  /** Whether the engine has been given it. */
  isSent: boolean;
  settle(hasPlayed: boolean): void;
}

/** What a player reads from its run whenever it needs it, since both change. */
export interface PlayerHost extends Pick<EventEmitter<RunEvents>, "emit"> {
  readonly projectDir: string;
  readonly wiring: Wiring;
}

/**
 * Keeps a run's newest good build on the board, through as many engines as that takes. It swaps a new build in, restarts
 * where it cannot, and starts the last good build again when a new one takes its engine down.
 */
export class Player {
  readonly ended: Promise<RunOutcome>;
  private finish!: (outcome: RunOutcome) => void;
  private readonly history = new BuildHistory<Build>();
  private readonly takes: Takes;
  /** Undefined before the first engine, and between two. */
  private life: EngineLife | undefined;
  /** Warms up during the first build, or while the engine before it ends. */
  private next: EngineProcess | undefined;
  private candidate: Candidate | undefined;
  /** Two builds that were sent in a row, of which the engine has answered one. See `onAnswer`. */
  private overtaken: { first: Build; second: Build; answer?: SwapOutcome["result"] } | undefined;
  /** Builds that took an engine down. Each is settled once the board's fate is known. */
  private fallen: Candidate[] = [];
  /** Keeps messages in order behind the look-up of a crash's line, which no sound waits for. */
  private telling: Promise<unknown> = Promise.resolve();
  private hasBegun = false;
  private isRestarting = false;
  private isStopping = false;

  constructor(
    private readonly request: RunRequest,
    private readonly host: PlayerHost,
  ) {
    this.takes = new Takes(request, (severity, message) => this.say(severity, message));
    this.ended = new Promise((resolve) => {
      this.finish = resolve;
    });
  }

  get engine(): EngineProcess | undefined {
    return this.life?.process;
  }

  /** The build that is playing, or is about to. */
  get latest(): Build | undefined {
    return this.candidate?.build ?? this.history.current;
  }

  warmUp(): EngineProcess {
    this.next ??= new EngineProcess(this.host.projectDir, this.request);
    return this.next;
  }

  /** Supersedes any build that has not yet had the board. True once this one has it; false if it never will. */
  play(build: Build): Promise<boolean> {
    if (this.isStopping) return Promise.resolve(false);
    return new Promise((settle) => {
      const { life, candidate: before, host } = this;
      const candidate = { build, settle, isSent: false };
      before?.settle(false);
      this.candidate = candidate;
      if (!this.hasBegun) {
        this.hasBegun = true;
        void this.launch();
      }
      // Otherwise the next engine starts with it.
      if (!life || life.isEnding) return;
      if (!life.format) return this.restart("the sketch was not yet playing");
      this.overtaken = before && { first: before.build, second: build };
      candidate.isSent = true;
      life.swap({
        type: "swap",
        sketch: build.sketch,
        projectDir: host.projectDir,
        projectName: basename(host.projectDir),
      });
    });
  }

  /** `faults` say why there was never a build to play. */
  stop(faults: Diagnostic[] = []): void {
    if (this.isStopping) return;
    this.isStopping = true;
    if (!this.hasBegun) void this.end({ faults });
    this.life?.stop();
  }

  private say(severity: Diagnostic["severity"], message: string): void {
    this.host.emit("notice", { severity, message });
  }

  private tell(news: () => unknown): void {
    this.telling = this.telling.then(news);
  }

  private restart(reason: string): void {
    if (this.isStopping || this.isRestarting) return;
    this.say("note", `Restarting instead of swapping, because ${reason}.`);
    this.isRestarting = true;
    this.warmUp();
    this.life!.stop();
  }

  /** Starts an engine with the candidate, or else with the last good build. */
  private async launch(): Promise<void> {
    const { request, host } = this;
    const process = this.warmUp();
    const restored = this.candidate ? undefined : await this.restoreLastGood();
    // A candidate may have come meanwhile.
    const sketch = this.candidate?.build.sketch ?? restored;
    if (this.isStopping) return this.end({ faults: [] });
    if (!sketch) return this.end({ faults: [NOTHING_LEFT] });
    if (this.candidate) this.candidate.isSent = true;

    const { projectDir } = process;
    const life = new EngineLife(process, {
      ...request,
      seconds: this.takes.secondsLeft,
      swappable: request.swappable ?? request.viewers,
      projectDir,
      projectName: basename(projectDir),
      wiring: host.wiring,
      sketch,
    });
    this.life = life;
    this.next = this.overtaken = undefined;
    process.on("output", (stream, text) => host.emit("output", stream, text));
    life.on("message", (message) => this.hear(message, life));
    life.on("played", (seconds) => this.history.played(seconds));
    life.on("ending", (hasFailed) => hasFailed && !this.isStopping && this.hasWayBack && this.warmUp());
    void life.ended.then((end) => this.onEnd(life, end));
  }

  private async restoreLastGood(): Promise<SketchPlan | undefined> {
    for (let build = this.history.current; build; build = this.history.current) {
      try {
        const { artefact, note } = await build.held!.restore(this.host.projectDir);
        if (note) this.tell(() => this.say("note", note));
        return { ...build.sketch, artefact };
      } catch (error) {
        this.tell(() => this.say("warning", `An earlier build cannot come back. ${messageOf(error)}`));
        this.history.dropCurrent();
      }
    }
    return undefined;
  }

  private hear(message: Exclude<FromEngine, { type: "ended" }>, life: EngineLife): void {
    const { host } = this;
    if (message.type === "event") host.emit("event", message.event, message.viewer);
    else if (message.type === "frame") host.emit("frame", message.bytes, message.viewer);
    else if (message.type === "load") host.emit("load", message.load);
    else if (message.type === "notice") host.emit("notice", message.diagnostic);
    else if (message.type === "swap") this.onAnswer(message.outcome);
    else if (message.type === "reverted") {
      if (this.history.hasEarlier) this.history.dropCurrent();
      if (this.overtaken) this.overtaken.answer = "failed";
      this.tell(() => {
        host.emit("failed", message.diagnostics);
        host.emit("returned", { afresh: false });
      });
    } else {
      this.takes.begin(life.process.pid);
      // An engine that is being replaced may still start, with a build that has been superseded.
      if (this.isRestarting) return;
      const candidate = this.takeSent();
      if (candidate) this.history.add(candidate.build);
      host.emit("started", message.format);
      candidate?.settle(true);
      if (!candidate) this.tell(() => host.emit("returned", { afresh: true }));
      this.settleFallen();
    }
  }

  private takeSent(): Candidate | undefined {
    const { candidate } = this;
    if (!candidate?.isSent) return undefined;
    this.candidate = undefined;
    return candidate;
  }

  private onAnswer(outcome: SwapOutcome): void {
    const { history, host, overtaken } = this;
    if (this.isRestarting) return;
    // The engine drops a superseded build without an answer, unless its answer was already on the way. Only a second
    // answer shows that, and that the first was taken for the wrong build's.
    if (!this.candidate && overtaken) {
      if (overtaken.answer === "swapped") {
        history.dropCurrent();
        history.add(overtaken.first);
      }
      this.candidate = { build: overtaken.second, isSent: true, settle() {} };
    }
    if (overtaken) overtaken.answer = outcome.result;
    if (outcome.result === "restart") {
      this.restart(outcome.reason);
      return;
    }
    const candidate = this.takeSent();
    if (outcome.result === "failed") host.emit("built", { ok: false, diagnostics: outcome.diagnostics });
    else {
      if (candidate) history.add(candidate.build);
      host.emit("swapped", outcome.carried);
    }
    candidate?.settle(outcome.result === "swapped");
  }

  /** Whether there is another build to start, should the engine fail now. */
  private get hasWayBack(): boolean {
    const { candidate, history } = this;
    return candidate ? !candidate.isSent || history.current !== undefined : history.isOnProbation;
  }

  private async onEnd(life: EngineLife, { faults, culprit, stats, wasKilled }: EngineEnd): Promise<void> {
    const { isRestarting } = this;
    // A build that has been replaced can still crash, in its `cleanup`.
    const isElders =
      culprit !== undefined && !isOf(this.history.current, culprit) && !isOf(this.candidate?.build, culprit);
    const goesOn = !this.isStopping && (isRestarting || (faults !== undefined && (this.hasWayBack || isElders)));
    this.life = undefined;
    this.isRestarting = false;
    if (wasKilled && !isRestarting) this.say("warning", "The engine did not answer Stop, and was killed.");
    if (goesOn) this.warmUp();
    if (goesOn && faults && !isRestarting && !isElders) this.blame(culprit);
    if (goesOn && faults) {
      // The faults of an older build are not about what is in the editor.
      const isPast = isElders || this.candidate !== undefined;
      this.tell(async () => {
        if (isPast) for (const fault of await faults) this.host.emit("notice", fault);
        else this.host.emit("failed", await faults);
      });
    }
    if (this.candidate) this.candidate.isSent = false;
    await this.takes.end(life, goesOn);
    if (goesOn) await this.launch();
    else await this.end({ faults: (await faults) ?? [], stats });
  }

  /** Gives up the build that took the engine down. The one that was playing may crash during its successor's `setup`. */
  private blame(culprit: Artefact | undefined): void {
    const { candidate, history } = this;
    const isCleared = culprit !== undefined && !isOf(candidate?.build, culprit);
    if (candidate?.isSent && !isCleared) this.fallen.push(this.takeSent()!);
    else if (history.isOnProbation) history.dropCurrent();
  }

  private settleFallen(): void {
    for (const { settle } of this.fallen.splice(0)) this.tell(() => settle(false));
  }

  private async end({ faults, stats }: RunOutcome): Promise<void> {
    this.isStopping = true;
    this.next?.kill();
    await this.telling;
    const whole = await this.takes.join();
    this.finish({ faults: [...faults, ...whole.faults], stats: whole.stats ?? stats });
    this.candidate?.settle(false);
    this.settleFallen();
  }
}
