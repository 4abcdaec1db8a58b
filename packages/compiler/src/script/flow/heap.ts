/** The analysis's store: what each field may hold, who touched it, and which frames must be looked at again. */
import type { Node } from "estree";
import { type Access, ANY, type Cell, type Frame, type Kind, memo, only, Thing, type Things, union } from "./things.ts";

export class Heap {
  /** The frame being evaluated. */
  frame!: Frame;
  readonly waiting = new Set<Frame>();
  readonly accesses = new Map<Node, Map<string, Access>>();
  readonly text: Things = only(new Thing("text", undefined, "top"));
  private readonly made = new Map<Node | undefined, Map<string, Thing>>();

  /** What `site` makes in this frame's circumstances. */
  make(kind: Kind, site: Node, name = ""): Thing {
    const { side, step, origin, receiver } = this.frame;
    const key = `${kind} ${name} ${side} ${step} ${origin?.range} ${receiver?.site?.range}`;
    return this.intern(site, key, () => new Thing(kind, site, side, name));
  }

  /** Something that there is one of, whoever asks. */
  named(kind: Kind, name: string): Thing {
    return this.intern(undefined, `${kind} ${name}`, () => new Thing(kind, undefined, "top", name));
  }

  intern(site: Node | undefined, key: string, create: () => Thing): Thing {
    const known = memo(this.made, site, () => new Map<string, Thing>());
    return memo(known, key, create);
  }

  peek(cell: Cell): Things {
    cell.readers.add(this.frame);
    return cell.things;
  }

  add(cell: Cell, things: Things): void {
    const before = cell.things.size;
    for (const thing of things) cell.things.add(thing);
    if (cell.things.size > before) for (const reader of cell.readers) this.waiting.add(reader);
  }

  touch(node: Node, thing: Thing, field: string, write: boolean): void {
    const { side, step } = this.frame;
    const here = memo(this.accesses, node, () => new Map<string, Access>());
    memo(here, `${thing.id} ${field} ${write} ${side} ${step}`, () => ({ node, thing, field, write, side, step }));
  }

  load(node: Node, thing: Thing, field: string = ANY): Things {
    this.touch(node, thing, field, false);
    if (field === ANY) return this.peek(thing.everything);
    return union(this.peek(thing.field(field)), this.peek(thing.field(ANY)));
  }

  store(node: Node, thing: Thing, field: string, things: Things): void {
    this.touch(node, thing, field, true);
    this.add(thing.field(field), things);
    this.add(thing.everything, things);
  }

  /** A new list, or other container, of `things`. */
  container(kind: Kind, site: Node, things: Things, name = ""): Things {
    const made = this.make(kind, site, name);
    this.store(site, made, ANY, things);
    return only(made);
  }

  /** `roots` and all that they hold, each read, and perhaps written, by `node`. */
  touchDeeply(node: Node, roots: Things, writes: (thing: Thing) => boolean = () => false): Things {
    const found = new Set(roots);
    for (const thing of found) {
      if (thing.kind === "buffer") found.add(thing.home!);
      for (const inner of this.load(node, thing)) found.add(inner);
      if (writes(thing)) this.touch(node, thing, ANY, true);
    }
    return found;
  }
}
