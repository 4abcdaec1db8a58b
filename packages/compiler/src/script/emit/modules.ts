/** Has each file know where it lies, and import what it asks for, as it would if Node had loaded it by itself. */
import type { Identifier, ImportDeclaration, Node } from "estree";
import { PACKAGE_PREFIX, RUNTIME_MODULE } from "../bundle.ts";
import { startOf } from "../program.ts";
import type { Edits } from "./edits.ts";

const quoted = (text: string): string => JSON.stringify(text);
const importedName = ({ type, ...specifier }: ImportDeclaration["specifiers"][number]): string | undefined => {
  if (type === "ImportNamespaceSpecifier") return undefined;
  const { imported } = specifier as { imported?: Identifier & { value?: string } };
  return imported ? (imported.value ?? imported.name) : "default";
};

export class Modules {
  /** For the top of the module. */
  readonly prologue: string[] = [];
  /** What stands in for each name that is imported from a package. */
  readonly imported = new Map<string, string>();
  private readonly earlyLoads: { turn: number; add(): void }[] = [];

  /** @param isEsm Whether the project's package.json makes its files ES modules. */
  constructor(
    private readonly edits: Edits,
    private readonly isEsm: boolean,
  ) {
    for (const node of edits.program.nodes) this.localise(node);
  }

  private fileAt(node: Node): string {
    return `$$files.at(${quoted(this.edits.program.placeOf(node)?.file ?? "render.ts")})`;
  }

  private load(source: Node, names: string[]): string {
    const file = this.edits.program.placeOf(source)?.file ?? "";
    const path = String((source as { value: string }).value).slice(PACKAGE_PREFIX.length);
    return `$$files.load(${quoted(path)}, ${JSON.stringify(names)}, ${this.isEsm || /\.m[jt]s$/.test(file)})`;
  }

  private localise(node: Node): void {
    const { edits } = this;
    const { program } = edits;
    if (node.type === "MetaProperty" && node.meta.name === "import") edits.replace(node, `${this.fileAt(node)}.meta`);
    if (node.type === "ImportExpression") {
      const { source } = node;
      const isPackage = source.type === "Literal" && String(source.value).startsWith(PACKAGE_PREFIX);
      if (isPackage) edits.replace(node, this.load(source, []));
      else if (source.type !== "Literal")
        edits.wrap(source, `$$files.locate(${JSON.stringify(program.placeOf(node) ?? { file: "render.ts" })}, `, ")");
    }
    if (node.type !== "Identifier" || program.variableOf(node)?.identifiers.includes(node)) return;
    const helper = program.helperName(node);
    if (helper === "__require") edits.replace(node, `${this.fileAt(node)}.require`);
    if (helper === "__toESM") edits.replace(node, "$$files.interop");
    const name = program.builtIn(node);
    if ((name === "__dirname" || name === "__filename") && program.isCommonJs(node))
      edits.redirect(node, `${this.fileAt(node)}.meta.${name.slice(2)}`);
  }

  /** The bundler leaves an import with the file that makes it, which runs only after all the others that it imports. */
  private loadInTurn(node: ImportDeclaration, runs: string): void {
    const { program, out } = this.edits;
    const { order } = program.bundle;
    const turn = order.indexOf(String(node.source.value));
    const next = program.ast.body.find(
      (each) => each === node || order.indexOf(program.placeOf(each)?.file ?? "") > turn,
    )!;
    if (turn < 0 || program.placeOf(next)?.file === program.placeOf(node)?.file) return;
    // A failure comes again at the import itself, which has a line.
    this.earlyLoads.push({
      turn,
      add: () => out.appendLeft(startOf(next), `if (${runs}) await ${this.load(node.source, [])}.catch(() => {});\n`),
    });
  }

  /** Once every import has been rewritten. */
  finish(): void {
    for (const { add } of this.earlyLoads.sort((a, b) => a.turn - b.turn)) add();
  }

  /** @param runs An expression that is false where this step is to be left out. */
  rewriteImport(node: ImportDeclaration, step: number, runs: string): void {
    const { edits } = this;
    const source = String(node.source.value);
    if (source === RUNTIME_MODULE) {
      // As constants, so that V8 inlines the calls with no check.
      for (const specifier of node.specifiers) {
        const name = importedName(specifier);
        this.prologue.push(`const ${specifier.local.name} = $$runtime${name === undefined ? "" : `.${name}`};`);
      }
      edits.replace(node, ";");
    }
    if (!source.startsWith(PACKAGE_PREFIX)) return;
    this.loadInTurn(node, runs);
    const names = node.specifiers.flatMap((specifier) => importedName(specifier) ?? []);
    edits.replace(node, `const $$package${step} = ${runs} ? await ${this.load(node.source, names)} : {};`);
    for (const specifier of node.specifiers) {
      const name = importedName(specifier);
      const text = `$$package${step}${name === undefined ? "" : /^[\w$]+$/.test(name) ? `.${name}` : `[${quoted(name)}]`}`;
      this.imported.set(specifier.local.name, text);
      for (const { identifier } of edits.program.topLevel(specifier.local)!.references)
        edits.redirect(identifier as Node, text);
    }
  }
}
