import { system } from "./index.ts";
import type { Waits } from "./system.ts";

/**
 * One Int32 of shared memory that threads wait on. Make it ahead of time; `wait` and `wake` then allocate nothing.
 * Only a `Futex` wakes a `Futex`: on Linux, `Atomics.notify` does not.
 */
export class Futex {
  readonly word: Int32Array;
  private readonly waits: Waits;

  constructor(words: Int32Array, index: number) {
    this.word = words.subarray(index, index + 1);
    this.waits = system.waitsOn(this.word);
  }

  load(): number {
    return Atomics.load(this.word, 0);
  }

  /** Stores `value` and wakes every waiter. */
  set(value: number): void {
    Atomics.store(this.word, 0, value);
    this.wake();
  }

  wake(): void {
    this.waits.wake();
  }

  /** Sleeps while the word is `expected`, for at most `microseconds`. May return early, so call it in a loop. */
  wait(expected: number, microseconds: number): void {
    this.waits.wait(expected, microseconds);
  }

  /** The same for a thread with an event loop. One at a time for each `Futex`. */
  waitAsync(expected: number, microseconds: number): Promise<void> {
    return this.waits.waitAsync(expected, microseconds);
  }
}
