/**
 * Where each object lay when the top level had run. A task's thread that runs the same steps has its own copy in the
 * same place, wherever `setup` has put the original since.
 */
import type { Recipe } from "@luthier/protocol/languages/ts/artefact";
import type { Binding } from "../module.ts";
import { contentsOf, fieldsOf, kindOf } from "../values.ts";

export interface Origin {
  variable: number;
  /** Fields' names, and places in lists, maps and sets. */
  path: (string | number)[];
}

function entriesOf(value: unknown): [string | number, unknown][] {
  const kind = kindOf(value);
  const contents = contentsOf(value, kind);
  if (kind === "list" || kind === "map" || kind === "set") return [...contents.entries()];
  return contents.length > 0 ? fieldsOf(value as object) : [];
}

export function findOrigins(bindings: readonly Binding[], recipes: readonly Recipe[]): WeakMap<object, Origin> {
  const origins = new Map<unknown, Origin>();
  const note = (value: unknown, origin: () => Origin): void => {
    if (Object(value) === value && !origins.has(value)) origins.set(value, origin());
  };
  for (const [variable, { get }] of bindings.entries()) {
    if (recipes[variable]!.origin !== "import") note(get(), () => ({ variable, path: [] }));
  }
  for (const [object, { variable, path }] of origins) {
    for (const [key, inner] of entriesOf(object)) note(inner, () => ({ variable, path: [...path, key] }));
  }
  return new WeakMap(origins as Map<object, Origin>);
}

export function follow({ variable, path }: Origin, bindings: readonly Binding[]): unknown {
  let value = bindings[variable]!.get();
  for (const key of path) {
    if (Object(value) !== value) return undefined;
    value = typeof key === "number" ? contentsOf(value)[key] : Object.getOwnPropertyDescriptor(value, key)?.value;
  }
  return value;
}
