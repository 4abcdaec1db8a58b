/** Works out the value of an expression that is the same in every block. */
import type { Identifier, Node } from "estree";
import { TYPED_ARRAY } from "../flow/built-ins.ts";
import { isReassigned, type SketchProgram } from "../program.ts";

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
};
const DEEPEST = 30;

/** What a variable that is never assigned again was declared as. */
export function definitionOf(program: SketchProgram, node: Node): Node | undefined {
  const variable = node.type === "Identifier" ? program.variableOf(node) : undefined;
  const definition = variable?.defs[0];
  if (definition?.type !== "Variable" || isReassigned(variable!) || definition.node.id.type !== "Identifier")
    return undefined;
  return definition.node.init ?? undefined;
}

/** NaN if it cannot be told. */
export function constantOf(program: SketchProgram, node: Node | undefined, depth = 0): number {
  const of = (inner: Node | undefined): number =>
    depth < DEEPEST ? constantOf(program, inner, depth + 1) : Number.NaN;
  const inMath = (member: Node): unknown =>
    member.type === "MemberExpression" && program.builtIn(member.object) === "Math"
      ? Math[(member.property as Identifier).name as keyof Math]
      : undefined;
  switch (node?.type) {
    case "Literal":
      return typeof node.value === "number" ? node.value : Number.NaN;
    case "Identifier":
      return of(definitionOf(program, node));
    case "UnaryExpression":
      return node.operator === "-" ? -of(node.argument) : Number.NaN;
    case "BinaryExpression":
      return OPERATORS[node.operator]?.(of(node.left), of(node.right)) ?? Number.NaN;
    case "CallExpression": {
      const pure = inMath(node.callee);
      return typeof pure === "function" && pure !== Math.random ? pure(...node.arguments.map(of)) : Number.NaN;
    }
    case "MemberExpression": {
      const made = program.textOf(node.property) === "length" ? definitionOf(program, node.object) : undefined;
      const isArray = made?.type === "NewExpression" && TYPED_ARRAY.test(program.builtIn(made.callee) ?? "");
      return isArray ? of(made.arguments[0]) : Number(inMath(node));
    }
    default:
      return Number.NaN;
  }
}
