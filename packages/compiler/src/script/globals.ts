/**
 * Decides which of a sketch's top-level variables get a slot in shared memory. It is only a guess at which will hold
 * numbers or booleans: a slot can hold anything, more slowly.
 */
import type { ScriptGlobal } from "@luthier/protocol/languages/ts/artefact";
import type { Variable } from "eslint-scope";
import type { Node } from "estree";
import type { Declaration, Declarations, Scalar } from "./declarations.ts";
import type { Flow } from "./flow/index.ts";
import type { Access } from "./flow/things.ts";
import { NumberProof } from "./numbers.ts";
import type { SketchProgram } from "./program.ts";

export interface Global {
  variable: Variable;
  /** Absent for a function, a class, an import, and what the bundler made. */
  declaration: Declaration | undefined;
  /** Its source gives it no first value, and it starts at 0 or false. */
  startsAtZero: boolean;
  /** It is no guess, so its slot can be used with no check at all. */
  isAlwaysNumber: boolean;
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

/** Those that the top level may write to, and those that it may use at all, before their declarations. Node refuses both. */
function usedEarly(program: SketchProgram, flow: Flow): Record<"written" | "used", Set<Variable | undefined>> {
  const steps = new Map(program.steps.map((step, index) => [step, index]));
  const early = flow.accesses.filter(({ thing, step, node }) => {
    const declarator: Node | undefined = thing.variable?.defs[0]?.node;
    return step !== undefined && node !== declarator && step <= (steps.get(declarator!) ?? -1);
  });
  const variablesOf = (accesses: Access[]): Set<Variable | undefined> =>
    new Set(accesses.map(({ thing }) => thing.variable));
  return { written: variablesOf(early.filter(({ write }) => write)), used: variablesOf(early) };
}

function guess(flow: Flow, variable: Variable, { keyword, type }: Declaration): Scalar | undefined {
  if (keyword === "const") return undefined;
  if (type) return type;
  const first = variable.references.find((each) => each.isWrite())?.writeExpr as Node | undefined;
  if (looksBoolean(first)) return "boolean";
  if (first?.type === "Literal" && first.value !== null) return typeof first.value === "number" ? "number" : undefined;
  // What comes out of a list or a map may be taken for text that lies beside it there.
  const mayBeNumber = /^(?:outside|module|data|library|runtime|text)$/;
  const isText = first?.type === "TemplateLiteral";
  return !isText && [...flow.valuesOf(variable)].every(({ kind }) => mayBeNumber.test(kind)) ? "number" : undefined;
}

/** Every top-level variable. The module and the engine know each by its place in this list. */
export function findGlobals(program: SketchProgram, declarations: Declarations, flow: Flow): Global[] {
  const early = usedEarly(program, flow);
  const globals = program.moduleScope.variables.map((variable): Global => {
    const identifier = variable.identifiers[0]!;
    const place = program.placeOf(identifier);
    const declaration = variable.defs[0]!.type === "Variable" ? declarations.at(place) : undefined;
    const staysPut = program.directEval || (declaration?.keyword === "let" && early.written.has(variable));
    const slot = declaration && !staysPut ? guess(flow, variable, declaration) : undefined;
    const startsAtZero = Boolean(declaration?.type && !declaration.hasValue) && !meetsUndefined(program, variable);
    const name = declaration?.name ?? program.nameOf(identifier);
    return { variable, declaration, startsAtZero, isAlwaysNumber: false, entry: { name, ...place, slot } };
  });

  const zeroed = globals.filter(({ startsAtZero, declaration }) => startsAtZero && declaration!.type === "number");
  const scoped = new Set(
    globals.flatMap(({ variable, declaration }) => (declaration && declaration.keyword !== "var" ? variable : [])),
  );
  const proof = new NumberProof(program, new Set(zeroed.map(({ variable }) => variable)), (each) => !scoped.has(each));
  for (const global of flow.doubt ? [] : globals) {
    const { variable, entry } = global;
    global.isAlwaysNumber = entry.slot === "number" && !early.used.has(variable) && proof.holdsNumbers(variable);
  }
  return globals;
}
