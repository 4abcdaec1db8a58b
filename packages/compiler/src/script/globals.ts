/**
 * Decides which of a sketch's top-level variables get a slot in shared memory. It is only a guess at which will hold
 * numbers or booleans: a slot can hold anything, more slowly.
 */
import type { ScriptGlobal } from "@luthier/protocol";
import type { Variable } from "eslint-scope";
import type { Node } from "estree";
import type { Declaration, Declarations, Scalar } from "./declarations.ts";
import type { Flow } from "./flow/index.ts";
import type { SketchProgram } from "./program.ts";

export interface Global {
  variable: Variable;
  /** Absent for a function, a class, an import, and what the bundler made. */
  declaration: Declaration | undefined;
  /** Its source gives it no first value, and it starts at 0 or false. */
  startsAtZero: boolean;
  entry: ScriptGlobal;
}

const COMPARISON = /^(?:[!=]==?|[<>]=?|in|instanceof)$/;

function looksBoolean(node: Node | null | undefined): boolean {
  if (node?.type === "Literal") return typeof node.value === "boolean";
  if (node?.type === "UnaryExpression") return node.operator === "!";
  if (node?.type === "LogicalExpression") return looksBoolean(node.right);
  return node?.type === "BinaryExpression" && COMPARISON.test(node.operator);
}

/** Whether the sketch ever asks if the variable has a value yet. It must then start without one, as in Node. */
function meetsUndefined(program: SketchProgram, { references }: Variable): boolean {
  const isNothing = (node: Node): boolean => /^(?:void 0|undefined|null)$/.test(program.textOf(node));
  return references.some(({ identifier }) => {
    const parent = program.parentOf(identifier as Node)!;
    if (parent.type === "UnaryExpression")
      return /^typeof \S+ [!=]==? "undefined"$/.test(program.textOf(program.parentOf(parent)!));
    if (parent.type === "BinaryExpression") return isNothing(parent.left) || isNothing(parent.right);
    if (parent.type === "MemberExpression") return parent.optional && parent.object === identifier;
    const chooses = parent.type === "LogicalExpression" || parent.type === "AssignmentExpression";
    return chooses && parent.operator.startsWith("??") && parent.left === identifier;
  });
}

/** Those that the top level may write to before their declarations. A slot would not refuse that, as Node does. */
function writtenEarly(program: SketchProgram, flow: Flow): Set<Variable | undefined> {
  const early = flow.accesses.filter(({ thing, write, step, node }) => {
    const declarator: Node | undefined = thing.variable?.defs[0]?.node;
    return write && step !== undefined && node !== declarator && step <= program.steps.indexOf(declarator!);
  });
  return new Set(early.map(({ thing }) => thing.variable));
}

function guess(flow: Flow, variable: Variable, { keyword, type }: Declaration): Scalar | undefined {
  if (keyword === "const") return undefined;
  if (type) return type;
  const mayBeNumber = /^(?:outside|module|data|library|runtime)$/;
  if (![...flow.valuesOf(variable)].every(({ kind }) => mayBeNumber.test(kind))) return undefined;
  const first = variable.references.find((each) => each.isWrite())?.writeExpr as Node | undefined;
  return looksBoolean(first) ? "boolean" : "number";
}

/** Every top-level variable. The module and the engine know each by its place in this list. */
export function findGlobals(program: SketchProgram, declarations: Declarations, flow: Flow): Global[] {
  const early = writtenEarly(program, flow);
  return program.moduleScope.variables.map((variable): Global => {
    const identifier = variable.identifiers[0]!;
    const place = program.placeOf(identifier);
    const declaration = variable.defs[0]!.type === "Variable" ? declarations.at(place) : undefined;
    const staysPut = program.directEval || (declaration?.keyword === "let" && early.has(variable));
    const slot = declaration && !staysPut ? guess(flow, variable, declaration) : undefined;
    const startsAtZero = Boolean(declaration?.type && !declaration.hasValue) && !meetsUndefined(program, variable);
    const name = declaration?.name ?? program.nameOf(identifier);
    return { variable, declaration, startsAtZero, entry: { name, ...place, slot } };
  });
}
