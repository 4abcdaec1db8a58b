import { totalmem } from "node:os";
import {
  ClockSlot,
  CONTROL_HEADER_WORDS,
  ControlWord,
  MAX_TASKS,
  MessageRing,
  Region,
  type Regions,
  STOP_POLLS_PER_TURN,
  Standby,
  TaskState,
  TaskWord,
} from "@luthier/protocol";
import { type Host, libraryFunctions } from "@luthier/runtime/core/host";
import { CallSlots } from "../../audio/calls.ts";
import { TaskSlot } from "../../audio/task-slot.ts";
import { Futex } from "../../system/futex.ts";
import { reserveWaiting } from "../../system/reserve.ts";
import { monotonicSeconds, sleepMicroseconds } from "../../system/time.ts";
import { LONG_WORDS } from "../../system/words.ts";
import { KeepList } from "./swap/keep-list.ts";

type AnyFunction = (...args: never[]) => unknown;

/** Int32 words at the start of the sketch's memory. */
const MemoryWord = {
  /** The first free byte. */
  NEXT: 0,
  /** 1 + the number of task threads; 0 until `setup` has returned. */
  TASK_THREADS: 1,
} as const;
export const MEMORY_HEADER_BYTES = 16;
/** Keeps a loop of `usleep(0)` from stopping the board's clock. */
const SHORTEST_OFFLINE_SLEEP_MICROSECONDS = 20;

/** Only address space, until its pages are used. */
export function makeSketchMemory(): SharedArrayBuffer {
  const wanted = LONG_WORDS === 2 ? 512 << 20 : 64 << 20;
  const memory = new SharedArrayBuffer(Math.min(wanted, (totalmem() / 2 ** 22) << 20));
  new Int32Array(memory)[MemoryWord.NEXT] = MEMORY_HEADER_BYTES;
  return memory;
}

/** The engine's side of the runtime, on one thread of a TypeScript sketch. */
export class ScriptHost implements Host {
  replaying = false;
  topLevel = true;
  /** A getter for each of the sketch's functions that can be a task's; set before any of the sketch's code runs. */
  functions: readonly (() => unknown)[] = [];
  /** The task that this thread runs; none on the audio thread. */
  task: TaskSlot | undefined;
  /** Where a replay's next allocation lies. */
  replayOffset = MEMORY_HEADER_BYTES;
  readonly kept = new KeepList();
  readonly slots: TaskSlot[];
  private readonly actionsBeforeRender: (() => void)[] = [];
  private readonly actionsAfterRender: (() => void)[] = [];

  private readonly cleanupActions: (() => void)[] = [];
  private readonly header: Int32Array;
  private readonly control: Int32Array;
  private readonly clock: Float64Array;
  private readonly stop: Futex;
  private readonly rings = new Map<string, MessageRing>();
  private readonly calls: CallSlots;
  private readonly standby: Futex;
  private replayedTasks = 0;
  private stopPolls = 0;

  constructor(
    private readonly regions: Regions,
    readonly offline: boolean,
    readonly memory: SharedArrayBuffer,
  ) {
    const control = this.region(Region.CONTROL);
    this.header = new Int32Array(memory, 0, MEMORY_HEADER_BYTES / 4);
    this.control = new Int32Array(control);
    this.clock = new Float64Array(this.region(Region.CLOCK));
    this.stop = new Futex(this.control, ControlWord.STOP);
    this.standby = new Futex(this.control, ControlWord.STANDBY);
    this.slots = Array.from({ length: MAX_TASKS }, (_, index) => new TaskSlot(control, index));
    this.calls = new CallSlots(this.region(Region.CALLS));
    this.ring(Region.CONSOLE);
  }

  get allocatedBytes(): number {
    return Atomics.load(this.header, MemoryWord.NEXT);
  }

  get taskCount(): number {
    return Math.min(Atomics.load(this.control, ControlWord.TASK_COUNT), MAX_TASKS);
  }

  /** From here on, tasks can be made only while there is a thread to run them. */
  limitTasks(threads: number): void {
    Atomics.store(this.header, MemoryWord.TASK_THREADS, threads + 1);
  }

  allocate(bytes: number): number {
    const size = Math.ceil(bytes / 16) * 16;
    if (!(size >= 0 && this.allocatedBytes + size <= this.memory.byteLength) && !this.replaying) {
      const limit = this.memory.byteLength >> 20;
      throw new RangeError(
        `The sketch's libraries need more than their ${limit} MB of shared memory. Use smaller sizes.`,
      );
    }
    if (!this.replaying) return Atomics.add(this.header, MemoryWord.NEXT, size);
    this.replayOffset += size;
    return this.replayOffset - size;
  }

  region(name: string): SharedArrayBuffer {
    const region = this.regions[name];
    if (!region) throw new Error(`The engine has no shared memory named "${name}".`);
    return region;
  }

  ring(name: string): MessageRing {
    let ring = this.rings.get(name);
    if (!ring) {
      ring = new MessageRing(this.region(name));
      this.rings.set(name, ring);
    }
    return ring;
  }

  reserve(ring: MessageRing, length: number): number {
    if (this.control[ControlWord.STANDBY] !== Standby.NO) return -1;
    return this.offline ? reserveWaiting(ring, length) : ring.reserve(length);
  }

  call(name: string, request: Uint8Array, reply: Uint8Array): number {
    return this.calls.call(name, request, reply);
  }

  now(): number {
    return this.offline ? this.clock[ClockSlot.NOW]! : monotonicSeconds();
  }

  realNow(): number {
    return monotonicSeconds();
  }

  sleep(microseconds: number): void {
    if (this.replaying || !(microseconds >= 0)) return;
    if (this.offline) this.sleepInStep(Math.max(microseconds, SHORTEST_OFFLINE_SLEEP_MICROSECONDS) / 1e6);
    else this.sleepInRealTime(microseconds);
    this.waitWhileParked();
  }

  private waitWhileParked(): void {
    while (this.task && this.standby.load() === Standby.PARKED && this.stop.load() === 0) {
      this.standby.wait(Standby.PARKED, 100_000);
    }
  }

  private sleepInStep(seconds: number): void {
    const { task, clock } = this;
    if (!task) {
      // In `render` the next block fixes the time, so only `setup` can sleep.
      if (clock[ClockSlot.ORIGIN] === Number.POSITIVE_INFINITY) clock[ClockSlot.NOW]! += seconds;
      return;
    }
    this.stopPolls = 0;
    task.wakeAt = clock[ClockSlot.NOW]! + seconds;
    task.state.set(TaskState.SLEEPING);
    while (task.state.load() === TaskState.SLEEPING) task.state.wait(TaskState.SLEEPING, 1_000_000);
  }

  private sleepInRealTime(microseconds: number): void {
    const stopping = this.stop.load() !== 0;
    const end = monotonicSeconds() + microseconds / 1e6;
    for (let left = microseconds; left >= 1; left = (end - monotonicSeconds()) * 1e6) {
      const step = Math.min(left, 500_000) | 0;
      if (stopping) sleepMicroseconds(step);
      else if (this.stop.load() === 0) this.stop.wait(0, step);
      else return;
    }
  }

  /** A task's turn has begun. */
  beginTurn(): void {
    this.stopPolls = 0;
  }

  stopRequested(): boolean {
    if (this.offline && this.task && ++this.stopPolls >= STOP_POLLS_PER_TURN) {
      this.sleepInStep(this.clock[ClockSlot.BLOCK_SECONDS]!);
    }
    this.waitWhileParked();
    return this.stop.load() !== 0;
  }

  requestStop(): void {
    if (!this.replaying) this.stop.set(1);
  }

  /** Whether a stop has been requested; the request is withdrawn. */
  takeStopRequest(): boolean {
    return Atomics.exchange(this.control, ControlWord.STOP, 0) !== 0;
  }

  functionId(callback: unknown): number {
    for (let id = 0; id < this.functions.length; id++) {
      try {
        if (this.functions[id]!() === callback) return id;
      } catch {
        // Its declaration has not been reached yet, so it cannot be this callback.
      }
    }
    const library = (libraryFunctions as unknown[]).indexOf(callback);
    if (library >= 0) return -1 - library;
    throw new TypeError(
      "This callback runs on another thread, so it cannot use the local variables around it, or `this`. " +
        "Make it a top-level function, and keep what it needs in top-level variables.",
    );
  }

  functionById(id: number): AnyFunction {
    return (id >= 0 ? this.functions[id]!() : libraryFunctions[-1 - id]) as AnyFunction;
  }

  createTask(callback: number, priority: number, argument: number, oneShot: boolean): number {
    if (this.replaying) return ++this.replayedTasks;
    const slot = (oneShot ? this.finishedOneShot() : undefined) ?? this.newSlot();
    slot.words[TaskWord.CALLBACK] = callback;
    slot.words[TaskWord.PRIORITY] = Math.max(0, Math.min(priority, 99));
    slot.words[TaskWord.ONE_SHOT] = oneShot ? 1 : 0;
    slot.argument = argument;
    slot.change(TaskState.FREE, TaskState.IDLE);
    return slot.index + 1;
  }

  /** Only once the threads have run out, because a one-shot task's handle can still be scheduled again. */
  private finishedOneShot(): TaskSlot | undefined {
    if (this.taskCount < this.taskLimit) return undefined;
    for (let index = this.taskCount - 1; index >= 0; index--) {
      const slot = this.slots[index]!;
      if (slot.words[TaskWord.ONE_SHOT] === 1 && slot.change(TaskState.IDLE, TaskState.FREE)) return slot;
    }
    return undefined;
  }

  private get taskLimit(): number {
    const threads = Atomics.load(this.header, MemoryWord.TASK_THREADS);
    return threads === 0 ? MAX_TASKS : threads - 1;
  }

  private newSlot(): TaskSlot {
    const index = Atomics.add(this.control, ControlWord.TASK_COUNT, 1);
    if (index < this.taskLimit) return this.slots[index]!;
    Atomics.sub(this.control, ControlWord.TASK_COUNT, 1);
    throw new RangeError(
      `All ${this.taskLimit} task threads are in use. Create each task once, in setup, and schedule it when it is needed.`,
    );
  }

  scheduleTask(task: number): boolean {
    if (this.replaying) return true;
    const slot = task <= this.taskCount ? this.slots[task - 1] : undefined;
    if (!slot) throw new RangeError(`${task} is not a task. Use what Bela_createAuxiliaryTask returned in setup.`);
    if (!slot.change(TaskState.IDLE, TaskState.READY)) return false;
    if (!this.offline) slot.state.wake();
    return true;
  }

  beforeRender(action: () => void): void {
    this.actionsBeforeRender.push(action);
  }

  afterRender(action: () => void): void {
    this.actionsAfterRender.push(action);
  }

  /** `render`, with what the libraries have asked to run around it. */
  aroundRender(render: () => void): () => void {
    const { actionsBeforeRender: before, actionsAfterRender: after } = this;
    return () => {
      for (let i = 0; i < before.length; i++) before[i]!();
      render();
      for (let i = 0; i < after.length; i++) after[i]!();
    };
  }

  runCleanupActions(): void {
    for (const action of this.cleanupActions.splice(0)) action();
  }

  atCleanup(action: () => void): void {
    if (!this.replaying) this.cleanupActions.push(action);
  }

  keep(name: string, value: object): void {
    if (!this.replaying) this.kept.add(name, value);
  }

  claimExclusive(what: string): void {
    const start = 4 * ControlWord.EXCLUSIVE;
    const text = new Uint8Array(this.control.buffer, start, 4 * CONTROL_HEADER_WORDS - start - 1);
    text.fill(0).set(new TextEncoder().encode(what).subarray(0, text.length));
  }
}
