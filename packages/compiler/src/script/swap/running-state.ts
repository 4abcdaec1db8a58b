/**
 * Tells state that runs on, such as a phase, a filter's memory or a delay line, from state that remembers, such as a
 * cached result, a count or a flag. The first is fed anew in every block, so an edit to what feeds it takes effect
 * and leaves it valid. The second would go on describing the old code.
 */
import type { Fingerprint } from "@luthier/protocol";
import type { AssignmentExpression, Node } from "estree";
import type { Flow } from "../flow/index.ts";
import { contains, nodesIn, type SketchProgram, startOf } from "../program.ts";
import { type Slice, type Slicer, type Store, storeOf } from "./slicer.ts";

const CHOOSING_CALL = /^(?:Math\.)?(?:min|max|sign|round|floor|ceil|trunc|constrain)$/;
const PERIODIC_CALL = /^Math\.(?:sin|cos)$/;
const WHOLE_OPERATOR = /^(?:[!=]==?|[&|^]|<<|>>>?)$/;

export class RunningState {
  constructor(
    private readonly program: SketchProgram,
    private readonly flow: Flow,
    private readonly slicer: Slicer,
    /** All of the sketch's state, with the code that writes it while the sketch plays. */
    private readonly writes: ReadonlyMap<Store, Node[]>,
  ) {}

  /** Of everything about `store` but what is fed into it. Undefined unless it is sure to run on. */
  fingerprint(store: Store): Fingerprint | undefined {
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
    if (!this.forgets(store, feed, fed, Boolean(wraps) || others.length > 0)) return undefined;
    const frame = slicer.slice([...others, ...index, ...(wraps ? [wraps.right] : [])], writes, new Set([feed]));
    return slicer.fingerprint(frame, new Set([feed]));
  }

  private dataOf(node: Node, ignored?: ReadonlySet<Node>): Slice {
    return this.slicer.slice([node], [], ignored, true);
  }

  private readsOf(store: Store): Node[] {
    return this.flow.accesses.flatMap(({ thing, node, write, side }) =>
      !write && side === "play" && storeOf(thing) === store ? node : [],
    );
  }

  /** Whether the sketch looks for one particular value of it, or at its bits. */
  private isCounted(store: Store): boolean {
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

  private forgets(store: Store, feed: AssignmentExpression, fed: Node, isBounded: boolean): boolean {
    const { program } = this;
    const own = new Set(this.writes.get(store));
    const dependsOnItself = (node: Node): boolean => this.dataOf(node, own).stores.has(store);
    const isItself = (node: Node): boolean => program.textOf(node) === program.textOf(feed.left);

    const sum =
      feed.operator === "=" && fed.type === "BinaryExpression" && /^[-+]$/.test(fed.operator) ? fed : undefined;
    const step =
      feed.operator !== "="
        ? fed
        : sum && isItself(sum.left)
          ? sum.right
          : sum && isItself(sum.right)
            ? sum.left
            : undefined;
    if (!dependsOnItself(step ?? fed)) {
      // A sum remembers all that was ever added, unless only its place in a cycle matters.
      return !step || isBounded || this.readsOf(store).every((node) => contains(feed, node) || this.isAngle(node));
    }

    // It feeds back into itself, as in a filter: that must be plain arithmetic, and driven by a signal.
    const { code, stores } = this.dataOf(fed, own);
    for (const piece of code) {
      const isWrite = piece.type === "AssignmentExpression" || piece.type === "ReturnStatement";
      if (isWrite && piece !== fed && !this.slicer.isSteady(piece) && dependsOnItself(piece)) return false;
      if (nodesIn(piece).some((node) => this.chooses(node) && dependsOnItself(node))) return false;
    }
    const isProduct =
      !step &&
      fed.type === "BinaryExpression" &&
      /^[*/]$/.test(fed.operator) &&
      (isItself(fed.left) || isItself(fed.right));
    return !isProduct && [...stores].some((each) => each !== store && this.isSignal(each, store));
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

  private chooses(node: Node): boolean {
    if (node.type === "CallExpression") return CHOOSING_CALL.test(this.program.textOf(node.callee));
    return node.type === "ConditionalExpression" || node.type === "LogicalExpression";
  }

  private isAngle(node: Node): boolean {
    const user = this.program.ancestry(node).find((each) => each !== node && each.type !== "BinaryExpression");
    return user?.type === "CallExpression" && PERIODIC_CALL.test(this.program.textOf(user.callee));
  }
}
