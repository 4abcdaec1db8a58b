/**
 * A module can address only its own memory. So each of the engine's regions is given addresses beyond that, with their
 * top bit set, and the module reaches them through these imports: the other half is the SDK's luthier/shared.h.
 */
import type { Regions } from "@luthier/protocol";
import { Futex } from "../../system/futex.ts";

const PAGE_BITS = 16;
const OUTSIDE = -(2 ** 31);
/** A longer copy is worth the little garbage that a view of it makes. */
const LONGEST_LOOP_BYTES = 1 << 16;

class Area {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  private readonly futexes = new Map<number, Futex>();

  constructor(
    memory: ArrayBufferLike,
    readonly address: number,
  ) {
    this.bytes = new Uint8Array(memory);
    this.words = new Int32Array(memory, 0, memory.byteLength >> 2);
    this.doubles = new Float64Array(memory, 0, memory.byteLength >> 3);
  }

  futexAt(address: number): Futex {
    const index = (address - this.address) >> 2;
    if (!this.futexes.has(index)) this.futexes.set(index, new Futex(this.words, index));
    return this.futexes.get(index)!;
  }
}

/** Every thread gives the same regions the same addresses. */
export class EngineMemory {
  readonly addresses: Record<string, number> = {};
  private readonly own: Area;
  private readonly pages: Area[] = [];

  constructor(own: WebAssembly.Memory, regions: Regions) {
    this.own = new Area(own.buffer, 0);
    for (const [name, memory] of Object.entries(regions)) this.addresses[name] = this.add(memory);
  }

  /** Gives its address, which holds for this thread alone. */
  add(memory: ArrayBufferLike): number {
    const area = new Area(memory, OUTSIDE + (this.pages.length << PAGE_BITS));
    for (let page = 0; page <= memory.byteLength >> PAGE_BITS; page++) this.pages.push(area);
    return area.address;
  }

  private areaOf(address: number, bytes: number): Area {
    const area = address >= 0 ? this.own : this.pages[(address - OUTSIDE) >> PAGE_BITS];
    if (area && bytes >= 0 && address - area.address + bytes <= area.bytes.length) return area;
    throw new WebAssembly.RuntimeError("memory access out of bounds");
  }

  private copy(to: number, from: number, bytes: number): void {
    const target = this.areaOf(to, bytes);
    const source = this.areaOf(from, bytes);
    const at = to - target.address;
    const start = from - source.address;
    if (bytes > LONGEST_LOOP_BYTES) target.bytes.set(source.bytes.subarray(start, start + bytes), at);
    else if ((at | start | bytes) & 3) for (let i = 0; i < bytes; i++) target.bytes[at + i] = source.bytes[start + i]!;
    else for (let i = 0; i < bytes >> 2; i++) target.words[(at >> 2) + i] = source.words[(start >> 2) + i]!;
  }

  /** None allocates, except the first wait or wake on each word. */
  imports(): WebAssembly.ModuleImports {
    const wordsOf = (address: number): Int32Array => this.areaOf(address, 4).words;
    const indexOf = (address: number): number => (address - this.areaOf(address, 4).address) >> 2;
    return {
      load: (address: number) => Atomics.load(wordsOf(address), indexOf(address)),
      exchange: (address: number, value: number) => Atomics.exchange(wordsOf(address), indexOf(address), value),
      add: (address: number, amount: number) => Atomics.add(wordsOf(address), indexOf(address), amount),
      change: (address: number, from: number, to: number) =>
        Atomics.compareExchange(wordsOf(address), indexOf(address), from, to),
      copy: (to: number, from: number, bytes: number) => this.copy(to, from, bytes),
      copyDouble: (to: number, from: number) => {
        this.areaOf(to, 8).doubles[indexOf(to) >> 1] = this.areaOf(from, 8).doubles[indexOf(from) >> 1]!;
      },
      clear: (to: number, bytes: number) => {
        const area = this.areaOf(to, bytes);
        area.bytes.fill(0, to - area.address, to - area.address + bytes);
      },
      wait: (address: number, expected: number, microseconds: number) =>
        this.areaOf(address, 4).futexAt(address).wait(expected, microseconds),
      wake: (address: number) => this.areaOf(address, 4).futexAt(address).wake(),
    };
  }
}
