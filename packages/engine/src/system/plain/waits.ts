/** Time and waiting, from a monotonic clock and `Atomics`. Each thread has its own copy of this module. */
import type { Clock, Waits } from "../system.ts";

/** Windows wakes a sleeping thread 64 times a second. It is allowed for everywhere, so that all run the same code. */
const TICK_SECONDS = 1 / 64;

/** Taken now, since an offline sketch's `process.hrtime` follows the board's clock. */
const { hrtime, cpuUsage } = process;
/** This thread's accounts, in an array so that they are never boxed. */
const Seconds = { ASLEEP: 0, LAST_AWAKE: 1, LAST_PROCESS: 2, CREDIT: 3, CPU: 4 } as const;
const seconds = new Float64Array(Object.keys(Seconds).length);
const neverWoken = new Int32Array(new SharedArrayBuffer(4));

/** A fraction would be boxed on its way to `Atomics.wait`. */
const wholeMilliseconds = (microseconds: number): number => Math.ceil(microseconds / 1000) | 0;

/** Once V8 has inlined this, it does without the array. Node's `performance.now` boxes every result. */
function monotonicSeconds(): number {
  const time = hrtime();
  return time[0] + time[1] * 1e-9;
}

function wait(word: Int32Array, expected: number, microseconds: number): void {
  const before = monotonicSeconds();
  Atomics.wait(word, 0, expected, wholeMilliseconds(microseconds));
  seconds[Seconds.ASLEEP]! += monotonicSeconds() - before;
}

/**
 * The time that this thread has been awake, but no more than the whole process has had of the processor, so that a
 * busy machine adds little to it. Windows gives the process's figure a tick at a time, so some is kept in hand.
 */
function threadCpuSeconds(): number {
  const { user, system } = cpuUsage();
  const ofProcess = (user + system) * 1e-6;
  const awake = monotonicSeconds() - seconds[Seconds.ASLEEP]!;
  const credit = seconds[Seconds.CREDIT]! + ofProcess - seconds[Seconds.LAST_PROCESS]!;
  const used = Math.min(credit, awake - seconds[Seconds.LAST_AWAKE]!);
  seconds[Seconds.CREDIT] = Math.min(credit - used, 2 * TICK_SECONDS);
  seconds[Seconds.LAST_PROCESS] = ofProcess;
  seconds[Seconds.LAST_AWAKE] = awake;
  seconds[Seconds.CPU]! += used;
  return seconds[Seconds.CPU]!;
}

export const plainClock: Clock = {
  tickSeconds: TICK_SECONDS,
  monotonicSeconds,
  threadCpuSeconds,
  sleepMicroseconds: (microseconds) => wait(neverWoken, 0, microseconds),
};

interface AsyncAtomics {
  waitAsync(word: Int32Array, index: number, expected: number, milliseconds: number): { value: unknown };
}

class AtomicWaits implements Waits {
  constructor(private readonly word: Int32Array) {}

  wake(): void {
    Atomics.notify(this.word, 0);
  }

  wait(expected: number, microseconds: number): void {
    wait(this.word, expected, microseconds);
  }

  async waitAsync(expected: number, microseconds: number): Promise<void> {
    await (Atomics as unknown as AsyncAtomics).waitAsync(this.word, 0, expected, wholeMilliseconds(microseconds)).value;
  }
}

export const plainWaitsOn = (word: Int32Array): Waits => new AtomicWaits(word);
