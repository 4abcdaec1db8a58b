/**
 * Tells state that runs on, such as a phase, a filter's memory or a delay line, from state that remembers, such as a
 * cached result, a count or a flag. The first is fed anew in every block, so an edit to what feeds it takes effect
 * and leaves it valid. The second would go on describing the old code.
 */
import type { Fingerprint } from "@luthier/protocol/languages/ts/artefact";
import type { AssignmentExpression, Node } from "estree";
import type { Flow } from "../flow/index.ts";
import { memo } from "../flow/things.ts";
import { childrenOf, contains, type SketchProgram, startOf } from "../program.ts";
import { constantOf, definitionOf } from "./constants.ts";
import { type Slice, type Slicer, type Store, storeOf } from "./slicer.ts";

/** The values that a variable may have for an edited build to run on from it. */
export type Range = [lowest: number, highest: number];

const ANY_VALUE: Range = [-Number.MAX_VALUE, Number.MAX_VALUE];
/** Well beyond full scale. A filter that holds more would take audibly long to forget it. */
const SIGNAL: Range = [-8, 8];
const SLOWEST_DECAY = 0.9999;
/** These never make a change larger. */
const LIMITING_CALL = /^Math\.(?:tanh|atan|sin)$/;
const PERIODIC_CALL = /^Math\.(?:sin|cos)$/;
const WHOLE_OPERATOR = /^(?:[!=]==?|[&|^]|<<|>>>?)$/;
const ROUNDING_CALL = /^Math\.(?:floor|ceil|round|trunc)$/;
const ROUNDING_OPERATOR = /^(?:[&|^~]|<<|>>>?)$/;

function valueGivenBy(node: Node): Node | null | undefined {
  if (node.type === "VariableDeclarator") return node.init;
  if (node.type === "ReturnStatement") return node.argument;
  return node.type === "AssignmentExpression" ? node.right : undefined;
}

interface Running {
  loose: Fingerprint;
  range: Range;
}

export class RunningState {
  private readonly studied = new Map<Store, Running | undefined>();
  /** The sums that go round, and how many places in a cycle each holds. */
  private readonly phases = new Map<Store, "one" | "several">();
  private wholeNumbers: Set<Store> | undefined;

  constructor(
    private readonly program: SketchProgram,
    private readonly flow: Flow,
    private readonly slicer: Slicer,
    /** All of the sketch's state, with the code that writes it while the sketch plays. */
    private readonly writes: ReadonlyMap<Store, Node[]>,
  ) {}

  /** A fingerprint of everything about `store` but what is fed into it. Undefined unless it is sure to run on. */
  describe(store: Store): Running | undefined {
    for (const each of this.writes.keys()) memo(this.studied, each, () => this.study(each));
    // Phases would stay as far apart as the old code had left them, so that a unison might cancel out.
    const isAmongPhases = this.phases.has(store) && (this.phases.size > 1 || this.phases.get(store) === "several");
    return isAmongPhases ? undefined : this.studied.get(store);
  }

  private study(store: Store): Running | undefined {
    const { slicer } = this;
    const writes = this.writes.get(store)!.toSorted((a, b) => startOf(a) - startOf(b));
    const feed = writes.find((node) => slicer.isSteady(node));
    if (feed?.type !== "AssignmentExpression" || !/^[-+]?=$/.test(feed.operator)) return undefined;
    const others = writes.filter((node) => node !== feed);
    const index = feed.left.type === "MemberExpression" ? [feed.left.property] : [];
    if (feed.left.type !== "Identifier" && index.length === 0) return undefined;

    const wraps = feed.right.type === "BinaryExpression" && feed.right.operator === "%" ? feed.right : undefined;
    const fed = wraps?.left ?? feed.right;
    if (this.isCounted(store) || !index.every((each) => this.goesRound(each))) return undefined;
    const range = this.rangeOf(store, feed, fed, wraps ? [wraps] : others);
    if (!range || range.some(Number.isNaN)) return undefined;
    if (this.gainOfFeed(store, feed, fed) === 1) this.phases.set(store, index.length > 0 ? "several" : "one");
    const frame = slicer.slice([...others, ...index, ...(wraps ? [wraps.right] : [])], writes, new Set([feed]));
    return { loose: slicer.fingerprint(frame, new Set([feed])), range };
  }

  private dataOf(node: Node, ignored?: ReadonlySet<Node>): Slice {
    return this.slicer.slice([node], [], ignored, true);
  }

  private readsOf(store: Store): Node[] {
    return this.flow.accesses.flatMap(({ thing, node, write, side }) =>
      !write && side === "play" && storeOf(thing) === store ? node : [],
    );
  }

  /** The operands whose fractions would be in the value of `node`. */
  private unrounded(node: Node): Node[] {
    if (node.type === "Literal") return [];
    if (node.type === "CallExpression") return ROUNDING_CALL.test(this.program.textOf(node.callee)) ? [] : [node];
    if (node.type !== "BinaryExpression" && node.type !== "UnaryExpression") return [node];
    return ROUNDING_OPERATOR.test(node.operator) ? [] : childrenOf(node).flatMap((each) => this.unrounded(each));
  }

  /** What goes into an index without being rounded, so that a fraction in it would find no element. */
  private findWholeNumbers(): Set<Store> {
    const { nodes } = this.program;
    const indices = nodes.flatMap((node) =>
      node.type === "MemberExpression" && node.computed ? this.unrounded(node.property) : [],
    );
    const rounding = nodes.filter((node) => {
      const value = valueGivenBy(node);
      return value && this.unrounded(value).length === 0;
    });
    return this.slicer.slice(indices, [], new Set(rounding), true).stores;
  }

  /** Whether the sketch takes it as an index, or looks for one particular value of it, or at its bits. */
  private isCounted(store: Store): boolean {
    this.wholeNumbers ??= this.findWholeNumbers();
    if (this.wholeNumbers.has(store)) return true;
    return this.readsOf(store).some((node) => {
      let parent = this.program.parentOf(node);
      while (parent?.type === "BinaryExpression" && /^[-+%]$/.test(parent.operator))
        parent = this.program.parentOf(parent);
      if (parent?.type !== "BinaryExpression") return parent?.type === "SwitchStatement";
      // `| 0` only drops the fraction.
      return (
        WHOLE_OPERATOR.test(parent.operator) && !(parent.operator === "|" && this.program.textOf(parent.right) === "0")
      );
    });
  }

  /** Whether an index keeps moving, so that every element is written again in time. */
  private goesRound(index: Node): boolean {
    const { code, stores } = this.dataOf(index);
    const isClamped = [...code].some((node) => /\b(?:min|max|constrain)\(/.test(this.program.textOf(node)));
    const state = [...stores].flatMap((store) => (this.writes.has(store) ? [this.writes.get(store)!] : []));
    const isLoopCounter = [...code].some((node) => this.program.parentOf(node)?.type === "ForStatement");
    const moves = state.every((writes) => writes.some((node) => this.slicer.isSteady(node)));
    return !isClamped && moves && (state.length > 0 || isLoopCounter);
  }

  /** Undefined if it would remember the old code for good. @param others Its `%`, or else its other writes. */
  private rangeOf(store: Store, feed: AssignmentExpression, fed: Node, others: Node[]): Range | undefined {
    const own = new Set(this.writes.get(store));
    const gain = this.gainOfFeed(store, feed, fed);
    if (!this.dataOf(fed, own).stores.has(store) && feed.operator === "=") {
      return feed.left.type === "Identifier" ? ANY_VALUE : SIGNAL;
    }
    if (Math.abs(gain) <= SLOWEST_DECAY) {
      // A filter or an echo. One that nothing drives is an envelope, which has a beginning.
      const isDriven = [...this.dataOf(fed, own).stores].some((each) => each !== store && this.isSignal(each, store));
      return isDriven ? SIGNAL : undefined;
    }
    // A sum remembers all that was ever added to it, unless only its place in a cycle matters.
    if (gain !== 1) return undefined;
    const isAngle = (node: Node): boolean => [...own].some((write) => contains(write, node)) || this.isAngle(node);
    if (others.length === 0) return this.readsOf(store).every(isAngle) ? ANY_VALUE : undefined;
    const cycles = others.map((wrap) => this.cycleOf(wrap, this.program.textOf(feed.left)));
    return [Math.max(...cycles.map(([lowest]) => lowest)), Math.min(...cycles.map(([, highest]) => highest))];
  }

  private gainOfFeed(store: Store, { operator }: AssignmentExpression, fed: Node): number {
    return (
      (operator === "=" ? 0 : 1) +
      (operator === "-=" ? -1 : 1) * this.gainOf(fed, store, new Set(this.writes.get(store)))
    );
  }

  /** How much of `store`'s old value is in `node`, at most. NaN unless that is a constant. */
  private gainOf(node: Node, store: Store, own: ReadonlySet<Node>): number {
    const { program } = this;
    const of = (inner: Node | undefined): number => (inner ? this.gainOf(inner, store, own) : Number.NaN);
    if (!this.dataOf(node, own).stores.has(store)) return 0;
    const reads = [...this.flow.accessesAt(node)].map(({ thing }) => storeOf(thing));
    if (reads.includes(store)) return node.type === "Identifier" || node.type === "MemberExpression" ? 1 : Number.NaN;
    if (node.type === "Identifier") return of(definitionOf(program, node));
    if (node.type === "UnaryExpression" && node.operator === "-") return -of(node.argument);
    if (node.type === "CallExpression" && LIMITING_CALL.test(program.textOf(node.callee))) {
      const inner = of(node.arguments[0]);
      return Math.abs(inner) < 1 ? inner : Number.NaN;
    }
    if (node.type !== "BinaryExpression") return Number.NaN;
    const [left, right] = [of(node.left), of(node.right)];
    if (node.operator === "+") return left + right;
    if (node.operator === "-") return left - right;
    if (node.operator === "/") return left / constantOf(program, node.right);
    if (node.operator !== "*") return Number.NaN;
    return left === 0 ? constantOf(program, node.left) * right : left * constantOf(program, node.right);
  }

  /** The values that a wrap keeps a phase within; NaN if it is no wrap, as a limit is not. */
  private cycleOf(wrap: Node, phase: string): Range {
    const { program } = this;
    const none: Range = [Number.NaN, Number.NaN];
    if (wrap.type !== "BinaryExpression" && wrap.type !== "AssignmentExpression") return none;
    const amount = constantOf(program, wrap.right);
    if (wrap.operator.startsWith("%")) return [0, amount];
    if (program.textOf(wrap) === `${phase} -= Math.floor(${phase})`) return [0, 1];

    const test = program
      .ancestry(wrap)
      .find((each) => each.type === "IfStatement" || each.type === "WhileStatement")?.test;
    if (test?.type !== "BinaryExpression" || program.textOf(test.left) !== phase || !/^[<>]=?$/.test(test.operator))
      return none;
    const limit = constantOf(program, test.right);
    const other = { "=": amount, "-=": limit - amount, "+=": limit + amount }[wrap.operator as string] ?? Number.NaN;
    if (test.operator.startsWith(">")) return other < limit ? [other, limit] : none;
    return other > limit ? [limit, other] : none;
  }

  private isSignal(source: Store, store: Store): boolean {
    if (
      "kind" in source &&
      (source.kind === "library" || source.name.endsWith("In") || source.name === "Math.random")
    ) {
      return true;
    }
    const writes = this.writes.get(source);
    return writes !== undefined && !writes.some((node) => this.dataOf(node).stores.has(store));
  }

  private isAngle(node: Node): boolean {
    const user = this.program.ancestry(node).find((each) => each !== node && each.type !== "BinaryExpression");
    return user?.type === "CallExpression" && PERIODIC_CALL.test(this.program.textOf(user.callee));
  }
}
