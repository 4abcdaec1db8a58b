import { EventEmitter } from "node:events";
import type { Artefact, BlockFormat, FromEngine, RunLoad, RunPlan, RunStats, ToEngine } from "@luthier/protocol";
import { type Death, examineDeath } from "./death.ts";
import type { EngineProcess } from "./engine-process.ts";

/** How an engine's life ended. `faults` is absent after a clean stop. */
export interface EngineEnd extends Partial<Death> {
  /** Absent if it died. */
  stats?: RunStats;
  /** It did not answer Stop. */
  wasKilled: boolean;
}

/** More builds than can be alive in one engine at once. */
const MAX_REMEMBERED = 32;

interface Events {
  message: [Exclude<FromEngine, { type: "ended" }>];
  /** The board has run on by this many seconds. */
  played: [number];
  /** It has given its last message, and is about to exit. */
  ending: [hasFailed: boolean];
}

/** One engine from its `start` to its exit, with what is known of it should it die without a word. */
export class EngineLife extends EventEmitter<Events> {
  readonly ended: Promise<EngineEnd>;
  readonly beganMs = Date.now();
  /** Set once it plays. */
  format: BlockFormat | undefined;
  private readonly loaded: Artefact[];
  private load: RunLoad = { seconds: 0, blocks: 0, lateBlocks: 0, meanLoad: 0, worstLoad: 0 };
  private swaps = 0;
  private report: Extract<FromEngine, { type: "ended" }> | undefined;
  private wasStopped = false;

  constructor(
    readonly process: EngineProcess,
    plan: RunPlan,
  ) {
    super();
    this.loaded = [plan.sketch.artefact];
    process.on("message", (message) => this.hear(message));
    process.send({ type: "start", plan });
    this.ended = process.exited.then(async (exit): Promise<EngineEnd> => {
      const { report } = this;
      if (report) {
        const faults = report.faults.length > 0 ? Promise.resolve(report.faults) : undefined;
        return { faults, stats: report.stats, wasKilled: false };
      }
      if (exit.forced || (exit.status === 0 && this.wasStopped)) return { wasKilled: exit.forced };
      return { ...(await examineDeath(exit, this.loaded, process.pid)), wasKilled: false };
    });
  }

  /** Whether it can no longer take a swap. */
  get isEnding(): boolean {
    return this.wasStopped || this.report !== undefined || !this.process.isConnected;
  }

  /** Its own figures, or else those that it reported last. */
  get stats(): RunStats {
    const { seconds, ...counts } = this.load;
    return this.report?.stats ?? { ...counts, swaps: this.swaps, audioThreadCollections: 0, elapsedSeconds: seconds };
  }

  swap(message: Extract<ToEngine, { type: "swap" }>): void {
    this.loaded.push(message.sketch.artefact);
    this.loaded.splice(0, this.loaded.length - MAX_REMEMBERED);
    this.process.send(message);
  }

  stop(): void {
    this.wasStopped = true;
    void this.process.stop();
  }

  private hear(message: FromEngine): void {
    if (message.type === "ended") {
      this.report = message;
      this.process.expectExit();
      this.emit("ending", message.faults.length > 0);
      return;
    }
    if (message.type === "started") this.format = message.format;
    else if (message.type === "swap" && message.outcome.result === "swapped") this.swaps++;
    else if (message.type === "load") this.addLoad(message.load);
    this.emit("message", message);
  }

  private addLoad(recent: RunLoad): void {
    const before = this.load;
    const busyBlocks = before.meanLoad * before.blocks + recent.meanLoad * (recent.blocks - before.blocks);
    const worstLoad = Math.max(before.worstLoad, recent.worstLoad);
    this.load = { ...recent, meanLoad: busyBlocks / Math.max(1, recent.blocks), worstLoad };
    this.emit("played", recent.seconds - before.seconds);
  }
}
