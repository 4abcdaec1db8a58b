import { countWithin, type NumberArray } from "./bytes.ts";
import { QUEUE_WORDS, SharedQueue } from "./queue.ts";
import { sharedWords, waitUntil } from "./waiting.ts";

const DEFAULT_BYTES = 1 << 20;
const BLOCKING = QUEUE_WORDS;
const TIMEOUT_MICROSECONDS = QUEUE_WORDS + 1;
const NUMBER_BYTES = 8;

/** One direction. Numbers travel by value, so the two ends need not use the same kind of array. */
class Lane {
  private readonly words = sharedWords(QUEUE_WORDS + 2);
  private readonly queue = new SharedQueue(this.words, 0);
  private readonly hasMessage = (): boolean => this.queue.ring?.hasMessage ?? false;
  /** Carries a lone number to `write` without boxing it. */
  readonly single = new Float64Array(1);

  setup(size: number, blocking: boolean): void {
    this.queue.create(size);
    this.setBlocking(blocking);
  }

  setBlocking(blocking: boolean): void {
    this.words[BLOCKING] = blocking ? 1 : 0;
  }

  setTimeout(milliseconds: number): void {
    this.words[TIMEOUT_MICROSECONDS] = countWithin(milliseconds * 1000, 0x7fffffff);
  }

  write(values: ArrayLike<number>, count = values.length): boolean {
    const { ring } = this.queue;
    if (!ring) return false;
    const length = countWithin(count, values.length);
    const offset = ring.reserve(length * NUMBER_BYTES);
    if (offset < 0) return false;
    for (let i = 0; i < length; i++) ring.doubles[(offset >> 3) + i] = values[i]!;
    ring.commit(offset, length * NUMBER_BYTES);
    return true;
  }

  read(into: NumberArray, count = into.length): number {
    const { ring } = this.queue;
    const blocking = this.words[BLOCKING] !== 0;
    const timeout = this.words[TIMEOUT_MICROSECONDS]!;
    if (blocking && timeout > 0) waitUntil(this.hasMessage, timeout / 1000);
    const offset = ring ? ring.peek() : -1;
    if (!ring || offset < 0) return blocking ? 0 : -1;
    const length = Math.min(countWithin(count, into.length), ring.lengthAt(offset) >> 3);
    for (let i = 0; i < length; i++) into[i] = ring.doubles[(offset >> 3) + i]!;
    ring.release(offset);
    return length;
  }
}

/**
 * Two one-way queues of numbers between `render` (the Rt side) and a task (the NonRt side).
 * `writeRt` feeds `readNonRt`, and `writeNonRt` feeds `readRt`. Each write is one message; a read takes one message
 * and discards what does not fit. Make it at the top level, so that tasks see it.
 *
 * @example
 * const pipe = new Pipe();
 * const note = new Float32Array(2);
 * // setup:  pipe.setup("notes");
 * // a task: pipe.writeNonRt([440, 0.5]);
 * // render: while (pipe.readRt(note) > 0) play(note[0], note[1]);
 */
export class Pipe {
  static readonly sharedAcrossThreads = true;
  private readonly toRt = new Lane();
  private readonly toNonRt = new Lane();

  /** With a name, also calls `setup`. */
  constructor(name?: string, size?: number, blockingRt?: boolean, blockingNonRt?: boolean) {
    if (name !== undefined) this.setup(name, size, blockingRt, blockingNonRt);
  }

  /** `size` is each direction's room in bytes. A message takes 8, and 8 for each number, and may fill half of it. */
  setup(_name = "", size = DEFAULT_BYTES, blockingRt = false, blockingNonRt = false): boolean {
    this.toRt.setup(size, blockingRt);
    this.toNonRt.setup(size, blockingNonRt);
    return true;
  }

  /** Sends a number, or the first `count` of an array, to the task. False if there is no room. Safe in `render`. */
  writeRt(data: number | ArrayLike<number>, count?: number): boolean {
    if (typeof data !== "number") return this.toNonRt.write(data, count);
    this.toNonRt.single[0] = data;
    return this.toNonRt.write(this.toNonRt.single);
  }

  /** Sends a number, or the first `count` of an array, to `render`. False if there is no room. */
  writeNonRt(data: number | ArrayLike<number>, count?: number): boolean {
    return this.toRt.write(typeof data === "number" ? [data] : data, count);
  }

  /** Takes the task's oldest message and gives how many numbers it read. With none: -1, or 0 if blocking. */
  readRt(into: NumberArray, count?: number): number {
    return this.toRt.read(into, count);
  }

  /** Takes `render`'s oldest message and gives how many numbers it read. With none: -1, or 0 if blocking. */
  readNonRt(into: NumberArray, count?: number): number {
    return this.toNonRt.read(into, count);
  }

  /** Makes `readRt` wait up to its timeout. For `setup`, never for `render`. */
  setBlockingRt(blocking: boolean): void {
    this.toRt.setBlocking(blocking);
  }

  /** Makes `readNonRt` wait up to its timeout. */
  setBlockingNonRt(blocking: boolean): void {
    this.toNonRt.setBlocking(blocking);
  }

  /** How long a blocking `readRt` waits. The default, 0, returns at once. */
  setTimeoutMsRt(milliseconds: number): void {
    this.toRt.setTimeout(milliseconds);
  }

  /** How long a blocking `readNonRt` waits. The default, 0, returns at once. */
  setTimeoutMsNonRt(milliseconds: number): void {
    this.toNonRt.setTimeout(milliseconds);
  }
}
