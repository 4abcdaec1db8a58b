/** Keeps classes and functions as Node would have them, and quick. */
import type { ClassBody, Identifier, MethodDefinition, Node, PropertyDefinition } from "estree";
import { endOf, isFunction, nodesIn, type SketchProgram, startOf } from "../program.ts";
import type { Edits } from "./edits.ts";

const naming = (target: string, name: string): string =>
  `Object.defineProperty(${target}, "name", { value: ${JSON.stringify(name)} })`;

/** The bundler renames what would clash, and names a default export after its file. */
function nameFor(program: SketchProgram, identifier: Identifier): string {
  const name = program.nameOf(identifier);
  return name === identifier.name && /_default\d*$/.test(name) ? "default" : name;
}

/** Nothing can then ask its name, and `render` is spared the cost of giving it one. */
function isOnlyCalled(program: SketchProgram, named: Identifier): boolean {
  const { references = [], defs = [] } = program.variableOf(named) ?? {};
  const isCall = ({ identifier }: { identifier: unknown }): boolean =>
    (program.parentOf(identifier as Node) as { callee?: unknown }).callee === identifier;
  return defs[0]?.node.type !== "FunctionExpression" && references.every((each) => each.isWriteOnly() || isCall(each));
}

/** Gives back their own names to classes and functions. The result belongs at the top of the module. */
export function restoreNames(edits: Edits, isMoved: (declared: Identifier) => boolean): string[] {
  const { program } = edits;
  const lines: string[] = [];
  for (const node of program.nodes) {
    const isClass = node.type === "ClassExpression" || node.type === "ClassDeclaration";
    if (!isClass && !isFunction(node)) continue;
    const parent = program.parentOf(node)!;
    const own = (node as { id?: Identifier }).id ?? undefined;
    const isAssigned =
      parent.type === "AssignmentPattern" ||
      (parent.type === "AssignmentExpression" && /^[&|?]*=$/.test(parent.operator));
    const target = parent.type === "VariableDeclarator" ? parent.id : isAssigned ? parent.left : undefined;
    const holder = target?.type === "Identifier" ? target : undefined;
    const isAlias =
      own && holder && new RegExp(`^_${program.nameOf(holder).replaceAll("$", "\\$")}\\d*$`).test(own.name);
    const source = isAlias ? holder : (own ?? holder);
    if (!source) continue;
    const name = nameFor(program, source);
    if (name === (own ?? source).name && (own || !isMoved(source))) continue;

    if (isClass) {
      const hasOwn = node.body.body.some((each) => "key" in each && each.static && program.textOf(each.key) === "name");
      if (!hasOwn) edits.out.appendLeft(startOf(node.body) + 1, ` static { ${naming("this", name)}; }`);
    } else if (parent.type === "Program") lines.push(`${naming(own!.name, name)};`);
    else if (!isOnlyCalled(program, holder ?? source)) {
      if (node.type === "FunctionDeclaration") edits.out.appendLeft(startOf(parent) + 1, `${naming(own!.name, name)};`);
      else edits.wrap(node, "Object.defineProperty(", `, "name", { value: ${JSON.stringify(name)} })`);
    }
  }
  return lines;
}

/** Whether `code` might look at `field` of `this`, or let other code do so. */
function mayObserve(program: SketchProgram, code: Node, field: string, plain: ReadonlySet<string>): boolean {
  return nodesIn(code).some((node) => {
    if (node.type === "ReturnStatement") return true;
    const parent = program.parentOf(node)!;
    if (node.type === "Super") return parent.type === "MemberExpression";
    if (node.type !== "ThisExpression") return false;
    if (parent.type !== "MemberExpression" || parent.computed) return true;
    const user = program.parentOf(parent)!;
    const name = program.textOf(parent.property);
    return name === field || !plain.has(name) || (user.type === "CallExpression" && user.callee === parent);
  });
}

/**
 * V8 boxes every number that is stored in a field which has once been undefined. So a field that is declared without
 * a value starts at 0 instead, where its constructor is sure to set it before anything could tell.
 */
export function startFieldsAsNumbers(edits: Edits): void {
  const { program } = edits;
  for (const { body } of program.nodes.filter((node): node is ClassBody => node.type === "ClassBody")) {
    const fields = body.filter(
      (each): each is PropertyDefinition => each.type === "PropertyDefinition" && !each.static && !each.computed,
    );
    const plain = new Set(fields.map(({ key }) => program.textOf(key)));
    const made = body.find(
      (each): each is MethodDefinition => each.type === "MethodDefinition" && each.kind === "constructor",
    );
    const values = fields.flatMap(({ value }) => (value && !isFunction(value) ? value : []));
    const statements = made?.value.body.body ?? [];
    for (const { key, value } of fields) {
      const name = program.textOf(key);
      const at = statements.findIndex((each) => program.textOf(each).startsWith(`this.${name} = `));
      const statement = statements[at];
      if (value || statement?.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
        continue;
      const { right } = statement.expression;
      const isObject = /^(?:New|Array|Object|ArrowFunction|Function)Expression$/.test(right.type);
      const before = [...values, ...made!.value.params, ...statements.slice(0, at), right];
      if (!isObject && !before.some((code) => mayObserve(program, code, name, plain)))
        edits.out.appendLeft(endOf(key), " = 0");
    }
  }
}
