/** Proves, from the language's own rules and not from types, that a variable can only ever hold a number. */
import type { Variable } from "eslint-scope";
import type { Node } from "estree";
import type { SketchProgram } from "./program.ts";

/** With a number on either side these give a number, or throw. */
const ARITHMETIC = /^(?:[-*/%&|^]|\*\*|<<|>>>?)$/;
const DEEPEST = 40;

export class NumberProof {
  /** Taken to be numbers while their own writes are looked at, since those may read them. */
  private readonly assumed = new Set<Variable>();
  private readonly refuted = new Set<Variable>();

  /** @param startsAtZero Those that are declared with no value, and are given 0. */
  constructor(
    private readonly program: SketchProgram,
    private readonly startsAtZero: ReadonlySet<Variable>,
    /** Whether the source declares a top-level variable with `var`, as the bundle does all of them. */
    private readonly isHoisted: (variable: Variable) => boolean,
  ) {}

  holdsNumbers(variable: Variable, depth = 0): boolean {
    if (this.assumed.has(variable)) return true;
    const [definition, ...more] = variable.defs;
    if (this.refuted.has(variable) || definition?.type !== "Variable" || more.length > 0) return false;
    const isHoisted =
      variable.scope === this.program.moduleScope ? this.isHoisted(variable) : definition.parent.kind === "var";
    const before = [...this.assumed];
    this.assumed.add(variable);
    const isProved =
      !isHoisted &&
      (Boolean(definition.node.init) || this.startsAtZero.has(variable)) &&
      variable.references.every((each) => {
        const write = this.program.parentOf(each.identifier as Node)!;
        return !each.isWrite() || this.isNumber(write.type === "VariableDeclarator" ? write.init! : write, depth + 1);
      });
    if (isProved) return true;
    // Whatever was proved meanwhile may have rested on it.
    this.refuted.add(variable);
    this.assumed.clear();
    for (const each of before) this.assumed.add(each);
    return false;
  }

  private isNumber(node: Node, depth: number): boolean {
    const is = (inner: Node): boolean => depth < DEEPEST && this.isNumber(inner, depth + 1);
    const isMath = (inner: Node): boolean =>
      inner.type === "MemberExpression" && this.program.builtIn(inner.object) === "Math";
    switch (node.type) {
      case "Literal":
        return typeof node.value === "number";
      case "Identifier": {
        const variable = this.program.variableOf(node);
        return variable ? this.holdsNumbers(variable, depth) : node.name === "NaN" || node.name === "Infinity";
      }
      case "UnaryExpression":
        return node.operator === "+" || ((node.operator === "-" || node.operator === "~") && is(node.argument));
      case "UpdateExpression":
        return is(node.argument);
      case "ConditionalExpression":
        return is(node.consequent) && is(node.alternate);
      case "BinaryExpression":
      case "AssignmentExpression": {
        const operator = node.type === "BinaryExpression" ? node.operator : node.operator.slice(0, -1);
        if (operator === "") return node.left.type === "Identifier" && is(node.right);
        if (operator === "+") return is(node.left) && is(node.right);
        return ARITHMETIC.test(operator) && (is(node.left) || is(node.right));
      }
      case "MemberExpression":
        return isMath(node) && /^Math\.(?:PI|E|LN2|LN10|SQRT2)$/.test(this.program.textOf(node));
      case "CallExpression":
        return isMath(node.callee) && !node.optional;
      default:
        return false;
    }
  }
}
