import { Futex } from "../system/futex.ts";

const Word = { SEATS: 0, MID_BLOCK: 1 } as const;
const WORDS_BYTES = 16;

/** `SEATS` holds the generation that has the board and, above it, the one that stands by; so one step changes both. */
const SEAT_BITS = 15;
const SEAT_MASK = (1 << SEAT_BITS) - 1;
const NOBODY = SEAT_MASK;
const seatOf = (generation: number): number => generation % NOBODY;
const seats = (owner: number, reserve: number): number => owner | (reserve << SEAT_BITS);

/** Float64 totals, written by the audio thread that has the board. */
export const Total = {
  BLOCKS: 0,
  LATE_BLOCKS: 1,
  BUSY_SECONDS: 2,
  WORST_SECONDS: 3,
  /** The main thread zeroes this after each report. */
  RECENT_WORST_SECONDS: 4,
  /** On the monotonic clock: the start of the first block, and of the latest. */
  FIRST_AT: 5,
  LATEST_AT: 6,
} as const;

/** What the engine's main thread and its audio threads share about the run. Each loaded sketch is a generation. */
export class RunState {
  readonly totals: Float64Array;
  private readonly words: Int32Array;
  private readonly seats: Futex;

  /** The board is generation 0's. */
  static create(): RunState {
    const run = new RunState(new SharedArrayBuffer(WORDS_BYTES + 8 * Object.keys(Total).length));
    run.seats.set(seats(0, NOBODY));
    return run;
  }

  constructor(readonly memory: SharedArrayBuffer) {
    this.words = new Int32Array(memory, 0, WORDS_BYTES / 4);
    this.seats = new Futex(this.words, Word.SEATS);
    this.totals = new Float64Array(memory, WORDS_BYTES);
  }

  /** True from when a block's inputs have been read until it has been rendered. */
  get midBlock(): boolean {
    return this.words[Word.MID_BLOCK] !== 0;
  }

  set midBlock(value: boolean) {
    this.words[Word.MID_BLOCK] = value ? 1 : 0;
  }

  owns(generation: number): boolean {
    return (this.seats.load() & SEAT_MASK) === seatOf(generation);
  }

  /** Whether it has the board, or would get it back. */
  seated(generation: number): boolean {
    const now = this.seats.load();
    return (now & SEAT_MASK) === seatOf(generation) || now >> SEAT_BITS === seatOf(generation);
  }

  /** For the owner, between two blocks. It then stands by, in place of any that did before. */
  handOver(from: number, to: number): void {
    this.seats.set(seats(seatOf(to), seatOf(from)));
  }

  /** If `failed` has the board and another stands by, that one gets it. `failed` must never touch the board again. */
  giveBack(failed: number): void {
    const now = this.seats.load();
    const reserve = now >> SEAT_BITS;
    if ((now & SEAT_MASK) === seatOf(failed) && reserve !== NOBODY) this.change(now, seats(reserve, NOBODY));
  }

  /** It no longer stands by. False if it is too late, because it has the board again. */
  excuse(generation: number): boolean {
    const now = this.seats.load();
    if (now >> SEAT_BITS === seatOf(generation)) this.change(now, seats(now & SEAT_MASK, NOBODY));
    return !this.owns(generation);
  }

  /** Sleeps while it stands by, for at most `microseconds`. */
  standBy(generation: number, microseconds: number): void {
    const now = this.seats.load();
    if (now >> SEAT_BITS === seatOf(generation)) this.seats.wait(now, microseconds);
  }

  private change(from: number, to: number): void {
    if (Atomics.compareExchange(this.words, Word.SEATS, from, to) === from) this.seats.wake();
  }
}
