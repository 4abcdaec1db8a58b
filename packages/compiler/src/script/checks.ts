/** Mistakes that would otherwise show only when their line runs. */
import type { Diagnostic } from "@luthier/protocol";
import type { Identifier, Node } from "estree";
import { RUNTIME_MODULE, SCRIPT_ENTRY } from "./bundle.ts";
import type { Declarations } from "./declarations.ts";
import type { SketchProgram } from "./program.ts";
import type { RuntimeSurface } from "./runtime-surface.ts";

function missingRender(program: SketchProgram): Diagnostic[] {
  if (program.exports.has("render")) return [];
  const message = "The sketch exports no render function. Add: export function render(context: BelaContext): void { }";
  return [{ severity: "error", file: SCRIPT_ENTRY, line: 1, column: 1, message }];
}

/** A `setup` without `export` would silently never run. */
function unexportedEntries(program: SketchProgram): Diagnostic[] {
  return ["setup", "cleanup", "Bela_userSettings"].flatMap((name) => {
    const variable = program.moduleScope.set.get(name);
    const place = variable?.defs[0]?.type === "FunctionName" ? program.placeOf(variable.identifiers[0]!) : undefined;
    if (place?.file !== SCRIPT_ENTRY || program.exports.has(name) || variable!.references.length > 0) return [];
    return {
      severity: "warning",
      message: `${name} is not exported, so it never runs. Put export before it.`,
      ...place,
    };
  });
}

function unknownImports(program: SketchProgram, runtime: RuntimeSurface): Diagnostic[] {
  return program.ast.body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== RUNTIME_MODULE) return [];
    return statement.specifiers.flatMap((specifier): Diagnostic[] => {
      if (specifier.type === "ImportNamespaceSpecifier") return [];
      const name = specifier.type === "ImportSpecifier" ? (specifier.imported as Identifier).name : "default";
      if (runtime.names.has(name)) return [];
      const use = program.moduleScope.set.get(specifier.local.name)?.references[0]?.identifier as Node | undefined;
      const message = `luthier has no export named ${name}. Check its spelling against the sketch API.`;
      return [{ severity: "error", message, ...program.placeOf(use ?? specifier) }];
    });
  });
}

function undefinedNames(program: SketchProgram, runtime: RuntimeSurface, declarations: Declarations): Diagnostic[] {
  const unresolved = program.scopes.globalScope!.through.map(({ identifier }) => identifier as Identifier);
  const isProbe = (node: Node): boolean => {
    const parent = program.parentOf(node);
    return parent?.type === "UnaryExpression" && parent.operator === "typeof";
  };
  const reported = new Set(unresolved.filter(isProbe).map(({ name }) => name));
  return unresolved.flatMap((identifier) => {
    const { name } = identifier;
    const place = program.placeOf(identifier);
    if (name in globalThis || reported.has(name) || !place || !/^(?!.*node_modules).*\.m?ts$/.test(place.file))
      return [];
    // The bundler drops an import that only unreachable code uses.
    if (declarations.isImported(program.nameOf(identifier), place.file)) return [];
    reported.add(name);
    const remedy = runtime.names.has(name)
      ? 'Add it to the import from "luthier".'
      : "Check its spelling, or declare it.";
    return { severity: "error", message: `${name} is not defined. ${remedy}`, ...place };
  });
}

/** It is the object that is kept, and not the variable that it was put in. */
function replacedKeeps(program: SketchProgram): Diagnostic[] {
  return program.steps.flatMap((step) => {
    if (
      step.type !== "VariableDeclarator" ||
      step.init?.type !== "CallExpression" ||
      program.runtimeName(step.init.callee) !== "keep"
    )
      return [];
    const write = program.topLevel(step.id)?.references.find((each) => each.isWrite() && !each.init);
    if (!write) return [];
    const message =
      "This replaces an object that was given to keep, and the new one is not kept. Change the fields of the first instead.";
    return { severity: "warning", message, ...program.placeOf(write.identifier as Node) };
  });
}

/** `eval` finds a variable by its name, which the bundler changes where two files have the same. */
function renamedUnderEval(program: SketchProgram): Diagnostic[] {
  const place = program.directEval && program.placeOf(program.directEval);
  if (!place) return [];
  const own = program.moduleScope.variables.flatMap(({ identifiers: [each] }) =>
    program.placeOf(each!)?.file === place.file ? each! : [],
  );
  const renamed = own.find((each) => program.nameOf(each) !== each.name);
  if (!renamed) return [];
  const message = `This eval cannot reach ${program.nameOf(renamed)}, because another file has the same name at its top level. Rename one of them.`;
  return [{ severity: "warning", message, ...place }];
}

export function checkProgram(
  program: SketchProgram,
  runtime: RuntimeSurface,
  declarations: Declarations,
): Diagnostic[] {
  return [
    ...missingRender(program),
    ...unexportedEntries(program),
    ...unknownImports(program, runtime),
    ...undefinedNames(program, runtime, declarations),
    ...replacedKeeps(program),
    ...renamedUnderEval(program),
  ];
}
