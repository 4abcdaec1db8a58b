import {
  type Carried,
  CONTROL_BYTES,
  CONTROL_HEADER_WORDS,
  ControlWord,
  type Diagnostic,
  Region,
  type Regions,
  SCOPE_BYTES,
  type SketchPlan,
} from "@luthier/protocol";
import { Errno } from "@luthier/protocol/shared/bus-calls";
import { Presence } from "../audio/presence.ts";
import type { BuildInspector } from "../interfaces/language.ts";
import { inspectBuild } from "../sketches/languages.ts";
import { Futex } from "../system/futex.ts";
import { dropAudioPriority } from "../system/thread.ts";
import { monotonicSeconds } from "../system/time.ts";
import { CallServer } from "./call-server.ts";
import { describeFault } from "./faults.ts";
import type { ServiceSet } from "./service-set.ts";
import type { SketchThreads } from "./sketch-threads.ts";
import type { Legacy } from "./thread-link.ts";

const LOCATE_MILLISECONDS = 1000;
/** A dropped build has this long to end by itself. Machine code has longer, since its threads can only be asked to. */
const GRACE_SECONDS = { script: 0.5, native: 4 };

export type Phase = "loading" | "setup" | "shadow" | "render" | "standby" | "cleanup";

/** One loaded sketch, as the main thread knows it. */
export class Generation {
  readonly regions: Regions;
  readonly presence = new Presence();
  phase: Phase = "loading";
  /** The kernel's id of its audio thread. */
  threadId = 0;
  /** Once it is set up. */
  legacy: Legacy | undefined;
  /** Once it shadows another. */
  carried: Carried | undefined;
  forgottenPins: number[] = [];
  /** Its audio thread has nothing more to do, or has died. */
  exited = false;
  /** It has been given up for not returning. */
  stuck = false;
  private droppedAt: number | undefined;
  private mayCleanUp = false;
  private readonly inspector: BuildInspector;
  private readonly control: Int32Array;
  private readonly stop: Futex;
  private retired = false;
  /** A task may still call as its build is ended. Nothing would then take back a chip or a port that it was given. */
  private readonly calls = new CallServer((name, request) =>
    this.retired ? -Errno.IO : this.services.call(name, request, this.number),
  );

  constructor(
    readonly number: number,
    readonly sketch: SketchPlan,
    readonly threads: SketchThreads,
    private readonly services: ServiceSet,
  ) {
    this.inspector = inspectBuild(sketch.artefact);
    const control = new SharedArrayBuffer(CONTROL_BYTES);
    this.regions = {
      ...services.regions,
      ...services.variables?.add(number, this.inspector),
      [Region.CALLS]: this.calls.memory,
      [Region.CONTROL]: control,
      [Region.SCOPE]: new SharedArrayBuffer(SCOPE_BYTES),
    };
    this.control = new Int32Array(control);
    this.stop = new Futex(this.control, ControlWord.STOP);
  }

  get dropped(): boolean {
    return this.droppedAt !== undefined;
  }

  requestStop(): void {
    this.stop.set(1);
  }

  allowCleanup(): void {
    if (!this.mayCleanUp) this.threads.order("cleanup");
    this.mayCleanUp = true;
  }

  markStuck(): void {
    this.stuck = true;
    if (this.threadId !== 0) dropAudioPriority(this.threadId);
  }

  /** It is to end, whatever it is doing, while the run goes on. Call `cutOff` from then on. */
  drop(): void {
    this.droppedAt ??= monotonicSeconds();
    Atomics.store(this.control, ControlWord.DROPPED, 1);
    this.requestStop();
    this.allowCleanup();
  }

  /** True if its audio thread is sure not to touch the board again. */
  revoke(): boolean {
    const { presence } = this;
    const { visit } = presence;
    return this.exited || presence.revoked || (visit !== undefined && presence.revoke(visit));
  }

  /** Hurries a dropped build along. True once there is no more use in waiting for it. */
  cutOff(): boolean {
    const waited = monotonicSeconds() - this.droppedAt!;
    const overdue = this.stuck || waited > GRACE_SECONDS.script;
    const { nativeThreads } = this.inspector;
    if (this.exited || !nativeThreads) return this.exited || overdue;
    if (overdue && this.presence.revoked && this.phase !== "cleanup") nativeThreads.interrupt(this.threadId);
    return waited > GRACE_SECONDS.native;
  }

  /** For one that is gone while the run goes on. */
  async release(): Promise<void> {
    this.retired = true;
    this.services.eachGuarded((each) => each.retire?.(this.number));
    // Native threads use the memory of the one that loaded them, so that must stay for as long as they do.
    if (this.inspector.nativeThreads && !this.exited) await this.threads.ended();
    await this.threads.terminate();
    this.calls.close();
  }

  /** Something that it holds and a second copy could not; empty if there is nothing. */
  get exclusive(): string {
    const bytes = Buffer.from(this.regions[Region.CONTROL]!).subarray(
      4 * ControlWord.EXCLUSIVE,
      4 * CONTROL_HEADER_WORDS,
    );
    return bytes.toString("utf8").split("\0")[0]!;
  }

  /** What it is running, to begin a sentence. */
  get activity(): string {
    const { activities } = this.inspector;
    if (activities) return this.phase === "render" ? activities.rendering : activities.otherwise;
    if (this.phase === "loading") return "The sketch's top-level code";
    return this.phase === "shadow" || this.phase === "standby" ? "render" : this.phase;
  }

  /** What to look for when it never returns. */
  get stuckHint(): string {
    return this.inspector.stuckHint ?? "an endless loop, or a call that waits";
  }

  /** `problem`, at the line that its audio thread is running, if that can be found out. Never rejects. */
  async locate(problem: Diagnostic): Promise<Diagnostic[]> {
    const signal = AbortSignal.timeout(LOCATE_MILLISECONDS);
    try {
      const { threadId, threads, phase } = this;
      const thread = { threadId, workerId: threads.audioWorkerId, isCleaningUp: phase === "cleanup" };
      return (await this.inspector.locate?.(problem, thread, signal)) ?? [problem];
    } catch {
      return [problem];
    }
  }

  describe(error: unknown, thread: "audio" | "task"): Diagnostic[] {
    return describeFault(error, thread === "task" ? "A task" : this.activity, this.inspector);
  }
}
