import { isDeepStrictEqual } from "node:util";
import {
  type BoardSettings,
  type Diagnostic,
  decodeFrame,
  type RunPlan,
  type SketchPlan,
  type SwapOutcome,
  type ToEngine,
} from "@luthier/protocol";
import { RunState } from "../audio/run-state.ts";
import type { FromAudioThread } from "../audio/thread-link.ts";
import { giveBackMemory } from "../system/memory.ts";
import { exitNow, notice, sendToAgent, takeDroppedMessages } from "./agent-link.ts";
import { describeFault, errorDiagnostic } from "./faults.ts";
import { Generation } from "./generation.ts";
import { Meter } from "./meter.ts";
import { ServiceSet } from "./service-set.ts";
import { SketchThreads } from "./sketch-threads.ts";
import { Stage } from "./stage.ts";
import { Watchdog } from "./watchdog.ts";

const POLL_MILLISECONDS = { realTime: 4, offline: 1 };
const REPORT_MILLISECONDS = 200;
/** Leaves time to close files and exit within two seconds of a stop. */
const STOP_MILLISECONDS = 1400;
/** By then V8 has compiled the sketch, and the scope has let go of the channels that nobody watches. */
const SETTLED_MILLISECONDS = 8000;

/** One run, from the main thread: it loads sketches onto audio threads, swaps them, and ends the process. */
export class Engine {
  private readonly run = new RunState();
  private readonly meter = new Meter(this.run);
  private readonly services: ServiceSet;
  private readonly watchdog: Watchdog;
  /** Those still alive. */
  private readonly generations = new Set<Generation>();
  private generationCount = 0;
  /** The one that has the board, or is first in line for it. */
  private current: Generation | undefined;
  /** Started ahead of time, so that a swap need not wait for a thread. */
  private spare: SketchThreads | undefined;
  private stage: Stage | undefined;
  private stopping = false;
  private ended = false;

  constructor(
    private readonly plan: RunPlan,
    threads: SketchThreads,
  ) {
    this.services = new ServiceSet(plan, (error) => this.fail(error));
    this.watchdog = new Watchdog(this.run, plan.offline);
    this.spare = threads;
    setInterval(() => this.poll(), POLL_MILLISECONDS[plan.offline ? "offline" : "realTime"]);
    setInterval(() => this.report(), REPORT_MILLISECONDS);
    try {
      this.services.start();
      this.current = this.load(plan.sketch);
    } catch (error) {
      this.fail(error);
    }
  }

  receive(message: Exclude<ToEngine, { type: "start" | "stop" }>): void {
    const { services } = this;
    if (message.type === "swap") this.swap(message);
    else if (message.type === "command") services.command(message.command, message.viewer);
    else if (message.type === "wiring") services.eachGuarded((each) => each.rewire?.(message.wiring));
    else if (message.type === "viewerLeft") services.eachGuarded((each) => each.viewerLeft?.(message.viewer));
    else services.eachGuarded((each) => each.frame?.(decodeFrame(message.bytes), message.viewer));
  }

  stop(): void {
    if (this.stopping) return;
    this.stopping = true;
    this.requestStops();
    setTimeout(() => {
      const [stuck] = this.generations;
      if (stuck) notice("warning", `${stuck.activity} did not return in time after Stop, and was cut off.`);
      void this.end([]);
    }, STOP_MILLISECONDS);
  }

  /** For errors of the main thread: a board's, a service's or our own. */
  fail(error: unknown): void {
    void this.end(this.describe(error));
  }

  private describe(error: unknown): Diagnostic[] {
    return describeFault(error, "The engine", this.plan.sketch.artefact);
  }

  private requestStops(): void {
    for (const generation of this.generations) generation.requestStop();
  }

  private load(sketch: SketchPlan): Generation {
    const { plan } = this;
    const threads = this.spare ?? new SketchThreads();
    this.spare = undefined;
    const generation = new Generation(this.generationCount++, sketch, threads, this.services);
    this.generations.add(generation);
    threads.on("message", (message) => this.hear(generation, message));
    threads.on("failed", (error, thread) => this.onFailure(generation, generation.describe(error, thread)));
    const realTime = !plan.offline && plan.board.kind !== "virtual";
    threads.order({
      sketch,
      projectName: plan.projectName,
      offline: plan.offline,
      swappable: plan.swappable ?? false,
      recordsScope: plan.outputs?.scope !== undefined,
      realTime,
      regions: generation.regions,
    });
    return generation;
  }

  private swap({ sketch, projectDir, projectName }: Extract<ToEngine, { type: "swap" }>): void {
    if (projectDir !== this.plan.projectDir) process.chdir(projectDir);
    Object.assign(this.plan, { projectDir, projectName });
    const exclusive = this.current?.exclusive;
    if (this.stopping || this.current?.phase !== "render") this.refuseSwap("the sketch was not yet playing");
    else if (exclusive) this.refuseSwap(`two copies of the sketch cannot both hold ${exclusive}`);
    else this.load(sketch);
  }

  private refuseSwap(reason: string): void {
    this.concludeSwap({ result: "restart", reason });
  }

  private concludeSwap(outcome: SwapOutcome): void {
    sendToAgent({ type: "swap", outcome });
  }

  private hear(generation: Generation, message: FromAudioThread): void {
    switch (message.type) {
      case "loaded":
        generation.threadId = message.threadId;
        this.setUp(generation, message.settings);
        break;
      case "notice":
        notice("warning", message.message);
        break;
      case "ready":
        generation.state = message.state;
        break;
      case "playing":
        this.onPlaying(generation);
        break;
      case "rendered":
        generation.phase = "cleanup";
        this.meter.collections += message.collections;
        // A successor that is still waiting for the board will never get it.
        if (message.end !== "replaced" && this.generations.size > 1) this.stop();
        break;
      case "done":
        if (this.isCandidate(generation)) this.refuseSwap("the new build ended before it played");
        this.retire(generation);
    }
  }

  /** A swap's new build, which has not yet asked for the board. */
  private isCandidate(generation: Generation): boolean {
    return generation.number > this.run.successor;
  }

  private setUp(generation: Generation, settings: BoardSettings): void {
    const { plan } = this;
    this.stage ??= new Stage(settings, this.services);
    if (!isDeepStrictEqual(settings, this.stage.settings)) {
      this.refuseSwap("the board's settings have changed");
      this.retire(generation);
      return;
    }
    const { format, link, capture } = this.stage;
    this.meter.begin(format);
    generation.phase = "setup";
    generation.threads.order({
      format,
      board: link,
      run: this.run.memory,
      capture: capture?.memory,
      generation: generation.number,
      predecessor: generation === this.current ? undefined : this.current?.state,
      endFrame: plan.seconds === undefined ? Number.POSITIVE_INFINITY : Math.round(plan.seconds * format.sampleRate),
      countCollections: plan.countCollections ?? false,
    });
  }

  private onPlaying(generation: Generation): void {
    generation.phase = "render";
    this.current = generation;
    this.services.context.variables?.begin(generation.number);
    if (generation.number === 0) {
      sendToAgent({ type: "started", format: this.stage!.format });
      setTimeout(giveBackMemory, SETTLED_MILLISECONDS);
    } else {
      this.meter.swaps++;
      this.stage?.capture?.forgetTrigger();
      this.concludeSwap({ result: "swapped", carried: { continued: [], kept: [], lost: [] } });
    }
    if (this.plan.swappable) this.spare ??= new SketchThreads();
  }

  private onFailure(generation: Generation, diagnostics: Diagnostic[]): void {
    if (this.isCandidate(generation)) {
      this.concludeSwap({ result: "failed", diagnostics });
      this.spare ??= new SketchThreads();
    } else if (generation.number < this.run.owner.load()) {
      for (const diagnostic of diagnostics) sendToAgent({ type: "notice", diagnostic });
    } else {
      void this.end(diagnostics);
      return;
    }
    this.retire(generation);
  }

  private retire(generation: Generation): void {
    generation.requestStop();
    this.generations.delete(generation);
    if (this.generations.size === 0) {
      void this.end([]);
      return;
    }
    // Its shared memory is freed only once this thread lets go, and V8 does not count that towards a collection.
    void generation.release().then(() => setTimeout(giveBackMemory, 100));
  }

  private poll(): void {
    if (this.ended) return;
    // A sketch clears the flag when its `setup` returns.
    if (this.stopping) this.requestStops();
    this.serve();
  }

  private serve(): void {
    this.stage?.capture?.drain();
    this.services.each((each) => each.poll?.());
  }

  private report(): void {
    if (this.ended) return;
    const alarm = this.watchdog.check(this.generations, REPORT_MILLISECONDS / 1000);
    if (alarm) void this.end(alarm.stuck?.locate(errorDiagnostic(alarm.message)) ?? [errorDiagnostic(alarm.message)]);
    if (alarm || this.current?.phase !== "render") return;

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
    this.requestStops();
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
