/** Finds all the code that bears on a value, so that two builds can tell whether they agree on it. */
import { createHash } from "node:crypto";
import type { Fingerprint } from "@luthier/protocol/languages/ts/artefact";
import type { Variable } from "eslint-scope";
import type * as Tree from "estree";
import type { Node } from "estree";
import type { Flow } from "../flow/index.ts";
import { memo, type Thing } from "../flow/things.ts";
import { endOf, isFunction, nodesIn, type SketchProgram, startOf } from "../program.ts";

/** Somewhere that a value is kept. */
export type Store = Variable | Thing;

export interface Slice {
  code: Set<Node>;
  stores: Set<Store>;
}

/** What decides whether some code runs. */
interface Guard {
  /** Expressions whose values decide. */
  tests: Node[];
  /** Which way they must go. */
  label: string;
  /** The head of a `for`, which is taken to run. */
  counts?: boolean;
}

const JUMP = /^(?:Return|Break|Continue|Throw)Statement$/;
const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** Every variable's slice can be the whole sketch, so the work is bounded: to a few tenths of a second. */
const MOST_PIECES = 60_000;

/** Thrown when there is too much code to compare. */
export class TooLarge extends Error {}

export const storeOf = (thing: Thing): Store => thing.variable ?? thing;

export class Slicer {
  /** The code that writes to each store, on any side. */
  private readonly writes = new Map<Store, Set<Node>>();
  private readonly callers = new Map<Node, Set<Node>>();
  private readonly guards = new Map<Node, Guard[]>();
  private readonly jumps = new Map<Node, Node[]>();
  private pieces = 0;
  private readonly indices: Map<Store, number>;

  constructor(
    private readonly program: SketchProgram,
    private readonly flow: Flow,
    /** Every call that is made while the sketch plays. */
    private readonly playing: ReadonlySet<Node>,
  ) {
    for (const { thing, node, write, side } of flow.accesses) {
      // Outputs, and what the sketch sends, do not come back to it.
      if (!write || side === "cleanup" || thing.kind === "context") continue;
      memo(this.writes, storeOf(thing), () => new Set()).add(node);
    }
    for (const [call, callees] of flow.found.callees) {
      for (const callee of callees) memo(this.callers, callee, () => new Set()).add(call);
    }
    for (const node of program.nodes) {
      if (JUMP.test(node.type)) memo(this.jumps, program.functionAround(node), () => []).push(node);
    }
    this.indices = new Map(program.moduleScope.variables.map((variable, index) => [variable, index]));
  }

  /** The conditions around `node`, within its function. */
  private around(node: Node): Guard[] {
    const parent = this.program.parentOf(node);
    if (!parent || isFunction(node)) return [];
    const own = guardOf(parent, node);
    return [...this.around(parent), ...(own ? [own] : [])];
  }

  /** Those, and the conditions of every jump that could pass over it. */
  private guardsOf(node: Node): Guard[] {
    return memo(this.guards, node, () => {
      const { program } = this;
      const loopsOf = (inner: Node): Node[] => program.ancestry(inner).filter(({ type }) => LOOP.test(type));
      const loops = loopsOf(node);
      const passing = (this.jumps.get(program.functionAround(node)) ?? []).filter((jump) => {
        const sharesLoop = loopsOf(jump).some((loop) => loops.includes(loop));
        if (jump.type === "ReturnStatement") return sharesLoop || endOf(jump) <= startOf(node);
        if (jump.type === "ThrowStatement") return false;
        const target = program
          .ancestry(jump)
          .find(({ type }) => LOOP.test(type) || (type === "SwitchStatement" && jump.type === "BreakStatement"));
        return (jump as Tree.BreakStatement).label ? true : program.ancestry(node).includes(target!);
      });
      const skips = passing.flatMap((jump) => [...this.around(jump), { tests: [], label: jump.type }]);
      return [...this.around(node), ...skips];
    });
  }

  /** Whether `node` runs in every block, whatever the inputs and the state. */
  isSteady(node: Node, seen = new Set<Node>()): boolean {
    const code = this.program.functionAround(node);
    if (seen.has(code) || !this.guardsOf(node).every(({ counts }) => counts)) return false;
    const calls = [...(this.callers.get(code) ?? [])].filter((call) => this.playing.has(call));
    const inner = new Set([...seen, code]);
    return (
      calls.length > 0 &&
      calls.every((call) => {
        if (call.type === "Identifier") return true;
        const isDirect = call.type === "CallExpression" && !this.flow.found.deferrals.has(call);
        return isDirect && this.isSteady(call, inner);
      })
    );
  }

  /**
   * All that `values` are worked out from, and all that decides whether `places` run.
   * @param ignored Writes to leave out.
   * @param dataOnly Leaves out what only decides whether things run.
   */
  slice(values: Node[], places: Node[], ignored: ReadonlySet<Node> = new Set(), dataOnly = false): Slice {
    const slice: Slice = { code: new Set(), stores: new Set() };
    const placed = new Set<Node>();
    const waiting: (() => void)[] = [];

    const place = (node: Node): void => {
      if (dataOnly || placed.has(node)) return;
      placed.add(node);
      for (const { tests } of this.guardsOf(node)) for (const test of tests) value(test);
      for (const call of this.callers.get(this.program.functionAround(node)) ?? []) {
        if (call.type === "CallExpression") value(call.callee);
        place(call);
      }
    };
    const write = (node: Node): void => {
      if (ignored.has(node)) return;
      const owner = this.program.parentOf(node);
      const position = isFunction(owner) ? (owner as Tree.Function).params.indexOf(node as Tree.Pattern) : -1;
      if (position >= 0) for (const call of this.callers.get(owner!) ?? []) argument(call, position, node);
      // A function's own text counts only as far as it is found to matter.
      if (isFunction(node) || (node.type === "VariableDeclarator" && isFunction(node.init))) return;
      if (node.type === "ImportDeclaration" || node.type === "ClassExpression" || node.type === "MethodDefinition")
        return;
      value(node);
      place(node);
    };
    const argument = (call: Node, position: number, parameter: Node): void => {
      if (call.type !== "CallExpression" && call.type !== "NewExpression") {
        value(call);
        return;
      }
      const isPlain = call.callee.type === "Identifier" && call.arguments.every(({ type }) => type !== "SpreadElement");
      const passed =
        isPlain && parameter.type !== "RestElement" ? call.arguments.slice(position, position + 1) : call.arguments;
      for (const each of [call.callee, ...passed]) if (!isFunction(each)) value(each);
    };
    const value = (node: Node): void => {
      if (slice.code.has(node)) return;
      if (++this.pieces > MOST_PIECES) throw new TooLarge();
      slice.code.add(node);
      waiting.push(() => {
        for (const inner of nodesIn(node)) {
          for (const access of this.flow.accessesAt(inner)) {
            const store = storeOf(access.thing);
            if (access.write && access.thing.kind !== "library") continue;
            if (slice.stores.has(store)) continue;
            slice.stores.add(store);
            for (const each of this.writes.get(store) ?? []) write(each);
          }
          for (const callee of this.flow.found.callees.get(inner) ?? []) {
            const { body } = callee as Tree.Function;
            if (body.type === "BlockStatement") {
              for (const jump of this.jumps.get(callee) ?? []) if (jump.type === "ReturnStatement") write(jump);
            } else if (isFunction(callee)) value(body);
          }
        }
      });
    };

    for (const node of values) value(node);
    for (const node of places) place(node);
    while (waiting.length > 0) waiting.pop()!();
    for (const node of places) slice.code.add(node);
    return slice;
  }

  /** The slice's code in order, each piece with where it stands. Of a piece in `hidden`, only that. */
  fingerprint({ code, stores }: Slice, hidden: ReadonlySet<Node> = new Set()): Fingerprint {
    const { program } = this;
    const hash = createHash("sha1");
    for (const node of [...code].sort((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b))) {
      const owner = program.functionAround(node) as Tree.FunctionDeclaration;
      const guards = this.guardsOf(node).map(({ tests, label }) => [label, tests.map((test) => program.textOf(test))]);
      hash.update(JSON.stringify([owner.id?.name, guards, hidden.has(node) ? "" : program.textOf(node)]));
    }
    return { code: hash.digest("base64url"), reads: [...stores].flatMap((store) => this.indices.get(store) ?? []) };
  }
}

function guardOf(parent: Node, child: Node): Guard | undefined {
  switch (parent.type) {
    case "IfStatement":
    case "ConditionalExpression":
      return child === parent.test ? undefined : { tests: [parent.test], label: `${child === parent.consequent}` };
    case "LogicalExpression":
      return child === parent.right ? { tests: [parent.left], label: parent.operator } : undefined;
    case "AssignmentExpression":
      return child === parent.right && /^[&|?]{2}/.test(parent.operator)
        ? { tests: [parent.left], label: parent.operator }
        : undefined;
    case "AssignmentPattern":
    case "ChainExpression":
    case "CatchClause":
      return { tests: [], label: parent.type };
    case "SwitchStatement": {
      if (child === parent.discriminant) return undefined;
      const tests = [parent.discriminant, ...parent.cases.flatMap(({ test }) => test ?? [])];
      return { tests, label: `case ${parent.cases.indexOf(child as Tree.SwitchCase)}` };
    }
    case "WhileStatement":
    case "DoWhileStatement":
      return { tests: [parent.test], label: parent.type };
    case "ForStatement":
      return child === parent.init
        ? undefined
        : { tests: parent.test ? [parent.test] : [], label: "for", counts: true };
    case "ForInStatement":
    case "ForOfStatement":
      return child === parent.body ? { tests: [parent.right], label: parent.type, counts: true } : undefined;
    default:
      return undefined;
  }
}
