/**
 * Carries one value that a sketch has asked to keep. The objects in it after `setup` are numbered, and two builds that
 * agree on its shape agree on those numbers, so each object is filled in where it is. Any other is made anew.
 */
import { type Bytes, bytesOf, classNameOf, contentsOf, kindOf, objectsIn } from "../values.ts";
import { digestOf } from "./digest.ts";

/** Only address space, until its pages are used. */
const SPARE_CELLS = 4 << 20;
const Head = { TROUBLE: 0, HAS_NEW: 1, CELLS: 2 } as const;
const Tag = {
  NUMBER: 0,
  FALSE: 1,
  TRUE: 2,
  NULL: 3,
  UNDEFINED: 4,
  TEXT: 5,
  BIG: 6,
  KNOWN: 7,
  LIST: 8,
  MAP: 9,
  SET: 10,
  RECORD: 11,
  SAMPLES: 12,
} as const;
const CONSTANTS = [0, false, true, null, undefined];
const TROUBLES = [
  "",
  "it has grown by more than 32 MB",
  "something that cannot be copied, such as a function, was put into it",
];

export interface KeptOffer {
  shape: string;
  /** The arrays that it had after `setup`, one after another; and everything else. */
  samples: SharedArrayBuffer;
  cells: SharedArrayBuffer;
}

type Container = unknown[] | Map<unknown, unknown> | Set<unknown> | Record<string, unknown>;
type Classes = ReadonlyMap<string, { prototype: object }>;

export class Kept {
  readonly offer: KeptOffer;
  private readonly objects: object[];
  private readonly numbers: Map<unknown, number>;
  private readonly containers: Container[];
  private readonly arrays: [own: Uint8Array, saved: Uint8Array][] = [];
  private readonly cells: Float64Array;
  private at = 0;

  /** @param classes The sketch's top-level ones, and `luthier`'s, by name. */
  constructor(
    value: object,
    private readonly classes: Classes,
  ) {
    this.objects = [...objectsIn(value)];
    this.numbers = new Map(this.objects.map((object, index) => [object, index]));
    this.containers = this.objects.filter((each) => /list|map|set|record/.test(kindOf(each))) as Container[];
    const arrays = this.objects.filter((each) => kindOf(each) === "bytes").map((each) => bytesOf(each as Bytes));
    const padded = (array: Uint8Array): number => 8 * Math.ceil(array.length / 8);
    const samples = new SharedArrayBuffer(arrays.reduce((sum, array) => sum + padded(array), 0));
    let offset = 0;
    for (const array of arrays) {
      this.arrays.push([array, new Uint8Array(samples, offset, array.length)]);
      offset += padded(array);
    }
    const cellCount = this.containers.reduce(
      (sum, each) => sum + (Array.isArray(each) ? 2 : 64) * (1 + contentsOf(each).length),
      SPARE_CELLS,
    );
    this.cells = new Float64Array(new SharedArrayBuffer(8 * cellCount));
    this.offer = { shape: digestOf(value, true), samples, cells: this.cells.buffer as SharedArrayBuffer };
    // So that its pages and its code are ready when a block is waiting.
    this.save();
  }

  save(): void {
    const { cells, arrays, containers, numbers } = this;
    for (let i = 0; i < arrays.length; i++) arrays[i]![1].set(arrays[i]![0]);
    cells[Head.TROUBLE] = cells[Head.HAS_NEW] = 0;
    this.at = Head.CELLS;
    for (let i = 0; i < containers.length; i++) this.putContents(containers[i]!);
    if (this.at > cells.length) cells[Head.TROUBLE] = 1;
    if (numbers.size > this.objects.length)
      for (const [key, index] of numbers) if (index >= this.objects.length) numbers.delete(key);
  }

  private putText(text: string): void {
    this.cells[this.at++] = text.length;
    for (let i = 0; i < text.length; i++) this.cells[this.at++] = text.charCodeAt(i);
  }

  private putContents(container: Container): void {
    const start = this.at++;
    let count = 0;
    if (Array.isArray(container)) {
      for (; count < container.length; count++) this.put(container[count]);
    } else if (container instanceof Map || container instanceof Set) {
      count = container.size;
      container.forEach(this.putEntry);
    } else {
      for (const key in container) {
        if (!Object.hasOwn(container, key)) continue;
        count++;
        this.putText(key);
        this.put(container[key]);
      }
    }
    this.cells[start] = count;
  }

  private readonly putEntry = (value: unknown, key: unknown): void => {
    this.put(key);
    this.put(value);
  };

  private put(value: unknown): void {
    const { cells, numbers } = this;
    const tag = this.at++;
    if (typeof value === "number" || numbers.has(value)) {
      cells[tag] = typeof value === "number" ? Tag.NUMBER : Tag.KNOWN;
      cells[this.at++] = typeof value === "number" ? value : numbers.get(value)!;
    } else if (typeof value === "string" || typeof value === "bigint") {
      cells[tag] = typeof value === "string" ? Tag.TEXT : Tag.BIG;
      this.putText(String(value));
    } else if (CONSTANTS.includes(value as never)) cells[tag] = CONSTANTS.indexOf(value as never);
    else this.putNew(tag, value as object);
  }

  /** The sketch allocated as it played, so a little more here is no new harm. */
  private putNew(tag: number, value: object): void {
    const { cells } = this;
    const kind = kindOf(value);
    const name = classNameOf(value);
    cells[Head.HAS_NEW] = 1;
    this.numbers.set(value, this.numbers.size);
    if (kind === "bytes" && /^(?:Float|U?[iI]nt)\w+Array$/.test(name)) {
      const samples = value as Float32Array;
      cells[tag] = Tag.SAMPLES;
      this.putText(name);
      cells[this.at++] = samples.length;
      if (this.at + samples.length <= cells.length) cells.set(samples, this.at);
      this.at += samples.length;
    } else if (kind === "list" || kind === "map" || kind === "set") {
      cells[tag] = { list: Tag.LIST, map: Tag.MAP, set: Tag.SET }[kind];
      this.putContents(value as Container);
    } else if (kind === "record" && (name === "Object" || this.classes.get(name) === value.constructor)) {
      cells[tag] = Tag.RECORD;
      this.putText(name);
      this.putContents(value as Container);
    } else cells[Head.TROUBLE] = 2;
  }

  /** Why what a predecessor has saved cannot be taken, if it cannot. @param agreeOnNew Both make objects of the same shapes. */
  refusal(old: KeptOffer, agreeOnNew: boolean): string | undefined {
    const head = new Float64Array(old.cells);
    if (old.shape !== this.offer.shape || (head[Head.HAS_NEW] === 1 && !agreeOnNew)) return "its shape has changed";
    return TROUBLES[head[Head.TROUBLE]!] || undefined;
  }

  restore(old: KeptOffer): void {
    for (const [own, saved] of this.arrays) own.set(new Uint8Array(old.samples, saved.byteOffset, saved.length));
    const reader = new Reader(new Float64Array(old.cells), [...this.objects], this.classes);
    for (const container of this.containers) reader.fill(container);
  }
}

class Reader {
  private at: number = Head.CELLS;

  constructor(
    private readonly cells: Float64Array,
    private readonly objects: object[],
    private readonly classes: Classes,
  ) {}

  private next(): number {
    const value = this.cells[this.at++]!;
    // A whole number that came out of a Float64Array would otherwise change how V8 stores its field.
    return Object.is(value | 0, value) ? value | 0 : value;
  }

  private text(): string {
    return Array.from({ length: this.next() }, () => String.fromCharCode(this.next())).join("");
  }

  fill(container: Container): Container {
    const count = this.next();
    if (Array.isArray(container)) {
      for (let i = 0; i < count; i++) Reflect.set(container, i, this.value());
      Reflect.set(container, "length", count);
    } else if (container instanceof Map || container instanceof Set) {
      container.clear();
      for (let i = 0; i < count; i++) {
        const [key, value] = [this.value(), this.value()];
        if (container instanceof Map) container.set(key, value);
        else container.add(key);
      }
    } else {
      const gone = new Set(Object.keys(container));
      for (let i = 0; i < count; i++) {
        const key = this.text();
        gone.delete(key);
        Reflect.set(container, key, this.value());
      }
      for (const key of gone) Reflect.deleteProperty(container, key);
    }
    return container;
  }

  private value(): unknown {
    const tag = this.next();
    if (tag === Tag.NUMBER) return this.next();
    if (tag < CONSTANTS.length) return CONSTANTS[tag];
    if (tag === Tag.TEXT) return this.text();
    if (tag === Tag.BIG) return BigInt(this.text());
    if (tag === Tag.KNOWN) return this.objects[this.next()];
    if (tag === Tag.SAMPLES) {
      const Kind = globalThis[this.text() as "Float32Array"];
      const length = this.next();
      this.at += length;
      return this.objects[this.objects.push(new Kind(this.cells.subarray(this.at - length, this.at))) - 1];
    }
    const prototype = tag === Tag.RECORD ? (this.classes.get(this.text()) ?? Object).prototype : undefined;
    const made = prototype ? Object.create(prototype) : tag === Tag.LIST ? [] : tag === Tag.MAP ? new Map() : new Set();
    this.objects.push(made);
    return this.fill(made);
  }
}
