import type { Node } from "estree";
import type { Heap } from "./heap.ts";
import type { Arguments, Side, Thing, Things } from "./things.ts";

export interface Call {
  node: Node;
  args: Arguments;
  /** With `new`. */
  constructs?: boolean;
}

/** What the models of built-in and library functions may ask of `Objects`, which calls them and explains each member. */
export interface Semantics extends Heap {
  readonly taskCallbacks: Map<Thing, Set<Node>>;
  readonly lateTasks: Set<Node>;
  readonly extensions: Thing;
  readonly kept: Set<Thing>;
  awaited: Node | undefined;
  get(node: Node, owner: Thing, key: string): Things;
  set(node: Node, owner: Thing, key: string, things: Things): void;
  bufferOf(samples: Thing): Thing;
  iterate(node: Node, things: Things): Things;
  call(callee: Thing, receivers: Things, call: Call, side?: Side): Things;
  callMethod(owner: Thing, key: string, call: Call): Things;
  callLater(node: Node, callbacks: Things, loose: Things): Things;
  callOutside(callee: Thing, call: Call, onlyReads?: boolean): Things;
}
