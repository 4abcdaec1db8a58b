import { ClockSlot, ControlWord, MAX_TASKS, Region, type Regions, TaskState } from "@luthier/protocol";
import type { Scheduler } from "../interfaces/sketch.ts";
import { inspectThread } from "../system/thread.ts";
import { monotonicSeconds, sleepMicroseconds } from "../system/time.ts";
import { CallSlots } from "./calls.ts";
import { TaskSlot } from "./task-slot.ts";

const POLL_MICROSECONDS = 1000;
const QUIET_POLLS = 50;
/** A task found asleep in the kernel this many polls running is blocked on the outside world. */
const BLOCKED_POLLS = 300;
/** A task that keeps its turn this long is taken to be spinning on something that only `render` can change. */
const SPINNING_SECONDS = 5;
/** A task that has once overstayed gets this long from then on, or a render would crawl. */
const IMPATIENT_POLLS = 2;

/**
 * Runs an offline render's tasks in step with the board's clock, for every language: one at a time, between blocks,
 * earliest first and then by priority. A turn takes no board time. In real time tasks run freely, and this only waits.
 */
export class TaskScheduler implements Scheduler {
  private readonly control: Int32Array;
  private readonly clock: Float64Array;
  private readonly slots: TaskSlot[];
  private readonly calls: CallSlots;
  private readonly overstayed = new Uint8Array(MAX_TASKS);

  constructor(
    regions: Regions,
    private readonly offline: boolean,
    /** Told when the scheduler stops waiting for a task, so that the render may no longer repeat exactly. */
    private readonly onOverstay: (reason: "blocked" | "spinning") => void,
  ) {
    this.control = new Int32Array(regions[Region.CONTROL]!);
    this.clock = new Float64Array(regions[Region.CLOCK]!);
    this.calls = new CallSlots(regions[Region.CALLS]!);
    this.slots = Array.from({ length: MAX_TASKS }, (_, index) => new TaskSlot(regions[Region.CONTROL]!, index));
  }

  /** Offline: gives a turn to every task that is due by the start of the next block, and moves the clock there. */
  runToNextBlock(sampleRate: number): void {
    const { clock } = this;
    const until = clock[ClockSlot.ORIGIN]! + clock[ClockSlot.FRAMES]! / sampleRate;
    // Tasks that schedule each other without sleeping would never let the block start.
    for (let ready = 0; this.control[ControlWord.TASK_COUNT]! > 0 && ready < MAX_TASKS; ) {
      const slot = this.earliest();
      if (!slot) break;
      if (slot.state.load() === TaskState.READY) ready++;
      else if (slot.wakeAt > until) break;
      this.giveTurn(slot);
    }
    if (clock[ClockSlot.NOW]! < until) clock[ClockSlot.NOW] = until;
  }

  waitUntil(done: () => boolean, seconds = Number.POSITIVE_INFINITY): boolean {
    const deadline = monotonicSeconds() + seconds;
    while (!done()) {
      if (monotonicSeconds() > deadline) return false;
      const slot = this.offline ? this.earliest() : undefined;
      if (slot) this.giveTurn(slot, done);
      else sleepMicroseconds(POLL_MICROSECONDS / 4);
    }
    return true;
  }

  private earliest(): TaskSlot | undefined {
    const now = this.clock[ClockSlot.NOW]!;
    const count = Math.min(Atomics.load(this.control, ControlWord.TASK_COUNT), MAX_TASKS);
    let best: TaskSlot | undefined;
    let bestTime = Number.POSITIVE_INFINITY;
    for (let index = 0; index < count; index++) {
      const slot = this.slots[index]!;
      const state = slot.state.load();
      if (state !== TaskState.READY && state !== TaskState.SLEEPING) continue;
      const time = state === TaskState.READY ? now : Math.max(now, slot.wakeAt);
      if (!best || time < bestTime || (time === bestTime && slot.priority > best.priority)) {
        best = slot;
        bestTime = time;
      }
    }
    return best;
  }

  private giveTurn(slot: TaskSlot, done?: () => boolean): void {
    const { state } = slot;
    const before = state.load();
    if (before === TaskState.SLEEPING) this.clock[ClockSlot.NOW] = Math.max(this.clock[ClockSlot.NOW]!, slot.wakeAt);
    if (before === TaskState.DONE || !slot.change(before, TaskState.RUNNING)) return;
    state.wake();

    const impatient = this.overstayed[slot.index] === 1;
    let blockedPolls = 0;
    let spinningAt: number | undefined;
    let rung = this.calls.doorbell.load();
    for (let polls = 1; ; polls++) {
      state.wait(TaskState.RUNNING, POLL_MICROSECONDS);
      if (state.load() !== TaskState.RUNNING || done?.()) return;
      if (impatient && polls >= IMPATIENT_POLLS) return;
      // Looking at a thread allocates, so an ordinary long turn is only waited for.
      if (polls < QUIET_POLLS) continue;
      // A task that waits for the engine itself is making progress, however slowly.
      const calling = this.calls.busy || this.calls.doorbell.load() !== rung;
      rung = this.calls.doorbell.load();
      blockedPolls = !calling && inspectThread(slot.threadId)?.asleep ? blockedPolls + 1 : 0;
      // Not counted in polls, which a coarse timer stretches.
      spinningAt ??= monotonicSeconds() + SPINNING_SECONDS;
      const spinning = !done && monotonicSeconds() > spinningAt;
      if (blockedPolls < BLOCKED_POLLS && !spinning) continue;
      this.overstayed[slot.index] = 1;
      this.onOverstay(spinning ? "spinning" : "blocked");
      return;
    }
  }
}
