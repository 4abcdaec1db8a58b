/** Rewrites the top level's declarations: into slots, back into `let` and `const`, and so that a task can skip them. */
import type { Variable } from "eslint-scope";
import type { Node, VariableDeclaration, VariableDeclarator } from "estree";
import type { Global } from "../globals.ts";
import { endOf, isFunction, isReassigned, startOf } from "../program.ts";
import type { Edits } from "./edits.ts";

const memberOf = ({ variable }: Global): string => (variable.name === "constructor" ? "$constructor" : variable.name);

/** The slot itself, or else a member of `$$g`, whose accessors V8 inlines. */
export const slotOf = (global: Global, index: number): string =>
  global.isAlwaysNumber ? `$$numbers[${index}]` : `$$g.${memberOf(global)}`;

/** NaN in a slot says that its value is something else, which the engine's `Slots` keeps. V8 drops that branch until it is taken. */
function accessors(global: Global, index: number): string {
  const name = memberOf(global);
  const [slot, read, write] = [`$$numbers[${index}]`, `$$slots.read(${index})`, `$$slots.write(${index}, v)`];
  const isNumber = global.entry.slot === "number";
  return [
    `get ${name}() { const v = ${slot}; return v === v ? ${isNumber ? "v" : "v !== 0"} : ${read}; }`,
    isNumber
      ? `set ${name}(v) { if (typeof v === "number" && v === v) ${slot} = v; else ${write}; }`
      : `set ${name}(v) { if (typeof v === "boolean") ${slot} = v ? 1 : 0; else ${write}; }`,
  ].join(" ");
}

export class Variables {
  readonly prologue: string[];
  private readonly byVariable: Map<Variable, Global>;
  /** Declared ahead of a module that `import()` runs later, whose code only assigns to them. */
  private readonly hoisted = new Set<Node>();

  constructor(
    private readonly edits: Edits,
    private readonly globals: Global[],
  ) {
    const { program } = edits;
    this.byVariable = new Map(globals.map((global) => [global.variable, global]));
    for (const [at, step] of program.steps.entries()) {
      if (step.type !== "VariableDeclarator" || program.roleOf(step) !== "lazy") continue;
      const before = program.steps.slice(0, at).findLast(({ type }) => type !== "FunctionDeclaration");
      const statement = before && program.parentOf(before)!;
      if (statement?.type === "VariableDeclaration" && statement.declarations.every(({ init }) => !init))
        this.hoisted.add(statement);
    }

    const slots = [...globals.entries()].filter(([, { entry }]) => entry.slot);
    this.prologue = [
      `const $$g = new (class { ${slots.flatMap(([index, global]) => (global.isAlwaysNumber ? [] : accessors(global, index))).join("\n")} })();`,
    ];
    for (const [index, global] of slots) {
      const { variable } = global;
      for (const identifier of new Set([
        ...variable.identifiers,
        ...variable.references.map((each) => each.identifier),
      ])) {
        if (
          program.parentOf(identifier as Node)!.type !== "VariableDeclarator" ||
          !variable.identifiers.includes(identifier as never)
        ) {
          edits.redirect(identifier as Node, slotOf(global, index));
        }
      }
      if (global.isAlwaysNumber) this.prologue.push(`$$slots.hoist(${index}, NaN);`);
      if (this.keywordOf(global) === "var") {
        this.prologue.push(`$$slots.${global.isAlwaysNumber ? "write" : "hoist"}(${index}, ${this.blankOf(global)});`);
      }
    }
  }

  private blankOf({ startsAtZero, declaration }: Global): string {
    return startsAtZero ? (declaration!.type === "boolean" ? "false" : "0") : "undefined";
  }

  /** The bundler makes every top-level declaration a `var`, which has no dead zone, and which V8 cannot fold. */
  private keywordOf({ variable, declaration }: Global): "const" | "let" | "var" {
    const { node, parent } = variable.defs[0]! as { node: VariableDeclarator; parent: Node };
    if (this.hoisted.has(parent) || variable.defs.length > 1) return "var";
    if (declaration) return declaration.keyword;
    if (node.init?.type === "ClassExpression") return isReassigned(variable) ? "let" : "const";
    // An enum or a namespace reads its own variable to fill it.
    const readsItself =
      node.init?.type === "CallExpression" &&
      node.init.arguments.some(
        (each) => each.type === "LogicalExpression" && this.edits.program.topLevel(each.left) === variable,
      );
    return node.init && !readsItself && !isReassigned(variable) ? "const" : "var";
  }

  isMutable(global: Global): boolean {
    return global.variable.defs[0]!.type === "Variable" && this.keywordOf(global) !== "const";
  }

  /** @param runsOf Gives an expression that is false where a step is to be left out; undefined if none ever is. */
  rewrite(statement: VariableDeclaration, runsOf: (step: Node) => string | undefined): void {
    const { out } = this.edits;
    if (statement.kind !== "var") return;
    let from = startOf(statement);
    for (const declarator of statement.declarations) {
      out.update(
        from,
        startOf(declarator),
        `${from === startOf(statement) ? "" : "; "}${this.declare(declarator, runsOf(declarator))}`,
      );
      from = endOf(declarator);
    }
  }

  /** Gives what is to stand before the declarator. */
  private declare(declarator: VariableDeclarator, runs: string | undefined): string {
    const { edits } = this;
    const { id, init } = declarator;
    const declared = edits.program.scopes.getDeclaredVariables(declarator).map((each) => this.byVariable.get(each)!);
    const plain = declared.filter(({ entry }) => !entry.slot);
    const givenTo = (global: Global): string => `$$steps.given(${this.globals.indexOf(global)})`;

    if (id.type !== "Identifier") {
      if (!runs && plain.length === declared.length) return `${declared[0] ? this.keywordOf(declared[0]) : "const"} `;
      const instead = plain.map((global) => `${global.variable.name} = ${givenTo(global)}`).join(", ");
      edits.wrap(declarator, "(", runs && instead ? `); else ${instead}` : ")");
      return `${plain.map(({ variable }) => `var ${variable.name}; `).join("")}if (${runs ?? "true"}) `;
    }
    const global = declared[0]!;
    const keyword = this.keywordOf(global);
    if (global.entry.slot) {
      if (!init && keyword === "var") {
        edits.replace(id, "void 0");
        return ";";
      }
      edits.replace(id, `$$slots.write(${this.globals.indexOf(global)}, ${init ? "$$first" : this.blankOf(global)}`);
      edits.wrap(declarator, "", ")");
      return `if (${runs ?? "true"}) `;
    }
    if (!init) {
      if (global.startsAtZero) edits.wrap(declarator, "", ` = ${this.blankOf(global)}`);
    } else if (runs && !isFunction(init)) edits.wrap(init, `!${runs} ? ${givenTo(global)} : (`, ")");
    return `${keyword} `;
  }
}
