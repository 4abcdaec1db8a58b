/**
 * Carries a TypeScript sketch's globals across a hot swap.
 *
 * A global keeps its value if its declaration is the same and `setup` left it the same as it did in the old build.
 * So a phase runs on, while an edited constant takes effect, and so does everything that is worked out from one.
 */
import { createHash } from "node:crypto";
import type { Carried, ScriptArtefact } from "@luthier/protocol";
import type { Binding, TypedArray } from "./module.ts";

export interface ScriptState {
  language: "ts";
  /** Live, in shared memory, indexed like the artefact's globals. */
  numbers: Float64Array;
  /** By everything that must match. */
  cells: Map<string, TypedArray>;
}

/** Above this, an array that the old sketch has not changed is left out of the hand-over, which must be quick. */
const LARGE_BYTES = 1 << 20;

const bytesOf = (array: TypedArray): Buffer => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

/** The typed arrays in a value that is one, or is a list of them at any depth; else undefined. */
export function typedArraysIn(value: unknown): TypedArray[] | undefined {
  if (ArrayBuffer.isView(value)) return value instanceof DataView ? undefined : [value as TypedArray];
  if (!Array.isArray(value) || value.length === 0 || typeof value[0] !== "object") return undefined;
  const inner = value.map((item) => (item === value ? undefined : typedArraysIn(item)));
  return inner.every((arrays) => arrays !== undefined) ? inner.flat() : undefined;
}

/** Call it just after `setup`. */
export function describeState(artefact: ScriptArtefact, numbers: Float64Array, bindings: Binding[]): ScriptState {
  const arrays = new Map(bindings.map((binding) => [binding.index, typedArraysIn(binding.get())]));
  const cells = new Map<string, TypedArray>();
  artefact.globals.forEach(({ file, name, kind, declaration }, index) => {
    const views = kind === "array" ? (arrays.get(index) ?? []) : [numbers.subarray(index, index + 1)];
    views.forEach((view, position) => {
      if (!(view.buffer instanceof SharedArrayBuffer)) return;
      const initial = createHash("sha1").update(bytesOf(view)).digest("base64");
      cells.set([file, name, declaration, position, view.constructor.name, initial].join("\n"), view);
    });
  });
  return { language: "ts", numbers, cells };
}

/** A blown-up filter must not infect the build that mends it. */
function allFinite(array: TypedArray): boolean {
  if (!(array instanceof Float32Array || array instanceof Float64Array)) return true;
  return (
    !array.includes(Number.NaN) &&
    !array.includes(Number.POSITIVE_INFINITY) &&
    !array.includes(Number.NEGATIVE_INFINITY)
  );
}

export function prepareTakeOver(own: ScriptState, predecessor: unknown): () => Carried {
  const old = predecessor as Partial<ScriptState> | undefined;
  const copies: [to: Buffer, from: Buffer][] = [];
  for (const [key, to] of own.cells) {
    const from = old?.language === "ts" ? old.cells?.get(key) : undefined;
    if (!from || !allFinite(from)) continue;
    if (to.byteLength <= LARGE_BYTES || !bytesOf(to).equals(bytesOf(from))) copies.push([bytesOf(to), bytesOf(from)]);
  }
  return () => {
    for (const [to, from] of copies) to.set(from);
    return { continued: [], kept: [], lost: [] };
  };
}
