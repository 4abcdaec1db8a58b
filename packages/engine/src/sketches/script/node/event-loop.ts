/** Timers, promises and Node's callbacks, on one thread of a sketch: between blocks, or while it is waited for. */
import { BlockStatus, type SketchBlock } from "../../../interfaces/block.ts";
import type { SketchEvents } from "../../../interfaces/sketch.ts";
import { monotonicSeconds } from "../../../system/time.ts";
import type { ScriptHost } from "../host.ts";
import { Activity } from "./activity.ts";
import { followBoardTime } from "./clocks.ts";
import { Origins } from "./origins.ts";
import { Timers } from "./timers.ts";

/** How often a sketch that has sockets or files under way looks at them. Each look makes a little garbage. */
const POLL_SECONDS = 0.004;
/** Offline, files take no board time; but a sketch that never stops reading them must not hold the render up. */
const LONGEST_REQUEST_SECONDS = 2;
/** After `cleanup`, within the time that Stop allows. */
const LAST_REQUEST_SECONDS = 1;

const { setImmediate: realImmediate, setTimeout: realTimeout } = globalThis;

export class EventLoop implements SketchEvents {
  readonly activity = new Activity();
  readonly origins = new Origins();
  private readonly timers = new Timers(() => this.now());
  /** While blocks are rendered, the time is that of the block: `origin` and its first frame. */
  private status: Float64Array | undefined;
  private beginBlocks: (() => void) | undefined;
  private sampleRate = 1;
  private readonly time = { origin: Number.NaN, ahead: 0.5, nextPoll: 0.5 };
  private readonly enginesListeners = process.listeners("exit");
  private waitsForFiles: boolean;

  constructor(private readonly host: ScriptHost) {
    this.time.ahead = 0;
    this.time.nextPoll = Number.POSITIVE_INFINITY;
    this.waitsForFiles = host.offline;
    this.timers.install(() => host.replaying);
    if (host.offline)
      followBoardTime(
        () => this.now(),
        (seconds) => host.sleep(1e6 * seconds),
      );
  }

  private now(): number {
    const { status, time } = this;
    return status ? time.origin + status[BlockStatus.FRAMES_ELAPSED]! / this.sampleRate : this.host.now() + time.ahead;
  }

  /** Once `setup` is over. Time stands still from here to the first block. */
  followBlocks({ status, format }: SketchBlock, atFirstBlock: () => void): void {
    const stoppedAt = this.now();
    this.sampleRate = format.sampleRate;
    this.beginBlocks = () => {
      this.time.origin = stoppedAt - status[BlockStatus.FRAMES_ELAPSED]! / format.sampleRate;
      this.status = status;
      this.beginBlocks = undefined;
      atFirstBlock();
    };
  }

  /** Before `cleanup`. */
  leaveBlocks(): void {
    this.time.ahead = this.now() - this.host.now();
    this.status = undefined;
  }

  beforeBlock(): boolean {
    const { activity, timers } = this;
    this.beginBlocks?.();
    while (!activity.stirred && timers.isDue && timers.nextIsQuiet) timers.runNext(activity);
    return activity.stirred || timers.isDue || this.now() >= this.time.nextPoll;
  }

  /** Just before `render`. The turn that came before it has left nothing waiting but the engine's own promises. */
  settled(): void {
    this.activity.stirred = false;
  }

  async turn(): Promise<void> {
    for (await this.drain(); this.timers.isDue; await this.drain()) await this.runTimer();
    this.time.nextPoll = this.activity.expectsMore() ? this.now() + POLL_SECONDS : Number.POSITIVE_INFINITY;
  }

  /** As a callback of the event loop, so that its ticks and promises follow it in Node's order. */
  private runTimer(): Promise<void> {
    return new Promise((resolve, reject) => {
      realImmediate(() => {
        try {
          this.timers.runNext(this.activity);
          resolve();
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  /** Gives the event loop one turn; offline, as many as its files take. */
  async drain(): Promise<void> {
    await new Promise(realImmediate);
    for (const began = monotonicSeconds(); this.waitsForFiles && this.activity.hasRequests; await this.pause(0.001)) {
      if (this.status && monotonicSeconds() - began > LONGEST_REQUEST_SECONDS) this.waitsForFiles = false;
    }
  }

  private pause(seconds: number): Promise<void> {
    return new Promise((resolve) => this.activity.unnoticed(() => realTimeout(resolve, 1000 * seconds)));
  }

  /** Outside the block loop: runs timers until `work` has settled. Offline the clock jumps from one to the next. */
  async until<Result>(work: Result | Promise<Result>): Promise<Result> {
    if (typeof (work as Partial<Promise<Result>> | undefined)?.then !== "function") return work;
    let isOver = false;
    const end = (): void => {
      isOver = true;
    };
    await this.serve(() => isOver, Promise.resolve(work).then(end, end));
    return work;
  }

  /** A task's call is over when all that it began is. */
  async finish(work: unknown): Promise<void> {
    await this.until(work);
    await this.drain();
    await this.serve(() => (!this.timers.pending && !this.activity.hasRequests) || this.host.stopRequested());
  }

  /** Lets files that are being written be finished, and runs the sketch's listeners for "exit". No timer runs any more. */
  async end(): Promise<void> {
    const until = monotonicSeconds() + LAST_REQUEST_SECONDS;
    for (await this.drain(); this.activity.hasRequests && monotonicSeconds() < until; ) await this.pause(0.001);
    for (const listener of process.listeners("exit").filter((each) => !this.enginesListeners.includes(each))) {
      process.off("exit", listener);
      listener(0);
    }
  }

  get isIdle(): boolean {
    return !this.activity.stirred && !this.timers.pending;
  }

  private async serve(isDone: () => boolean, ending: Promise<void> = new Promise(() => {})): Promise<void> {
    const { host, timers, activity } = this;
    for (await Promise.race([ending, this.drain()]); !isDone(); await this.drain()) {
      if (timers.isDue) {
        await this.runTimer();
        continue;
      }
      const wait = timers.nextSeconds - this.now();
      const isCutShort = host.task !== undefined && host.stopRequested();
      const jumps = Number.isFinite(wait) && (isCutShort || (host.offline && !activity.isListening));
      const step = jumps ? wait : Math.min(wait, POLL_SECONDS);
      if (!jumps) await Promise.race([ending, this.pause(step)]);
      if (jumps || (host.offline && Number.isFinite(wait))) this.skip(step);
    }
  }

  private skip(seconds: number): void {
    const until = this.now() + seconds;
    if (this.host.offline) this.host.sleep(1e6 * seconds);
    this.time.ahead += Math.max(0, until - this.now());
  }
}
