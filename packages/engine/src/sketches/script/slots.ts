/**
 * The shared memory of a sketch's top-level numbers and booleans. The compiled module reads and writes `numbers`
 * itself. A value of any other kind leaves NaN there, and comes here.
 */
import { threadId } from "node:worker_threads";
import type { ScriptGlobal } from "@luthier/protocol/languages/ts/artefact";
import { warnAt } from "./node/output.ts";

/** What a slot that holds NaN stands for. The last two use its spare number: for the value, or for who wrote it. */
export const Mark = { UNDECLARED: 0, UNDEFINED: 1, NULL: 2, FALSE: 3, TRUE: 4, NUMBER: 5, OTHER: 6 } as const;
const CONSTANTS = [undefined, undefined, null, false, true];
/** For a value from before the tasks started, of which every thread has a copy. */
const EVERY_THREAD = 0;
const LANES = 3;

export function makeSlotMemory(count: number): SharedArrayBuffer {
  const memory = new SharedArrayBuffer(8 * LANES * count);
  new Float64Array(memory, 0, count).fill(Number.NaN);
  return memory;
}

export class Slots {
  readonly numbers: Float64Array;
  readonly marks: Float64Array;
  readonly spares: Float64Array;
  /** True once other threads may be reading. */
  shared = false;
  private readonly others: unknown[] = [];
  private readonly warned = new Set<number>();

  constructor(
    private readonly globals: readonly ScriptGlobal[],
    readonly memory: SharedArrayBuffer,
  ) {
    const lane = (index: number): Float64Array => new Float64Array(memory, 8 * index * globals.length, globals.length);
    [this.numbers, this.marks, this.spares] = [lane(0), lane(1), lane(2)];
  }

  /** Whether its value is one that only this thread has. */
  holdsOther(index: number): boolean {
    return Number.isNaN(this.numbers[index]) && this.marks[index] === Mark.OTHER;
  }

  read(index: number): unknown {
    const mark = this.marks[index]!;
    if (mark === Mark.NUMBER) return this.spares[index];
    if (mark === Mark.UNDECLARED) {
      throw new ReferenceError(`Cannot access '${this.globals[index]!.name}' before initialization`);
    }
    if (mark !== Mark.OTHER) return CONSTANTS[mark];
    const writer = this.spares[index];
    if (writer !== EVERY_THREAD && writer !== threadId && !this.warned.has(index)) this.warnOfCopy(index);
    return this.others[index];
  }

  write(index: number, value: unknown): void {
    if (typeof value === this.globals[index]!.slot && !Number.isNaN(value)) {
      this.numbers[index] = Number(value);
      return;
    }
    const constant = CONSTANTS.lastIndexOf(value as never);
    const mark = constant >= 0 ? constant : typeof value === "number" ? Mark.NUMBER : Mark.OTHER;
    this.others[index] = mark === Mark.OTHER ? value : undefined;
    this.spares[index] = typeof value === "number" ? value : this.shared ? threadId : EVERY_THREAD;
    this.marks[index] = mark;
    this.numbers[index] = Number.NaN;
  }

  /** A `var` has a value from the start, and so has a slot whose NaN can only be the number. */
  hoist(index: number, value: unknown): void {
    if (Number.isNaN(this.numbers[index]) && this.marks[index] === Mark.UNDECLARED) this.write(index, value);
  }

  private warnOfCopy(index: number): void {
    const global = this.globals[index]!;
    this.warned.add(index);
    warnAt(
      global,
      `Another thread has given ${global.name} a value that is no number or boolean, and only those are shared. Keep it in a number or a typed array.`,
    );
  }
}
