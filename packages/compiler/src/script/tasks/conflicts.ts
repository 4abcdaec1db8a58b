/** Finds what a task and the rest of the sketch both touch, but do not share. */
import type { Diagnostic } from "@luthier/protocol";
import type { Variable } from "eslint-scope";
import type { Identifier, Node } from "estree";
import { PACKAGE_PREFIX } from "../bundle.ts";
import type { Flow } from "../flow/index.ts";
import { type Access, ANY, isLoading, isTask, memo, reachable, type Thing } from "../flow/things.ts";
import { contains, nodesIn, type SketchProgram, startOf } from "../program.ts";

export interface Sharing {
  slots: ReadonlySet<Variable>;
  /** `luthier`'s classes whose top-level objects are one for all threads. */
  classes: ReadonlySet<string>;
}

const OWN_COPY = "not the one that the rest of the sketch sees.";
const SHARED_KINDS = "Top-level numbers and booleans are shared, and so are the elements of typed arrays";
const MOST_WARNINGS = 30;

/** One of the project's own files that Node loads. A package's state is taken to be its own affair. */
const isOwnModule = (name: string): boolean => name.startsWith(PACKAGE_PREFIX) && !name.includes("node_modules");

const overlap = (a: Access, b: Access): boolean => a.field === b.field || a.field === ANY || b.field === ANY;

export class Conflicts {
  readonly warnings: Diagnostic[] = [];
  private readonly said = new Set<string>();

  constructor(
    private readonly program: SketchProgram,
    private readonly flow: Flow,
    private readonly sharing: Sharing,
    /** Callbacks that are dealt with elsewhere. */
    lifted: Node[],
  ) {
    const byThing = new Map<Thing, Access[]>();
    const inOrder = flow.accesses.toSorted((a, b) => startOf(a.node) - startOf(b.node));
    for (const access of inOrder) memo(byThing, access.thing, () => []).push(access);
    for (const use of inOrder) {
      const { thing, node, side } = use;
      if (!isTask(side) || !isLoading(thing.side) || lifted.includes(thing.site!)) continue;
      if (thing.kind === "variable" && lifted.some((code) => contains(code, node)) && !program.topLevel(thing.site!))
        continue;
      this.check(use, byThing.get(thing)!);
    }
    this.warnings.splice(2 * MOST_WARNINGS);
  }

  private isShared({ kind, name, side, variable, site }: Thing): boolean {
    if (kind === "variable") return this.sharing.slots.has(variable!);
    if (kind === "library") return !site || (side === "top" && this.sharing.classes.has(name));
    if (kind === "module") return !isOwnModule(name);
    return kind === "context" ? name !== "context" : kind === "samples" || kind === "text";
  }

  private check(use: Access, all: Access[]): void {
    const { thing } = use;
    if (this.isShared(thing)) return;
    const name = this.nameOf(use);
    if (thing.side === "setup" && thing.kind === "library" && this.sharing.classes.has(thing.name)) {
      const message = `A task cannot use ${name}, because this ${thing.name} was made in setup. Make it at the top level.`;
      this.warn(
        use,
        all.find(({ node }) => node === thing.site),
        message,
        "it is made here",
      );
      return;
    }
    if (thing.side === "setup" && use.field === "()") {
      this.warn(use, undefined, `A task cannot call ${name}, because it was made in setup. Make it at the top level.`);
      return;
    }
    // What `setup` leaves is sent to each task, but for what no other code can look at.
    const isHidden =
      (thing.kind === "outside" && thing.name !== "Date") ||
      (thing.kind === "built-in" && thing.name !== "process.env") ||
      /^Weak(?:Map|Set)$/.test(thing.name) ||
      use.field.startsWith("#") ||
      (thing.kind === "variable" && thing.variable!.scope !== this.program.moduleScope);
    // To call one of the language's own functions is not to change it.
    const changes = ({ write, node }: Access): boolean =>
      write && (thing.kind !== "built-in" || this.flow.found.patches.has(node));
    const other = all.find((each) => {
      if (each.side === use.side || each.side === "top" || !overlap(each, use)) return false;
      if (thing.kind === "module") return true;
      if (each.side === "setup")
        return isHidden && changes(each) && !(thing.kind === "outside" && thing.side === "setup");
      return changes(use) || (changes(each) && each.side !== "cleanup");
    });
    if (!other) return;
    const message = `A task sees its own copy of ${name}, ${OWN_COPY} ${this.remedy(thing, other)}`;
    this.warn(use, other, message, `the other copy is ${other.write ? "changed" : "read"} here`);
  }

  private remedy({ kind, everything, name }: Thing, other: Access): string {
    if (kind === "module")
      return "If that file has variables of its own, make it a .ts or .mjs file, so that they can be shared.";
    if (kind === "context") return "Copy it into a top-level number in render.";
    if (other.side === "setup") return "Do this at the top level or in the task, rather than in setup.";
    if (kind === "library" || kind === "outside") {
      return `Use this ${kind === "library" ? name : "object"} on one thread only, and pass its results in top-level numbers or typed arrays.`;
    }
    if (kind === "variable" && [...everything.things].some((each) => each.kind === "samples")) {
      return "Only the thread that gives it another array sees that. Make the array once, in setup, and copy into it with set().";
    }
    return `${SHARED_KINDS}: keep this in one of those, or send it through a Pipe.`;
  }

  /** The first variable in `code` that leads to `thing`. */
  private holderIn(code: Node, thing: Thing): Identifier | undefined {
    const leadsThere = (node: Node): boolean =>
      [...this.flow.accessesAt(node)].some((each) => reachable([each.thing]).has(thing));
    return nodesIn(code).find((node): node is Identifier => node.type === "Identifier" && leadsThere(node));
  }

  /** As the sketch writes it. */
  private nameOf({ node, thing, field }: Access): string {
    if (thing.kind === "variable") return this.program.nameOf(thing.variable!.identifiers[0]!);
    if (thing.kind === "module") return thing.name.slice(PACKAGE_PREFIX.length);
    if (thing.kind === "built-in") return `${thing.name}.${field}`;
    const passed = node.type === "CallExpression" && !this.holderIn(node.callee, thing) && this.holderIn(node, thing);
    if (passed) return this.program.nameOf(passed);
    let named = node;
    if (named.type === "AssignmentExpression") named = named.left;
    if (named.type === "UpdateExpression" || named.type === "SpreadElement") named = named.argument;
    const isCall = named.type === "CallExpression";
    if (named.type === "CallExpression") named = named.callee;
    if (named.type === "MemberExpression" && (field === ANY || thing.kind === "list" || (isCall && field !== "()"))) {
      named = named.object;
    }
    const isItself = !isCall || field === "()" || /^(?:list|map|library|outside)$/.test(thing.kind);
    const root = nodesIn(named).find(
      (each): each is Identifier => each.type === "Identifier" && startOf(each) === startOf(named),
    );
    const text = `${root ? this.program.nameOf(root).replace(/_default\d*$/, "") : ""}${this.program.textOf(named).slice(root?.name.length)}`;
    return isItself && /^[^\n]{1,50}$/.test(text) ? text : "an object that it uses here";
  }

  private warn({ node, thing, field }: Access, other: Access | undefined, message: string, note = ""): void {
    const place = this.program.placeOf(node);
    const keys = [
      `${thing.site?.range ?? thing.name} ${thing.kind === "object" || thing.kind === "built-in" ? field : ""}`,
      `${place?.file} ${place?.line} ${message}`,
    ];
    if (keys.some((key) => this.said.has(key))) return;
    for (const key of keys) this.said.add(key);
    this.warnings.push({ severity: "warning", message, ...place });
    const there = other && this.program.placeOf(other.node);
    if (there) this.warnings.push({ severity: "note", message: note, ...there });
  }
}
