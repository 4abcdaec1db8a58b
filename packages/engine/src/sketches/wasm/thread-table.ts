/** How a module's threads ask for more, and say that one of them has crashed. Asking allocates nothing. */
const Word = { BELL: 0, CLOSED: 1, CRASHED: 2, REPORT_BYTES: 3, SLOTS: 4 } as const;
const Slot = { STATE: 0, ARGUMENT: 1, WORKER: 2, WORDS: 3 } as const;
const State = { FREE: 0, CLAIMED: 1, WANTED: 2, RUNNING: 3, ENDING: 4 } as const;
/** A few more than the SDK allows, since a thread holds its slot for a moment after it has ended. */
const SLOT_COUNT = 160;
const WORDS = Word.SLOTS + SLOT_COUNT * Slot.WORDS;
const REPORT_BYTES = 16 << 10;
const LONGEST_START_MILLISECONDS = 5000;
/** Above any id that a kernel gives a thread, so that neither is taken for the other. */
const FIRST_ID = 1 << 24;

const at = (id: number, word: number): number => Word.SLOTS + (id - FIRST_ID) * Slot.WORDS + word;
const IDS = Array.from({ length: SLOT_COUNT }, (_, index) => FIRST_ID + index);

export class ThreadTable {
  private readonly words: Int32Array;
  private readonly report: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(4 * WORDS + REPORT_BYTES)) {
    this.words = new Int32Array(memory, 0, WORDS);
    this.report = Buffer.from(memory, 4 * WORDS);
  }

  /** Changes whenever there is something for a worker or their keeper to do. */
  get bell(): number {
    return Atomics.load(this.words, Word.BELL);
  }

  wait(bell: number): void {
    Atomics.wait(this.words, Word.BELL, bell);
  }

  async waitAsync(bell: number): Promise<void> {
    const atomics = Atomics as unknown as {
      waitAsync(words: Int32Array, index: number, value: number): { value: unknown };
    };
    await atomics.waitAsync(this.words, Word.BELL, bell).value;
  }

  /** Gives the new thread's id, or -1. */
  ask(argument: number): number {
    for (let id = FIRST_ID; id < FIRST_ID + SLOT_COUNT; id++) {
      if (!this.change(id, State.FREE, State.CLAIMED)) continue;
      this.words[at(id, Slot.ARGUMENT)] = argument;
      this.change(id, State.CLAIMED, State.WANTED);
      this.ring();
      return id;
    }
    return -1;
  }

  /** Waits until each thread that has been asked for has a worker, which takes a while to start. */
  awaitWorkers(): void {
    for (const id of IDS) {
      Atomics.wait(this.words, at(id, Slot.STATE), State.WANTED, LONGEST_START_MILLISECONDS);
    }
  }

  take(worker: number): { id: number; argument: number } | undefined {
    const id = IDS.find((each) => this.change(each, State.WANTED, State.CLAIMED));
    if (id === undefined) return undefined;
    this.words[at(id, Slot.WORKER)] = worker;
    this.change(id, State.CLAIMED, State.RUNNING);
    Atomics.notify(this.words, at(id, Slot.STATE));
    return { id, argument: this.words[at(id, Slot.ARGUMENT)]! };
  }

  /** False if its worker is about to be ended. */
  finish(id: number): boolean {
    return this.change(id, State.RUNNING, State.FREE);
  }

  /** Has a thread's worker ended, and waits for that. */
  end(id: number): void {
    if (!this.change(id, State.RUNNING, State.ENDING)) return;
    this.ring();
    Atomics.wait(this.words, at(id, Slot.STATE), State.ENDING);
  }

  get toBeEnded(): { id: number; worker: number }[] {
    return IDS.filter((id) => this.state(id) === State.ENDING).map((id) => ({
      id,
      worker: this.words[at(id, Slot.WORKER)]!,
    }));
  }

  ended(id: number): void {
    this.change(id, State.ENDING, State.FREE);
    Atomics.notify(this.words, at(id, Slot.STATE));
  }

  get threadCount(): number {
    return IDS.filter((id) => this.state(id) !== State.FREE).length;
  }

  get closed(): boolean {
    return Atomics.load(this.words, Word.CLOSED) !== 0;
  }

  close(): void {
    Atomics.store(this.words, Word.CLOSED, 1);
    this.ring();
  }

  /** Only the first is kept. */
  recordCrash(report: string): void {
    if (Atomics.exchange(this.words, Word.CRASHED, 1) === 0)
      Atomics.store(this.words, Word.REPORT_BYTES, this.report.write(report));
  }

  get crashed(): boolean {
    return Atomics.load(this.words, Word.REPORT_BYTES) !== 0;
  }

  get crashReport(): string | undefined {
    return this.crashed ? this.report.toString("utf8", 0, this.words[Word.REPORT_BYTES]) : undefined;
  }

  private state(id: number): number {
    return Atomics.load(this.words, at(id, Slot.STATE));
  }

  private change(id: number, from: number, to: number): boolean {
    return Atomics.compareExchange(this.words, at(id, Slot.STATE), from, to) === from;
  }

  private ring(): void {
    Atomics.add(this.words, Word.BELL, 1);
    Atomics.notify(this.words, Word.BELL);
  }
}
