import { totalmem } from "node:os";
import { inspectThread, isWaitingToPrint } from "../system/thread.ts";
import { notice, sendToAgent } from "./agent-link.ts";
import type { Generation } from "./generation.ts";
import type { Lineup } from "./lineup.ts";

/** How long one call of a sketch's code may take: when it would end the run, on probation, and while it is cold. */
const RENDER_SECONDS = { realTime: 3, offline: 10, probation: 0.25, shadow: 2 };
/** A long block is not a stuck one. */
const LEAST_BLOCKS = 4;
const SLOW_SETUP_SECONDS = { first: 5, candidate: 3 };
/** Every call of `render` is short, so a stall is looked into only once it has lasted this long. */
const SUSPICIOUS_SECONDS = 0.04;

function setting(name: string, fallback: number): number {
  const value = Number(process.env[name]);
  return value > 0 ? value : fallback;
}

interface Stall {
  /** A phase, or one call of the sketch's code. */
  point: string | number | undefined;
  seconds: number;
  /** The thread's, when the stall became suspicious. */
  cpuSeconds?: number;
  mentioned?: boolean;
}

/** Notices a sketch that has stopped making progress or is eating the machine. */
export class Watchdog {
  /** Set once the board is open. */
  blockSeconds = 0;
  private readonly setupSeconds = setting("LUTHIER_SETUP_SECONDS", 20);
  private readonly memoryMegabytes = setting(
    "LUTHIER_MEMORY_MB",
    Math.min(4096, Math.floor((0.8 * totalmem()) / 2 ** 20)),
  );
  private readonly stalls = new WeakMap<Generation, Stall>();

  constructor(private readonly offline: boolean) {}

  /** Gives the reason to end the run, if there is one. */
  checkMemory(): string | undefined {
    if (process.memoryUsage.rss() / 2 ** 20 <= this.memoryMegabytes) return undefined;
    return `The sketch took more than ${this.memoryMegabytes} MB of memory. Look for an allocation that repeats, or raise LUTHIER_MEMORY_MB.`;
  }

  /**
   * Has the line-up give up each stuck build that it can spare, and gives any other. Time is counted in calls,
   * `seconds` apart, rather than read from a clock, so that a suspended machine is not taken for a stuck sketch.
   */
  checkProgress(lineup: Lineup, seconds: number): { stuck: Generation; message: string } | undefined {
    for (const generation of lineup.wanted) {
      if (generation.stuck || generation.phase === "standby") continue;
      const { phase } = generation;
      const rendering = phase === "render" || phase === "shadow";
      const visit = rendering ? generation.presence.visit : undefined;
      const stall = this.follow(generation, rendering ? visit : phase, seconds);
      const spare = lineup.canSpare(generation);
      const message = rendering
        ? this.judgeRender(generation, stall, spare)
        : this.judgeSetup(generation, stall, generation === lineup.candidate);
      if (message === undefined) continue;
      if (!spare) return { stuck: generation, message };
      void lineup.giveUp(generation, message, visit);
    }
    return undefined;
  }

  private judgeRender(generation: Generation, stall: Stall, spare: boolean): string | undefined {
    if (stall.seconds < SUSPICIOUS_SECONDS) return undefined;
    const trial = generation.phase === "shadow" ? "shadow" : "probation";
    const usual = RENDER_SECONDS[spare ? trial : this.offline ? "offline" : "realTime"];
    const limit = Math.max(usual, Math.ceil(4 * LEAST_BLOCKS * this.blockSeconds) / 4);
    stall.cpuSeconds ??= inspectThread(generation.threadId)?.cpuSeconds ?? 0;
    if (stall.seconds < limit || (this.offline && isWaitingToPrint())) return undefined;
    // A good build must not be given up because a busy machine has kept it waiting.
    const thread = spare ? inspectThread(generation.threadId) : undefined;
    if (thread?.runnable && thread.cpuSeconds - stall.cpuSeconds < limit / 2) return undefined;
    return `${generation.activity} has not returned for ${limit} seconds. Look for ${generation.stuckHint}.`;
  }

  private judgeSetup(generation: Generation, stall: Stall, isCandidate: boolean): string | undefined {
    const { activity, stuckHint } = generation;
    const slow = SLOW_SETUP_SECONDS[isCandidate ? "candidate" : "first"];
    if (stall.seconds >= this.setupSeconds) {
      return `${activity} has not returned for ${this.setupSeconds} seconds. Look for ${stuckHint}; if it is only slow, raise LUTHIER_SETUP_SECONDS.`;
    }
    if (stall.seconds < slow || stall.mentioned) return undefined;
    stall.mentioned = true;
    if (isCandidate) void this.warnOfCandidate(generation, slow);
    else notice("note", `${activity} is still running.`);
    return undefined;
  }

  private async warnOfCandidate(generation: Generation, seconds: number): Promise<void> {
    const message =
      `${generation.activity} is still running after ${seconds} seconds, while the last good build plays. ` +
      `It is given ${this.setupSeconds}; if it is stuck, mend it and run it again.`;
    const [diagnostic] = await generation.locate({ severity: "warning", message });
    if (!generation.dropped) sendToAgent({ type: "notice", diagnostic: diagnostic! });
  }

  private follow(generation: Generation, point: Stall["point"], elapsed: number): Stall {
    const last = this.stalls.get(generation);
    if (point !== undefined && last?.point === point) {
      last.seconds += elapsed;
      return last;
    }
    const stall = { point, seconds: 0 };
    this.stalls.set(generation, stall);
    return stall;
  }
}
