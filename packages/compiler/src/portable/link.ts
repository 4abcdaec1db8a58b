import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, MODULE_MEMORY_BYTES } from "@luthier/protocol";
import { definedTwice, linkFailure, missingCallback, missingLibrary, undefinedSymbol } from "../native/link-errors.ts";
import type { LinkContext } from "../native/toolchain.ts";
import type { PortableTools } from "./provide.ts";
import { NO_SYSTEM_LIBRARIES, whyMissing } from "./refusals.ts";
import { guardStacks } from "./stack-guard.ts";
import { TARGET } from "./target.ts";

/** The audio thread's, which comes first in memory. */
const STACK_BYTES = 4 << 20;
const LIBRARIES = [
  ...["c++", "c++abi", "unwind", "c-printscan-long-double", "c", "setjmp"],
  ...["wasi-emulated-signal", "wasi-emulated-getpid", "wasi-emulated-process-clocks"],
];
/** Exported only so that their absence can be seen. */
const ENTRIES = ["setup", "render", "__main_argc_argv", "__original_main"];
/** What is part of the sysroot, or means nothing to it. */
const BUILT_IN = /^-(?:pthread|l(?:stdc\+\+|dl|atomic))$/;

/** From the flags of a compiler's driver to the linker's own. */
const forLinker = (flags: string[]): string[] =>
  flags
    .filter((flag) => !BUILT_IN.test(flag))
    .flatMap((flag) => (flag.startsWith("-Wl,") ? flag.split(",").slice(1) : flag));

/** For a module whose threads share one memory, which the engine gives it. */
export function linkCommand({ sysroot, builtins }: PortableTools, objects: string[], flags: string[]): string[] {
  return [
    ...["wasm-ld", "--no-entry", "--import-memory", "--shared-memory", "--stack-first"],
    ...[
      "-z",
      `stack-size=${STACK_BYTES}`,
      `--initial-memory=${MODULE_MEMORY_BYTES}`,
      `--max-memory=${MODULE_MEMORY_BYTES}`,
    ],
    ...[...ENTRIES.map((name) => `--export-if-defined=${name}`), `-L${join(sysroot, "lib", TARGET)}`],
    ...[...objects, ...forLinker(flags), ...LIBRARIES.map((name) => `-l${name}`), builtins],
  ];
}

export function explainLink(output: string, { project }: LinkContext): Diagnostic[] {
  const each = (pattern: RegExp, describe: (...parts: string[]) => Diagnostic): Diagnostic[] =>
    [...output.matchAll(pattern)].map(([, ...parts]) => describe(...parts));
  const problems = [
    ...each(/unable to find library -l(\S+)/g, (name) =>
      missingLibrary(name, `cannot be linked. ${NO_SYSTEM_LIBRARIES}`),
    ),
    ...each(/error: (.*): undefined symbol: (.+)/g, (user, name) =>
      undefinedSymbol(name, user, project, whyMissing(name)),
    ),
    ...each(/duplicate symbol: (.+)\n>>> defined in (.+)\n>>> defined in (.+)/g, (name, first, second) =>
      definedTwice(name, [first, second], project),
    ),
  ];
  return linkFailure(problems, output);
}

/** Guards the stacks of a module that the linker has accepted, and gives what is wrong with it. */
export function finishModule(path: string, output: string, context: LinkContext): Diagnostic[] {
  const bytes = readFileSync(path);
  const module = new WebAssembly.Module(bytes);
  const names = new Set(WebAssembly.Module.exports(module).map(({ name }) => name));
  const hasMain = names.has("__main_argc_argv") || names.has("__original_main");
  const missing = ["render", "setup"].filter((name) => !hasMain && !names.has(name));
  if (missing.length > 0) return missing.map((name) => missingCallback(name, context.project));
  guardStacks(bytes, module);
  writeFileSync(path, bytes);
  // A processor lets such a call through, but WebAssembly crashes at it.
  return [
    ...output.matchAll(/function signature mismatch: (.+)\n>>> defined as .* in (.+)\n>>> defined as .* in (.+)/g),
  ].map(([, name, first, second]): Diagnostic => {
    const file = [first!, second!].find((each) => context.project.code.has(each));
    const message = `'${name}' is declared with one type in ${first} and with another in ${second}, so calling it would crash. Make them agree.`;
    return { severity: "warning", file, message };
  });
}
