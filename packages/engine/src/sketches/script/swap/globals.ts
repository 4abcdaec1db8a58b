/**
 * Carries a sketch's top-level numbers, booleans and typed arrays across a swap: all of them, or none. The compiler has
 * found which of them change as the sketch plays, and which code bears on each.
 */
import type { Fingerprint, ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import type { Binding } from "../module.ts";
import { Slots } from "../slots.ts";
import { type Bytes, bytesOf, kindOf, objectsIn } from "../values.ts";
import { digestOf } from "./digest.ts";

/** They are copied between two blocks. */
const MOST_MEGABYTES = 16;

/** A slot, or whatever holds arrays that change. */
interface Entry {
  name: string;
  index: number;
  /** A hash of what `setup` left in it. */
  start: string;
  /** Only for one that changes as the sketch plays. */
  state?: { exact: string; loose?: string; range: [number, number]; offsets: number[] };
}

export interface GlobalsOffer {
  obstacle?: string;
  globals: ScriptArtefact["globals"];
  /** By file and name. */
  entries: Map<string, Entry>;
  outputs: string;
  slots: SharedArrayBuffer;
  samples: SharedArrayBuffer;
}

export class CarriedGlobals {
  readonly offer: GlobalsOffer;
  private readonly arrays = new Map<number, Bytes[]>();
  private readonly copies: [own: Uint8Array, saved: Uint8Array][] = [];

  /** Make it just after `setup`. */
  constructor(
    { globals, carry }: ScriptArtefact,
    private readonly slots: Slots,
    bindings: readonly Binding[],
  ) {
    const digests = new Map<number, string>();
    const startOf = (index: number): string =>
      digests.get(index) ?? digests.set(index, digestOf(bindings[index]!.get())).get(index)!;
    const resolve = ({ code, reads }: Fingerprint): string => `${code} ${reads.map(startOf).sort()}`;
    const entries = new Map<string, Entry>();
    let bytes = 0;
    for (const [index, { name, file }] of globals.entries()) {
      const planned = carry.state.find(({ global }) => global === index);
      if (!planned && !carry.settings.includes(index)) continue;
      const arrays = [...objectsIn(planned && bindings[index]!.get())].filter(
        (each) => kindOf(each) === "bytes",
      ) as Bytes[];
      const offsets = arrays.map(({ byteLength }) => {
        const offset = bytes;
        bytes += 8 * Math.ceil(byteLength / 8);
        return offset;
      });
      this.arrays.set(index, arrays);
      const { loose, lowest = 0, highest = 0 } = planned?.runsOn ?? {};
      const range: [number, number] = [lowest, highest];
      const state = planned && { exact: resolve(planned.exact), loose: loose && resolve(loose), range, offsets };
      entries.set(`${file} ${name}`, { name, index, start: startOf(index), state });
    }

    const isTooLarge = bytes > MOST_MEGABYTES << 20;
    const obstacle = isTooLarge
      ? `its arrays hold more than the ${MOST_MEGABYTES} MB that carry over by themselves`
      : carry.obstacle;
    const samples = new SharedArrayBuffer(obstacle ? 0 : bytes);
    const saved = new SharedArrayBuffer(slots.memory.byteLength);
    this.offer = { obstacle, globals, entries, outputs: resolve(carry.outputs), slots: saved, samples };
    this.copies.push([bytesOf(slots.memory), bytesOf(saved)]);
    for (const { index, state } of obstacle ? [] : entries.values()) {
      for (const [at, array] of this.arrays.get(index)!.entries()) {
        this.copies.push([bytesOf(array), new Uint8Array(samples, state!.offsets[at], array.byteLength)]);
      }
    }
    // So that its pages are ready when a block is waiting.
    this.save();
  }

  /** Those that change as the sketch plays. */
  get names(): string[] {
    return [...this.offer.entries.values()].flatMap(({ name, state }) => (state ? name : []));
  }

  save(): void {
    const { copies } = this;
    for (let i = 0; i < copies.length; i++) copies[i]![1].set(copies[i]![0]);
  }

  /** Why this build cannot continue from what a predecessor has saved, if it cannot. */
  refusal(old: GlobalsOffer): string | undefined {
    const own = this.offer;
    if (own.obstacle || old.obstacle) return own.obstacle ?? `in the old build ${old.obstacle}`;
    const slots = new Slots(old.globals, old.slots);
    for (const [key, { name, state }] of old.entries) {
      if (state && !own.entries.get(key)?.state) return `${name} no longer changes as the sketch plays`;
    }
    for (const [key, entry] of own.entries) {
      const { name, state } = entry;
      const before = old.entries.get(key);
      if (!state) continue;
      if (!before?.state) return `${name} is new to the sketch's state`;
      if (before.start !== entry.start) return `${name} now starts with another value or size`;
      const misleads = `the edit bears on ${name}, whose old value could mislead the new code`;
      const isEdited = before.state.exact !== state.exact;
      if (isEdited && (state.loose === undefined || before.state.loose !== state.loose)) return misleads;
      if (slots.holdsOther(before.index) && this.arrays.get(entry.index)!.length === 0)
        return `${name} no longer holds a number or a boolean`;

      const { isOutside, isWhole, isBroken } = this.survey(entry, before, old, slots);
      if (isBroken) return `${name} had blown up`;
      if (isEdited && isOutside) return `the edit bears on ${name}, which is outside its usual range`;
      // Whole numbers are counts, indices or switches, which do not run on as a signal does.
      if (isEdited && isWhole) return misleads;
    }
    return old.outputs === own.outputs ? undefined : "the edit bears on an output that is set only now and then";
  }

  private survey(
    entry: Entry,
    before: Entry,
    old: GlobalsOffer,
    slots: Slots,
  ): Record<"isOutside" | "isWhole" | "isBroken", boolean> {
    const arrays = this.arrays.get(entry.index)!;
    const [lowest, highest] = entry.state!.range;
    const pairs = arrays.flatMap((array, at): [ArrayLike<number>, ArrayLike<number>][] => {
      if (!(array instanceof Float32Array || array instanceof Float64Array)) return [];
      const Kind = array instanceof Float32Array ? Float32Array : Float64Array;
      return [[new Kind(old.samples as never, before.state!.offsets[at], array.length), array]];
    });
    if (arrays.length === 0) {
      const valueIn = (from: Slots, index: number): number[] => [
        Number.isNaN(from.numbers[index]) ? Number(from.read(index) ?? 0) : from.numbers[index]!,
      ];
      pairs.push([valueIn(slots, before.index), valueIn(this.slots, entry.index)]);
    }
    const found = { isOutside: false, isWhole: true, isBroken: false };
    let isUntouched = pairs.length > 0;
    for (const [saved, start] of pairs) {
      for (let i = 0; i < saved.length; i++) {
        const value = saved[i]!;
        if (Object.is(value, start[i])) continue;
        isUntouched = false;
        if (!Number.isFinite(value)) found.isBroken = true;
        if (value < lowest || value > highest) found.isOutside = true;
        if (!Number.isInteger(value)) found.isWhole = false;
      }
    }
    return { ...found, isWhole: found.isWhole && !isUntouched };
  }

  /** A setting that the Watch panel has changed stays so either way, like a knob; unless its source has changed too. */
  restore(old: GlobalsOffer, continues: boolean): void {
    const from = new Slots(old.globals, old.slots);
    const { slots } = this;
    for (const [key, { index, start, state }] of this.offer.entries) {
      const before = old.entries.get(key);
      if (before?.start !== start || (!continues && (state || before.state))) continue;
      if (old.globals[before.index]!.slot === this.offer.globals[index]!.slot && !from.holdsOther(before.index)) {
        for (const lane of ["spares", "marks", "numbers"] as const) slots[lane][index] = from[lane][before.index]!;
      }
      for (const [at, array] of this.arrays.get(index)!.entries()) {
        bytesOf(array).set(new Uint8Array(old.samples, before.state!.offsets[at], array.byteLength));
      }
    }
  }
}
