/** What the flow analysis knows of a sketch's values: each `Thing` stands for all that one place in the code makes. */
import type { Variable } from "eslint-scope";
import type { Node } from "estree";

/** When, and on which thread, code runs. "play" is `render` and every callback on its thread. */
export type Side = "top" | "setup" | "play" | "cleanup" | `task ${number}`;

export const isTask = (side: Side): boolean => side.startsWith("task");
/** What these sides make lasts for the run. */
export const isLoading = (side: Side): boolean => side === "top" || side === "setup";

export type Kind =
  | "variable"
  | "object"
  /** Read from JSON: objects and lists at any depth, all as one. */
  | "data"
  | "list"
  | "map"
  /** A typed array, with its views; and the buffer under one. */
  | "samples"
  | "buffer"
  /** A string, a big integer or a symbol. Numbers, booleans, null and undefined are no thing at all. */
  | "text"
  | "function"
  | "bound"
  /** A method of a collection or a library's object, which `name` names, taken as a value. */
  | "method"
  | "class"
  | "context"
  /** One of the language's globals, and an export of `luthier`; `name` is its path, such as "Math.sin". */
  | "built-in"
  | "runtime"
  /** An object of one of `luthier`'s classes, which `name` names, or a part of one. */
  | "library"
  /** A package or one of Node's modules; and whatever one gives, which cannot be looked into. */
  | "module"
  | "outside";

export type Things = ReadonlySet<Thing>;
export const NOTHING: Things = new Set();

/** The field for elements, and for any key that is worked out. It overlaps every other. */
export const ANY = "[]";

export class Cell {
  readonly things = new Set<Thing>();
  /** To be evaluated again when it grows. */
  readonly readers = new Set<Frame>();
}

let nextId = 0;

export class Thing {
  readonly id = nextId++;
  readonly fields = new Map<string, Cell>();
  /** The contents of all the fields. */
  readonly everything = new Cell();
  /** Links that are no property of the program's: a prototype, a bound receiver, what a package was given. */
  private readonly links = new Map<string, Cell>();
  variable: Variable | undefined;
  /** Where a function or a class was written. */
  closure: Frame | undefined;
  /** For a method, what `super` starts from; for a buffer, its typed array; for an outside thing, its module. */
  home: Thing | undefined;

  constructor(
    readonly kind: Kind,
    readonly site: Node | undefined,
    readonly side: Side,
    readonly name = "",
  ) {}

  field(name: string): Cell {
    return memo(this.fields, name, () => new Cell());
  }

  link(name: "prototype" | "instances" | "super" | "held" | "target" | "receiver"): Cell {
    return memo(this.links, name, () => new Cell());
  }
}

/** A function, as called from one side, with one receiver, under one outermost call. */
export class Frame {
  readonly id = nextId++;
  readonly variables = new Map<Variable, Thing>();
  readonly parameters: Cell[] = [];
  /** All of its arguments; and those whose position is not known. */
  readonly allArguments = new Cell();
  readonly looseArguments = new Cell();
  readonly result = new Cell();

  constructor(
    readonly node: Node,
    readonly side: Side,
    /** The top-level step that it runs in. */
    readonly step: number | undefined,
    /** The outermost call that led here. It tells apart what one helper makes for several callers. */
    readonly origin: Node | undefined,
    readonly parent?: Frame,
    readonly callee?: Thing,
    readonly receiver?: Thing,
  ) {}
}

export interface Arguments {
  each: Things[];
  /** Those from a spread on. */
  loose: Things;
}

export interface Access {
  node: Node;
  thing: Thing;
  field: string;
  write: boolean;
  side: Side;
  step: number | undefined;
}

export function memo<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

export const union = (...sets: Things[]): Things => unionOf(sets);

function unionOf(sets: Things[]): Things {
  const filled = sets.filter(({ size }) => size > 0);
  return filled.length <= 1 ? (filled[0] ?? NOTHING) : new Set(filled.flatMap((set) => [...set]));
}

export const only = (thing: Thing): Things => new Set([thing]);
export const gather = (things: Things, visit: (thing: Thing) => Things): Things =>
  things.size === 0 ? NOTHING : unionOf([...things].map(visit));
export const argumentAt = ({ each, loose }: Arguments, index: number): Things => each[index] ?? loose;
export const allOf = ({ each, loose }: Arguments): Things => union(...each, loose);
export const given = (...each: Things[]): Arguments => ({ each, loose: NOTHING });

/** `roots`, and all that their fields lead to. */
export function reachable(roots: Iterable<Thing>): Set<Thing> {
  const found = new Set(roots);
  for (const thing of found) {
    for (const inner of thing.everything.things) found.add(inner);
    if (thing.kind === "buffer") found.add(thing.home!);
  }
  return found;
}
