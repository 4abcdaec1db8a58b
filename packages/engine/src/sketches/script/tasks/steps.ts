/** What a sketch with tasks asks as its top level runs: the first time, and again on each task's thread. */
import type { ScriptHost } from "../host.ts";
import { type Bytes, bytesOf, fieldsOf, isShared, kindOf, objectsIn } from "../values.ts";

type Maker = new (...args: unknown[]) => Bytes;

/** What one step of the first run made, for a replay to find again. */
export interface StepRecord {
  /** Where in the libraries' memory it began to allocate. */
  offset: number;
  buffers: SharedArrayBuffer[];
}

/** What a task's thread runs, and has instead. */
export interface Replay {
  steps: Map<number, StepRecord>;
  given(variable: number): unknown;
}

export class Steps {
  /** By step. */
  readonly records = new Map<number, StepRecord>();
  /** While true, the typed arrays that tasks can reach are made in shared memory. It ends with `setup`. */
  sharing = true;
  private buffers: SharedArrayBuffer[] = [];

  constructor(
    private readonly host: ScriptHost,
    private readonly replay?: Replay,
  ) {}

  runs(step: number): boolean {
    const record = this.replay ? this.replay.steps.get(step) : { offset: this.host.allocatedBytes, buffers: [] };
    if (!record) return false;
    this.records.set(step, record);
    this.buffers = this.replay ? [...record.buffers] : record.buffers;
    this.host.replayOffset = record.offset;
    return true;
  }

  /** Lets go of the arrays that the sketch itself no longer holds. */
  forget(): void {
    this.records.clear();
    this.buffers = [];
  }

  given(variable: number): unknown {
    return this.replay?.given(variable);
  }

  /** Stands in for the class in `new Float32Array(...)` and its kin. */
  shared(Kind: Maker): unknown {
    if (!this.sharing) return Kind;
    return new Proxy(Kind, {
      construct: (_, args) => {
        const made = new Kind(...args);
        return ArrayBuffer.isView(made) && made.buffer === args[0] ? made : this.share(made);
      },
    });
  }

  /** Gives what `structuredClone` has made its own copies of the arrays that it shares with the original. */
  unshare(clone: unknown): unknown {
    const copies = new Map<unknown, ArrayBuffer>();
    const copyOf = (value: unknown): unknown => {
      if (kindOf(value) !== "bytes" || !isShared(value as Bytes)) return value;
      const { buffer, byteOffset } = bytesOf(value as Bytes);
      if (!copies.has(buffer)) copies.set(buffer, new Uint8Array(buffer).slice().buffer);
      if (!ArrayBuffer.isView(value)) return copies.get(buffer);
      return new (value.constructor as Maker)(
        copies.get(buffer),
        byteOffset,
        (value as Uint8Array).length ?? value.byteLength,
      );
    };
    for (const object of objectsIn(clone)) {
      if (object instanceof Map) for (const [key, inner] of object) object.set(key, copyOf(inner));
      else if (kindOf(object) !== "bytes")
        for (const [key, inner] of fieldsOf(object)) Reflect.set(object, key, copyOf(inner));
    }
    return copyOf(clone);
  }

  /** Moves a new typed array or buffer, or a list of them, into shared memory. Nothing else may refer to it yet. */
  share<Value>(value: Value): Value {
    if (!this.sharing) return value;
    if (Array.isArray(value) && value.every(ArrayBuffer.isView)) return value.map((each) => this.share(each)) as Value;
    if (kindOf(value) !== "bytes" || Buffer.isBuffer(value)) return value;
    const bytes = bytesOf(value as Bytes);
    // What a library loads at the top level is in the same place on every thread already.
    if (bytes.buffer === this.host.memory || (isShared(bytes) && !this.host.topLevel)) return value;

    const earlier = this.replay ? this.buffers.shift() : undefined;
    const buffer = earlier?.byteLength === bytes.length ? earlier : new SharedArrayBuffer(bytes.length);
    if (!this.replay && this.host.topLevel) this.buffers.push(buffer);
    new Uint8Array(buffer).set(bytes);
    return (ArrayBuffer.isView(value) ? new (value.constructor as Maker)(buffer) : buffer) as Value;
  }
}
