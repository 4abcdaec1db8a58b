/** Check mode: finds the expressions to route through the engine's `ScriptChecker`, whose methods give them back. */
import type { CheckSite } from "@luthier/protocol/languages/ts/artefact";
import type { CallExpression, Identifier, MemberExpression, Node } from "estree";
import type { Flow } from "./flow/index.ts";
import { isFunction, type SketchProgram } from "./program.ts";

type WithoutPlace<Site> = Site extends unknown ? Omit<Site, "file" | "line" | "column"> : never;

/** `node` becomes `checker.method(node, site)`. */
export interface Probe {
  node: Node;
  method: "made" | "calledOn" | "pushedTo" | "index" | "position" | "output";
  site: number;
}

const ACCESSOR = /^(?:(audio|analog|digital)(Read|Write)(?:Once)?(?:NI)?|pinMode(?:Once)?)$/;
const BUFFER = /^(?:(?:audio|analog)(?:In|Out)|digital|multiplexerAnalogIn)$/;
const OUTPUT_BUFFER = /\b(?:audio|analog)Out\b/;
/** Of arrays, typed arrays, strings and numbers. */
const ALLOCATING_METHOD =
  /^(?:concat|filter|flat|flatMap|join|map|padEnd|padStart|repeat|replace|replaceAll|slice|splice|split|subarray|toFixed|toPrecision|toReversed|toSorted|toSpliced|with)$/;
const ALLOCATING_FUNCTION =
  /^(?:\w*Array(?:\.from|\.of)?|Object\.(?:keys|values|entries|create|fromEntries)|JSON\.\w+|console\.\w+|structuredClone)$/;

const MOST_INLINED_CLASSES = 4;

const propertyOf = (node: Node): string =>
  node.type === "MemberExpression" && !node.computed ? (node.property as Identifier).name : "";

export class Instrumentation {
  readonly sites: CheckSite[] = [];
  /** Inner ones first. */
  readonly probes: Probe[] = [];
  private readonly render: Node | undefined;

  constructor(
    private readonly program: SketchProgram,
    flow: Flow,
  ) {
    const definition = program.exports.get("render")?.defs[0];
    this.render = definition?.type === "Variable" ? (definition.node.init ?? undefined) : definition?.node;
    if (definition) this.addSite(definition.name, { kind: "render" });
    for (const node of program.nodes.toReversed()) this.visit(node);
    for (const call of flow.found.callees.keys()) this.noteDispatch(call, flow);
  }

  /** A call that reaches many classes is never inlined, so each fraction that passes through it is boxed. */
  private noteDispatch(call: Node, flow: Flow): void {
    if (call.type !== "CallExpression") return;
    const reached = [...flow.accessesAt(call)].filter(({ field, side }) => field === "()" && side === "play");
    const classes = new Set(reached.map(({ thing }) => thing.site)).size;
    if (classes <= MOST_INLINED_CLASSES) return;
    this.addSite(call, { kind: "dispatch", what: `${this.program.textOf(call.callee)}()`, classes });
  }

  private addSite(at: Node, site: WithoutPlace<CheckSite>): number | undefined {
    const place = this.program.placeOf(at);
    return place && this.sites.push({ ...place, ...site }) - 1;
  }

  private probe(node: Node | undefined, method: Probe["method"], at: Node, about: WithoutPlace<CheckSite>): void {
    if (!node || node.type === "SpreadElement" || node.type === "Super") return;
    const site = this.addSite(at, about);
    if (site !== undefined) this.probes.push({ node, method, site });
  }

  private visit(node: Node): void {
    const what = this.allocationAt(node);
    if (what) this.probe(node, "made", node, { kind: "allocation", what });
    if (node.type === "CallExpression") this.visitCall(node);
    if (node.type === "MemberExpression") this.visitElement(node);
    if (node.type === "AssignmentExpression" && this.isOutputElement(node.left)) {
      this.probe(node, "output", node, { kind: "output", what: "This assignment" });
    }
  }

  /** Only what certainly makes something new. V8 usually avoids a closure or an iterator, so those are measured. */
  private allocationAt(node: Node): string | undefined {
    const { program } = this;
    const parent = program.parentOf(node);
    const unpacked =
      (parent?.type === "AssignmentExpression" && parent.left.type.endsWith("Pattern")) ||
      (parent?.type === "VariableDeclarator" && parent.id.type.endsWith("Pattern"));
    switch (node.type) {
      case "NewExpression":
        return node.callee.type === "Identifier" ? `new ${node.callee.name}` : "new";
      case "ArrayExpression":
        return unpacked ? undefined : "an array";
      case "ObjectExpression":
        return unpacked ? undefined : "an object";
      case "TemplateLiteral":
        return node.expressions.length > 0 && parent?.type !== "TaggedTemplateExpression" ? "a string" : undefined;
      case "BinaryExpression": {
        const isText = (side: Node): boolean => side.type === "Literal" && typeof side.value === "string";
        return node.operator === "+" && isText(node.left) !== isText(node.right) ? "a string" : undefined;
      }
      case "CallExpression": {
        const { callee } = node;
        const name =
          callee.type === "MemberExpression"
            ? `${program.builtIn(callee.object) ?? "?"}.${propertyOf(callee)}`
            : program.builtIn(callee);
        // Wrapping a link of an optional chain would cut the chain in two.
        return name && ALLOCATING_FUNCTION.test(name) && !node.optional ? name : undefined;
      }
      default:
        return undefined;
    }
  }

  private visitCall(call: CallExpression): void {
    const { callee } = call;
    const method = propertyOf(callee);
    if (callee.type === "MemberExpression" && !this.program.textOf(callee).includes("?.")) {
      const about = { kind: "allocation", what: `${method}()` } as const;
      if (ALLOCATING_METHOD.test(method)) this.probe(callee.object, "calledOn", callee.property, about);
      if (method === "push" || method === "unshift") this.probe(callee.object, "pushedTo", callee.property, about);
    }

    const name = this.program.runtimeName(callee) ?? "";
    const [, first, second, value] = call.arguments;
    const range = (node: Node | undefined, what: string, limit: string): void => {
      // An analog frame may have a fraction, which is dropped.
      const check = limit === "analogFrames" ? "position" : "index";
      this.probe(node, check, call, { kind: "range", what: `${name}'s ${what}`, limit });
    };
    if (name === "multiplexerAnalogRead") {
      range(first, "input", "analogInChannels");
      range(second, "address", "multiplexerChannels");
    }
    const accessor = ACCESSOR.exec(name);
    if (!accessor) return;
    const [, signal = "digital", access] = accessor;
    range(first, "frame", `${signal}Frames`);
    range(second, "channel", `${signal}${signal === "digital" ? "" : access === "Read" ? "In" : "Out"}Channels`);
    if (signal !== "digital" && access === "Write") this.probe(value, "output", call, { kind: "output", what: name });
  }

  /** `context.audioIn[i]` and its kin. */
  private visitElement(node: MemberExpression): void {
    const { object } = node;
    const buffer = propertyOf(object);
    if (!node.computed || !BUFFER.test(buffer) || !this.isContext((object as MemberExpression).object)) return;
    this.probe(node.property, "index", node, { kind: "range", what: `The index into ${buffer}`, limit: buffer });
  }

  private definitionOf(node: Node): Node | undefined {
    return node.type === "Identifier" ? this.program.referencesIn(node)[0]?.resolved?.defs[0]?.node : undefined;
  }

  private isContext(node: Node): boolean {
    const owner = this.definitionOf(node);
    return isFunction(owner) && (owner === this.render || /^context\d*$/.test((node as Identifier).name));
  }

  /** An element of an output buffer, also through a variable that was given the buffer. */
  private isOutputElement(node: Node): boolean {
    if (node.type !== "MemberExpression" || !node.computed) return false;
    const declarator = this.definitionOf(node.object);
    if (declarator?.type !== "VariableDeclarator") return OUTPUT_BUFFER.test(propertyOf(node.object));
    const source = declarator.id.type === "Identifier" && declarator.init ? propertyOf(declarator.init) : "";
    return OUTPUT_BUFFER.test(source || (node.object as Identifier).name);
  }
}
