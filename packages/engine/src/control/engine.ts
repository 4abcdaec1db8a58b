import { isDeepStrictEqual } from "node:util";
import {
  type BoardSettings,
  type Diagnostic,
  decodeFrame,
  messageOf,
  type RunPlan,
  type SketchPlan,
  type ToEngine,
  UserError,
} from "@luthier/protocol";
import { RunState } from "../audio/run-state.ts";
import { inspectBuild } from "../sketches/languages.ts";
import { checkSystem } from "../system/index.ts";
import { giveBackMemory } from "../system/memory.ts";
import { startRaised } from "../system/thread.ts";
import { exitNow, notice, sendToAgent, takeDroppedMessages } from "./agent-link.ts";
import { describeFault, errorDiagnostic } from "./faults.ts";
import { Generation } from "./generation.ts";
import { Lineup, type SwapRequest } from "./lineup.ts";
import { Meter } from "./meter.ts";
import { ServiceSet } from "./service-set.ts";
import { SketchThreads } from "./sketch-threads.ts";
import { Stage, wantsRealTime } from "./stage.ts";
import type { FromAudioThread } from "./thread-link.ts";
import { Watchdog } from "./watchdog.ts";

const POLL_MILLISECONDS = { realTime: 4, offline: 1 };
const WATCH_MILLISECONDS = 20;
const REPORT_MILLISECONDS = 200;
/** Leaves time to close files and exit within two seconds of a stop. */
const STOP_MILLISECONDS = 1400;
/** By then V8 has compiled the sketch, and the scope has let go of the channels that nobody watches. */
const SETTLED_MILLISECONDS = 8000;

/** One run, from the main thread: it loads sketches onto audio threads, serves them, and ends the process. */
export class Engine {
  private readonly run = RunState.create();
  private readonly meter = new Meter(this.run);
  private readonly services: ServiceSet;
  private readonly watchdog: Watchdog;
  /** Absent only if the services could not start. */
  private readonly lineup: Lineup | undefined;
  private generationCount = 0;
  /** Started ahead of time, so that a swap need not wait for a thread. */
  private spare: SketchThreads | undefined;
  private opening: Promise<Stage> | undefined;
  private stage: Stage | undefined;
  private stopping = false;
  private ended = false;

  constructor(
    private readonly plan: RunPlan,
    threads: SketchThreads,
  ) {
    this.services = new ServiceSet(plan, (error) => this.fail(error));
    this.watchdog = new Watchdog(plan.offline);
    this.spare = threads;
    setInterval(() => this.poll(), POLL_MILLISECONDS[plan.offline ? "offline" : "realTime"]);
    setInterval(() => this.watch(), WATCH_MILLISECONDS);
    setInterval(() => this.report(), REPORT_MILLISECONDS);
    try {
      checkSystem();
      this.services.start();
      this.lineup = new Lineup(this.load(plan.sketch), this.run, {
        overlap: () => this.stage?.overlap,
        load: (request) => this.loadNext(request),
        changed: (playing, back) => this.onChange(playing, back),
        released: (generation) => this.release(generation),
        end: (faults) => void this.end(faults),
      });
    } catch (error) {
      this.fail(error);
    }
  }

  receive(message: Exclude<ToEngine, { type: "start" | "stop" }>): void {
    const { services } = this;
    if (message.type === "swap") this.lineup?.swap(message);
    else if (message.type === "command") services.command(message.command, message.viewer);
    else if (message.type === "wiring") services.eachGuarded((each) => each.rewire?.(message.wiring));
    else if (message.type === "viewerLeft") services.eachGuarded((each) => each.viewerLeft?.(message.viewer));
    else services.eachGuarded((each) => each.frame?.(decodeFrame(message.bytes), message.viewer));
  }

  stop(): void {
    if (this.stopping) return;
    this.stopping = true;
    this.lineup?.windUp();
    setTimeout(() => {
      const stuck = this.lineup?.wanted.at(-1);
      if (stuck) notice("warning", `${stuck.activity} did not return in time after Stop, and was cut off.`);
      void this.end([]);
    }, STOP_MILLISECONDS);
  }

  /** For errors of the main thread: a board's, a service's or our own. */
  fail(error: unknown): void {
    void this.end(this.describe(error));
  }

  private describe(error: unknown): Diagnostic[] {
    return describeFault(error, "The engine", inspectBuild(this.plan.sketch.artefact));
  }

  private load(sketch: SketchPlan): Generation {
    const { plan } = this;
    const threads = this.spare ?? new SketchThreads();
    this.spare = undefined;
    const generation = new Generation(this.generationCount++, sketch, threads, this.services);
    threads.on("message", (message) => this.hear(generation, message));
    threads.on("failed", (error, thread) => {
      if (thread === "audio") generation.exited = true;
      this.lineup!.failed(generation, generation.describe(error, thread));
    });
    threads.order({
      sketch,
      projectName: plan.projectName,
      offline: plan.offline,
      swappable: plan.swappable ?? false,
      recordsScope: plan.outputs?.scope !== undefined,
      realTime: wantsRealTime(plan),
      regions: generation.regions,
    });
    return generation;
  }

  private loadNext({ sketch, projectDir, projectName }: SwapRequest): Generation {
    try {
      // Even to the same path, since the folder that was there may have been replaced.
      process.chdir(projectDir);
    } catch (error) {
      throw new UserError(
        `The project's folder cannot be entered (${messageOf(error)}). Check that it is still there.`,
      );
    }
    Object.assign(this.plan, { projectDir, projectName });
    this.services.eachGuarded((each) => each.loading?.(this.generationCount));
    return this.load(sketch);
  }

  private hear(generation: Generation, message: FromAudioThread): void {
    switch (message.type) {
      case "loading":
        generation.threadId = message.threadId;
        break;
      case "loaded":
        if (!generation.dropped) this.setUp(generation, message.settings).catch((error) => this.fail(error));
        break;
      case "notice":
        notice("warning", message.message);
        break;
      case "ready":
        generation.legacy = message.legacy;
        if (generation.number > 0) generation.phase = "shadow";
        break;
      case "playing":
        generation.phase = "render";
        this.introduce(generation);
        sendToAgent({ type: "started", format: this.stage!.format });
        setTimeout(giveBackMemory, SETTLED_MILLISECONDS, wantsRealTime(this.plan));
        break;
      case "shadowing":
        generation.carried = message.carried;
        generation.forgottenPins = message.forgottenPins;
        break;
      case "collections":
        this.meter.collections += message.count;
        break;
      case "rendered":
        this.lineup!.rendered(generation);
        break;
      case "done":
        this.lineup!.done(generation);
    }
  }

  private async setUp(generation: Generation, settings: BoardSettings): Promise<void> {
    const { plan } = this;
    const lineup = this.lineup!;
    this.opening ??= Stage.open(settings, this.services);
    this.stage ??= await this.opening;
    if (this.ended || generation.dropped) return;
    if (!isDeepStrictEqual(settings, this.stage.settings)) {
      lineup.restart("the board's settings have changed");
      return;
    }
    const { format, venue, capture, overlap } = this.stage;
    this.meter.begin(format);
    this.watchdog.blockSeconds = format.audioFrames / format.sampleRate;
    generation.phase = "setup";
    generation.threads.showVenue(venue);
    generation.threads.order({
      run: this.run.memory,
      presence: generation.presence.memory,
      capture: capture?.memory,
      overlap: overlap?.memory,
      generation: generation.number,
      predecessor: generation === lineup.playing ? undefined : lineup.playing.legacy,
      endFrame: plan.seconds === undefined ? Number.POSITIVE_INFINITY : Math.round(plan.seconds * format.sampleRate),
      countCollections: plan.countCollections ?? false,
    });
  }

  private onChange(playing: Generation, back: boolean): void {
    if (!back) this.meter.swaps++;
    this.stage!.capture?.forgetTrigger();
    this.introduce(playing, !back && playing.carried?.afresh === undefined);
  }

  private introduce({ number }: Generation, continues = false): void {
    this.services.variables?.begin(number);
    this.services.eachGuarded((each) => each.playing?.(number, continues));
    this.prepareSpare();
  }

  private prepareSpare(): void {
    if (this.spare || !this.stage || !this.plan.swappable || this.stopping) return;
    const start = (): SketchThreads => new SketchThreads();
    // As Node starts it, it holds the lock that the new build needs to be optimised. Its rehearsal lowers it again.
    this.spare = this.stage.venue.strict ? startRaised(start) : start();
    this.spare.showVenue(this.stage.venue);
  }

  private release(generation: Generation): void {
    if (!this.lineup!.candidate) this.prepareSpare();
    // Its shared memory is freed only once this thread lets go, and V8 does not count that towards a collection.
    void generation.release().then(() => setTimeout(giveBackMemory, 100, wantsRealTime(this.plan)));
  }

  private poll(): void {
    if (this.ended) return;
    this.lineup?.poll();
    this.serve();
  }

  private serve(): void {
    this.stage?.capture?.drain();
    this.services.each((each) => each.poll?.());
  }

  private watch(): void {
    if (this.ended || !this.lineup) return;
    const alarm = this.watchdog.checkProgress(this.lineup, WATCH_MILLISECONDS / 1000);
    if (alarm) void this.end(alarm.stuck.locate(errorDiagnostic(alarm.message)));
  }

  private report(): void {
    if (this.ended) return;
    const tooLarge = this.watchdog.checkMemory();
    if (tooLarge) void this.end([errorDiagnostic(tooLarge)]);
    if (tooLarge || this.lineup?.playing.phase !== "render") return;

    const { load, newlyLate } = this.meter.takeRecent();
    sendToAgent({ type: "load", load });
    this.stage!.reportLosses(newlyLate, load.meanLoad);
    const messages = takeDroppedMessages();
    if (messages > 0) notice("warning", `The agent fell behind, and ${messages} updates for the page were dropped.`);
  }

  private async end(reason: Diagnostic[] | Promise<Diagnostic[]>): Promise<void> {
    if (this.ended) return;
    this.ended = true;
    const faults = await reason;
    this.lineup?.windUp();
    const errors: unknown[] = [];
    try {
      this.serve();
    } catch (error) {
      errors.push(error);
    }
    errors.push(
      ...(await this.services.close({ failed: faults.length + errors.length > 0, interrupted: this.stopping })),
    );
    const all = faults.length > 0 ? faults : errors.flatMap((error) => this.describe(error));
    sendToAgent({ type: "ended", faults: all, stats: this.meter.stats() });
    await exitNow(all.length > 0 ? 1 : 0);
  }
}
