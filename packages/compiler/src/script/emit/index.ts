/** Rewrites a bundle into the module that the engine loads. The engine's script/module.ts is the other side. */
import remapping from "@jridgewell/remapping";
import type { Node } from "estree";
import type { Global } from "../globals.ts";
import type { Probe } from "../instrument.ts";
import { isFunction, type SketchProgram } from "../program.ts";
import type { Tasks } from "../tasks/index.ts";
import { restoreNames, startFieldsAsNumbers } from "./classes.ts";
import { Edits } from "./edits.ts";
import { Modules } from "./modules.ts";
import { slotOf, Variables } from "./variables.ts";

const ENTRY_POINTS = ["setup", "render", "cleanup", "Bela_userSettings"];

export interface Rewrite {
  globals: Global[];
  tasks: Tasks | undefined;
  probes: Probe[];
  /** Whether the project's package.json makes its files ES modules. */
  isEsm: boolean;
}

function shareArray(edits: Edits, site: Node): void {
  const { program } = edits;
  const isInChain = program.textOf(site).includes("?.") && program.parentOf(site)!.type === "MemberExpression";
  if (site.type === "NewExpression") edits.wrap(site.callee, "($$steps.shared(", "))");
  else if (site.type === "CallExpression" && !isInChain) edits.wrap(site, "$$steps.share(", ")");
}

/** The module's code, and a source map that leads back to the user's files. */
export function emit(
  program: SketchProgram,
  { globals, tasks, probes, isEsm }: Rewrite,
): { code: string; map: string } {
  const edits = new Edits(program);
  const { out } = edits;
  const modules = new Modules(edits, isEsm);
  const variables = new Variables(edits, globals);

  const stepOf = new Map(program.steps.map((step, index) => [step, index]));
  const runsOf = (step: Node): string | undefined => {
    const isWrapper =
      step.type === "VariableDeclarator" && /^(?:helper|commonjs|lazy)$/.test(program.roleOf(step) ?? "");
    return tasks && !isWrapper ? `$$steps.runs(${stepOf.get(step)})` : undefined;
  };
  for (const statement of program.ast.body) {
    const runs = runsOf(statement);
    if (statement.type === "VariableDeclaration") variables.rewrite(statement, runsOf);
    else if (statement.type === "ImportDeclaration")
      modules.rewriteImport(statement, stepOf.get(statement)!, runs ?? "true");
    else if (statement.type === "ExportNamedDeclaration" || statement.type === "ExportAllDeclaration")
      edits.replace(statement, ";");
    else if (runs && !isFunction(statement) && statement.type !== "EmptyStatement")
      edits.wrap(statement, `if (${runs}) { `, " }");
  }
  modules.finish();
  const slots = new Set(globals.flatMap(({ variable, entry }) => (entry.slot ? variable : [])));
  const names = restoreNames(edits, (declared) => {
    const variable = program.topLevel(declared);
    const { init } = (variable?.defs[0]?.node ?? {}) as { init?: Node };
    return variable !== undefined && (slots.has(variable) || (tasks !== undefined && init?.type === "ClassExpression"));
  });
  startFieldsAsNumbers(edits);
  for (const { node, method, site } of probes.toReversed()) edits.wrap(node, `$$check.${method}((`, `), ${site})`);
  for (const site of tasks?.sharedArrays ?? []) shareArray(edits, site);
  for (const call of tasks?.clones ?? []) edits.wrap(call, "$$steps.unshare(", ")");
  for (const node of program.nodes) {
    const isPlain = node.type !== "ThrowStatement" || /^new \w*Error\(/.test(program.textOf(node.argument));
    if (!isPlain) edits.wrap(node.argument, "$$sketch.origins.throwing((", "))");
  }
  const lifted = tasks?.lifted ?? [];
  const nameOf = (callback: Node): string => `$$callback${lifted.indexOf(callback)}`;
  edits.finish(lifted, nameOf);

  const textOf = (global: Global): string =>
    global.entry.slot
      ? slotOf(global, globals.indexOf(global))
      : (modules.imported.get(global.variable.name) ?? global.variable.name);
  const bindings = globals.map((global) => {
    const setter = variables.isMutable(global) ? `, set: ($$value) => { ${textOf(global)} = $$value; }` : "";
    return `{ get: () => ${textOf(global)}${setter} }`;
  });
  const prologue = [
    'const $$sketch = globalThis[Symbol.for("luthier.sketch")];',
    "const { runtime: $$runtime, slots: $$slots, steps: $$steps, files: $$files, checker: $$check } = $$sketch;",
    "const $$numbers = $$slots.numbers;",
    "let $$first;",
    ...variables.prologue,
    ...modules.prologue,
    ...names,
    `$$sketch.bind([${bindings.join(",\n")}], [${lifted.map((each) => `() => ${nameOf(each)}`).join(", ")}]);`,
  ];
  const entries = ENTRY_POINTS.flatMap((name) => {
    const global = globals.find(({ variable }) => variable === program.exports.get(name));
    return global ? `get ${name}() { return ${textOf(global)}; }` : [];
  });
  out.prepend(`${prologue.join("\n")}\n`).append(`\nexport default { ${entries.join(", ")} };\n`);

  const map = out.generateMap({ hires: "boundary", source: "sketch.js" }).toString();
  return { code: out.toString(), map: remapping([map, program.bundle.map], () => null).toString() };
}
