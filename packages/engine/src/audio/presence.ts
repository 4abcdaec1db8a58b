const REVOKED = -2;
/** Keeps the count a small integer on every processor. */
const COUNT_MASK = 0x3fffffff;

/**
 * Whether an audio thread is in its sketch's own code: a count that is odd while it is. Only then can the board be
 * taken from it, since it is using none of the board, and must pass `leave` before it does again.
 */
export class Presence {
  private readonly word: Int32Array;
  private count = 0;

  constructor(readonly memory = new SharedArrayBuffer(4)) {
    this.word = new Int32Array(memory);
  }

  /** Audio thread. */
  enter(): void {
    this.word[0] = ++this.count;
  }

  /** Audio thread. False if it has been revoked meanwhile, and must stop. */
  leave(): boolean {
    const entered = this.count;
    this.count = (entered + 1) & COUNT_MASK;
    return Atomics.compareExchange(this.word, 0, entered, this.count) === entered;
  }

  /** Audio thread, when the sketch's code has thrown: what follows may be slow, but it is not stuck. */
  leaveIfIn(): void {
    if (this.count & 1) this.leave();
  }

  /** Names the call that the thread is in; undefined while it is in none. */
  get visit(): number | undefined {
    const count = Atomics.load(this.word, 0);
    return count & 1 ? count : undefined;
  }

  get revoked(): boolean {
    return Atomics.load(this.word, 0) === REVOKED;
  }

  /** Main thread. False if the thread is no longer in that call. */
  revoke(visit: number): boolean {
    return Atomics.compareExchange(this.word, 0, visit, REVOKED) === visit;
  }
}
