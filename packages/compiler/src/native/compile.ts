/** From one source file to one object, through the cache. */
import { rmSync } from "node:fs";
import type { Diagnostic } from "@luthier/protocol";
import type { BuildContext } from "./build-context.ts";
import { keyOf } from "./cache.ts";
import { forAuthor, isInProject } from "./diagnostics.ts";
import { checkFlags, languageOf, sdkFlags, sketchFlags, variableFlags } from "./flags.ts";
import { invokeCompiler } from "./invoke.ts";
import type { Library } from "./libraries.ts";
import { isInside } from "./paths.ts";
import { Preamble } from "./preamble.ts";
import { mirrorProject } from "./project-sources.ts";
import { type Attempt, nextAttempt, type Outcome } from "./repairs.ts";
import { sanitizerFlags } from "./sanitizers.ts";
import type { Compiler } from "./toolchain.ts";
import { keepAbsWarnings } from "./whole-abs.ts";

export interface CompiledUnit {
  source: string;
  /** The object; absent when the compiler failed. */
  path?: string;
  /** Whether the compiler had to run. */
  fresh: boolean;
  inputs: string[];
  diagnostics: Diagnostic[];
}

const MAX_ATTEMPTS = 8;

function flagsFor({ sdkDir, options, request, toolchain }: BuildContext, compiler: Compiler, unit: string): string[] {
  const { family } = compiler;
  const language = languageOf(unit);
  return sketchFlags(compiler, sdkDir, language, [
    ...toolchain.sketchFlags,
    ...variableFlags(family),
    ...(language === "c++" ? options.cppFlags : options.cFlags),
    ...(request.check ? checkFlags(family) : sanitizerFlags(family)),
  ]);
}

export function preambleOf(context: BuildContext, unit: string): Preamble | undefined {
  const flags = flagsFor(context, context.toolchain.compiler, unit);
  const usable = languageOf(unit) === "c++" && !flags.some((flag) => flag.startsWith("-include"));
  return usable ? new Preamble(context, unit, flags) : undefined;
}

async function tryAttempt(context: BuildContext, unit: string, attempt: Attempt, output: string): Promise<Outcome> {
  const { project, cache } = context;
  const { compiler, rewritten } = attempt;
  const mirrored = rewritten.size > 0 || [...project.code.values()].some((file) => file.needsRecoding);
  const cwd = mirrored ? cache.temporary("") : project.folder;
  try {
    if (mirrored) mirrorProject(project, cwd, rewritten);
    const flags = [...flagsFor(context, compiler, unit), ...attempt.flags];
    // The "./" keeps a name that starts with a dash from being a flag.
    return await invokeCompiler(context, {
      compiler,
      flags,
      language: languageOf(unit),
      source: `./${unit}`,
      output,
      cwd,
    });
  } finally {
    if (mirrored) rmSync(cwd, { recursive: true, force: true });
  }
}

async function tryWithPreamble(context: BuildContext, unit: string, plain: Attempt, output: string): Promise<Outcome> {
  const preamble = preambleOf(context, unit);
  const ready = preamble?.find();
  if (ready) {
    const outcome = await tryAttempt(context, unit, { ...plain, flags: [ready.flag] }, output);
    const firstError = outcome.diagnostics.find(({ severity }) => severity === "error");
    if (
      !firstError ||
      (isInProject(firstError) && !/internal compiler error|PCH|precompiled/.test(firstError.message))
    ) {
      const inputs = [...new Set([...outcome.inputs, ...ready.inputs])].filter(
        (input) => !isInside(context.cache.folder, input),
      );
      return { ...outcome, inputs };
    }
    preamble?.discard();
  }
  return tryAttempt(context, unit, plain, output);
}

async function compileWithRepairs(context: BuildContext, unit: string, output: string): Promise<Outcome> {
  let attempt: Attempt = { compiler: context.toolchain.compiler, flags: [], rewritten: new Map(), switched: false };
  let outcome = await tryWithPreamble(context, unit, attempt, output);
  let usual = { attempt, outcome };
  for (let count = 1; count < MAX_ATTEMPTS && languageOf(unit) !== "assembler-with-cpp"; count++) {
    const next = await nextAttempt(attempt, outcome, context);
    if (!next) break;
    attempt = next;
    outcome = await tryAttempt(context, unit, attempt, output);
    if (!attempt.switched) usual = { attempt, outcome };
  }
  if (outcome.ok) return outcome;
  // When the other compiler did no better, the usual one has the last word.
  return usual.outcome.ok ? tryAttempt(context, unit, usual.attempt, output) : usual.outcome;
}

async function cachedCompile(
  { cache, project }: BuildContext,
  { source, key, suffix }: { source: string; key: string; suffix: string },
  compile: (output: string) => Promise<Outcome>,
): Promise<CompiledUnit> {
  const found = cache.find(key);
  if (found) return { source, fresh: false, ...found };
  const path = cache.temporary(".o");
  try {
    const { ok, inputs, diagnostics: all } = await compile(path);
    // The assembler knows only its own input, which the author never sees.
    const placed = all.map((each) =>
      /^[<{]/.test(each.file ?? "") ? { ...each, file: source, line: 1, column: 1 } : each,
    );
    const diagnostics = keepAbsWarnings(forAuthor(placed), project);
    return {
      source,
      fresh: true,
      ...(ok ? cache.store(key, suffix, { path, inputs, diagnostics }) : { inputs, diagnostics }),
    };
  } finally {
    rmSync(path, { force: true });
  }
}

export function compileSketchUnit(context: BuildContext, source: string): Promise<CompiledUnit> {
  const { cache, headerNames } = context;
  const { compiler } = context.toolchain;
  const key = keyOf("sketch", compiler, flagsFor(context, compiler, source), headerNames, source, cache.digest(source));
  // core/native/sketch.ld knows a sketch's objects by this suffix.
  return cachedCompile(context, { source, key, suffix: ".sketch.o" }, (output) => {
    context.announce(`Compiling ${source}`);
    return compileWithRepairs(context, source, output);
  });
}

export function compileLibraryUnit(context: BuildContext, library: Library, source: string): Promise<CompiledUnit> {
  const { cache, sdkDir, request } = context;
  const { compiler } = context.toolchain;
  const language = languageOf(source);
  const flags = [
    ...sdkFlags(compiler, sdkDir, language),
    ...library.compileFlags,
    ...(request.check ? [] : sanitizerFlags(compiler.family)),
  ];
  const key = keyOf("sdk", compiler, flags, source, cache.digest(source));
  return cachedCompile(context, { source, key, suffix: ".o" }, (output) => {
    context.announce(`Building the SDK's ${library.name}, which is needed only once`);
    return invokeCompiler(context, { compiler, flags, language, source, output, cwd: cache.folder });
  });
}
