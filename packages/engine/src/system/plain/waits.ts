/** Time and waiting, from a monotonic clock and `Atomics`. Each thread has its own copy of this module. */
import type { Clock, Waits } from "../system.ts";

/** Windows wakes a sleeping thread 64 times a second. It is allowed for everywhere, so that all run the same code. */
const TICK_SECONDS = 1 / 64;

/** Taken now, since an offline sketch's `process.hrtime` follows the board's clock. */
const { hrtime } = process;
/** In an array, so that it is never boxed. */
const secondsAsleep = new Float64Array(1);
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
  secondsAsleep[0]! += monotonicSeconds() - before;
}

export const plainClock: Clock = {
  tickSeconds: TICK_SECONDS,
  monotonicSeconds,
  threadCpuSeconds: () => monotonicSeconds() - secondsAsleep[0]!,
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
