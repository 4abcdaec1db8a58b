import { parse } from "@babel/parser";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Diagnostic } from "@luthier/protocol";
import { analyze, type Reference, type Scope, type ScopeManager, type Variable } from "eslint-scope";
import type { Identifier, Node, Program, VariableDeclarator } from "estree";
import { walk } from "estree-walker";
import { type Bundle, RUNTIME_MODULE } from "./bundle.ts";

export type Place = Required<Pick<Diagnostic, "file" | "line" | "column">>;

export const startOf = (node: Node): number => node.range![0];
export const endOf = (node: Node): number => node.range![1];
export const contains = (outer: Node, inner: Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

export function isFunction(node: Node | null | undefined): boolean {
  return (
    node?.type === "FunctionDeclaration" ||
    node?.type === "FunctionExpression" ||
    node?.type === "ArrowFunctionExpression"
  );
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is Node => typeof (child as Node | null)?.type === "string");
}

/** `root` and every node under it, parents first. */
export function nodesIn(root: Node): Node[] {
  const found: Node[] = [];
  walk(root, { enter: (node) => void found.push(node) });
  return found;
}

/** The functions that the bundler adds. It numbers one whose name the sketch has taken. */
const BUNDLER_HELPER =
  /^(__(?:create|def(?:Prop|Props|NormalProp)|get(?:OwnProp\w+?|ProtoOf)|hasOwnProp|require|esm|commonJS|export|copyProps|reExport|toESM|toCommonJS|glob|knownSymbol|typeError|using|callDispose|decorat\w+?|runInitializers|publicField|private\w+?|accessCheck|name))\d*$/;

/** A bundle, parsed, with its scopes resolved and a way back to the user's lines. */
export class SketchProgram {
  readonly ast: Program;
  readonly scopes: ScopeManager;
  readonly moduleScope: Scope;
  /** Every node, parents first. */
  readonly nodes: Node[] = [];
  /** What the top level does, in order: each statement, but a declaration of variables one variable at a time. */
  readonly steps: Node[];
  /** A call of `eval`, outside CommonJS, that can name any top-level variable. */
  readonly directEval: Node | undefined;
  /** The sketch's exports, by exported name. */
  readonly exports = new Map<string, Variable>();
  private readonly parents = new Map<Node, Node | null>();
  private readonly references = new Map<Node, Reference>();
  private readonly declared = new Map<Node, Variable>();
  private readonly map: TraceMap;

  constructor(readonly bundle: Bundle) {
    const file = parse(bundle.code, {
      sourceType: "module",
      ranges: true,
      attachComment: false,
      plugins: [["estree", { classFeatures: true }]],
    });
    this.ast = file.program as unknown as Program;
    this.scopes = analyze(this.ast, { ecmaVersion: 2024, sourceType: "module", ignoreEval: true });
    this.moduleScope = this.scopes.scopes.find(({ type }) => type === "module")!;
    this.map = new TraceMap(bundle.map);
    walk(this.ast, {
      enter: (node, parent) => {
        this.nodes.push(node);
        this.parents.set(node, parent);
      },
    });
    for (const scope of this.scopes.scopes) {
      for (const reference of scope.references) this.references.set(reference.identifier as Node, reference);
      for (const variable of scope.variables)
        for (const each of variable.identifiers) this.declared.set(each, variable);
    }
    this.steps = this.ast.body.flatMap((each): Node[] =>
      each.type === "VariableDeclaration" ? each.declarations : [each],
    );
    this.directEval = this.nodes.find(
      (node) => node.type === "CallExpression" && this.builtIn(node.callee) === "eval" && !this.isCommonJs(node),
    );
    for (const statement of this.ast.body) {
      if (statement.type !== "ExportNamedDeclaration") continue;
      for (const { local, exported } of statement.specifiers) {
        const variable = this.topLevel(local);
        if (variable && exported.type === "Identifier") this.exports.set(exported.name, variable);
      }
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node) ?? undefined;
  }

  /** `node`, and then all that it lies in. */
  ancestry(node: Node): Node[] {
    const parent = this.parentOf(node);
    return parent ? [node, ...this.ancestry(parent)] : [node];
  }

  /** The function that `node` is or lies in; or else the whole program. */
  functionAround(node: Node): Node {
    return this.ancestry(node).find(isFunction) ?? this.ast;
  }

  /** The variable that `node` uses or declares, if it does. */
  variableOf(node: Node): Variable | undefined {
    return this.references.get(node)?.resolved ?? this.declared.get(node);
  }

  /** The bundler's name for the function of its own that `node` names, if it does. */
  helperName(node: Node): string | undefined {
    const variable = this.topLevel(node);
    const name = variable && BUNDLER_HELPER.exec(variable.name)?.[1];
    return name && !this.placeOf(variable.identifiers[0]!) ? name : undefined;
  }

  /** What a top-level declaration is, where it is not the sketch's own code: "lazy" holds a module that `import()` runs. */
  roleOf({ id, init }: VariableDeclarator): "helper" | "commonjs" | "lazy" | "json" | undefined {
    if (!this.topLevel(id)) return undefined;
    if (this.helperName(id)) return "helper";
    const wrapper = init?.type === "CallExpression" ? this.helperName(init.callee) : undefined;
    if (wrapper === "__commonJS" || wrapper === "__esm") return wrapper === "__esm" ? "lazy" : "commonjs";
    const isNested = init?.type === "ObjectExpression" || init?.type === "ArrayExpression";
    return isNested && this.placeOf(init)?.file.endsWith(".json") ? "json" : undefined;
  }

  isCommonJs(node: Node): boolean {
    const step = this.ancestry(node).at(-3);
    return step?.type === "VariableDeclarator" && this.roleOf(step) === "commonjs";
  }

  /** The top-level variable that `node` names, if it does. */
  topLevel(node: Node): Variable | undefined {
    const variable = this.variableOf(node);
    return variable?.scope === this.moduleScope ? variable : undefined;
  }

  /** The name of the language's own global that `node` is, such as "Math". */
  builtIn(node: Node): string | undefined {
    return this.references.get(node)?.resolved === null ? (node as Identifier).name : undefined;
  }

  /** The name of the export of `luthier` that `node` is, imported by name or through a namespace. */
  runtimeName(node: Node): string | undefined {
    const target = node.type === "MemberExpression" ? node.object : node;
    const definition = this.topLevel(target)?.defs[0];
    if (definition?.type !== "ImportBinding" || definition.parent.source.value !== RUNTIME_MODULE) return undefined;
    const specifier = definition.node;
    if (specifier.type === "ImportSpecifier")
      return target === node ? (specifier.imported as Identifier).name : undefined;
    return node.type === "MemberExpression" && !node.computed ? (node.property as Identifier).name : undefined;
  }

  /** The references made anywhere inside `node`. */
  referencesIn(node: Node): Reference[] {
    return nodesIn(node).flatMap((inner) => this.references.get(inner) ?? []);
  }

  textOf(node: Node): string {
    return this.bundle.code.slice(startOf(node), endOf(node));
  }

  /** What the source calls an identifier, which the bundler may have renamed. */
  nameOf(node: Identifier): string {
    return originalPositionFor(this.map, node.loc!.start).name ?? node.name;
  }

  /** Undefined for code that the bundler added. */
  placeOf(node: Node): Place | undefined {
    const { source, line, column } = originalPositionFor(this.map, node.loc!.start);
    return source === null ? undefined : { file: source, line, column: column + 1 };
  }
}

/** Whether anything but its declaration assigns to a variable. */
export function isReassigned(variable: Variable): boolean {
  return variable.defs.length > 1 || variable.references.some((reference) => reference.isWrite() && !reference.init);
}
