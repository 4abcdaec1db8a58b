import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, MODULE_MEMORY_BYTES } from "@luthier/protocol";
import { parseLinkerOutput } from "../native/link-errors.ts";
import type { LinkContext } from "../native/toolchain.ts";
import type { PortableTools } from "./provide.ts";
import { NO_SYSTEM_LIBRARIES, whyMissing } from "./refusals.ts";
import { TARGET } from "./target.ts";

/** The audio thread's. It comes first in memory, so that running out of it is a crash and damages nothing. */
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

/** Puts lld's complaints in the words of GNU's linker, which link-errors.ts reads. */
function inGnuWords(output: string): string {
  return output
    .replace(/^.*?error: (.*): undefined symbol: (.+)$/gm, "$1:(.text): undefined reference to `$2'")
    .replace(
      /^.*duplicate symbol: (.+)\n>>> defined in (.+)\n>>> defined in (.+)$/gm,
      "$3:(.text): multiple definition of `$1'; $2:(.text): first defined here",
    )
    .replace(/unable to find library -l/g, "cannot find -l");
}

export function explainLink(output: string, { project }: LinkContext): Diagnostic[] {
  return parseLinkerOutput(inGnuWords(output), project).map((diagnostic) => {
    const [, symbol = ""] = /^'(.+)' is used but never defined/.exec(diagnostic.message) ?? [];
    const [library] = /^The library \S+/.exec(diagnostic.message) ?? [];
    if (library) return { ...diagnostic, message: `${library} cannot be linked. ${NO_SYSTEM_LIBRARIES}` };
    const reason = whyMissing(symbol);
    return reason ? { ...diagnostic, message: `'${symbol}' is not available. ${reason}` } : diagnostic;
  });
}

/** What is wrong with a module that the linker has accepted. */
export function vetModule(path: string, output: string, context: LinkContext): Diagnostic[] {
  const names = new Set(WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(path))).map(({ name }) => name));
  const hasMain = names.has("__main_argc_argv") || names.has("__original_main");
  const missing = ["render", "setup"]
    .filter((name) => !hasMain && !names.has(name))
    .map((name) => `luthier: missing ${name}`);
  if (missing.length > 0) return parseLinkerOutput(missing.join("\n"), context.project);
  // A processor lets such a call through, but WebAssembly crashes at it.
  return [
    ...output.matchAll(/function signature mismatch: (.+)\n>>> defined as .* in (.+)\n>>> defined as .* in (.+)/g),
  ].map(([, name, first, second]): Diagnostic => {
    const file = [first!, second!].find((each) => context.project.code.has(each));
    const message = `'${name}' is declared with one type in ${first} and with another in ${second}, so calling it would crash. Make them agree.`;
    return { severity: "warning", file, message };
  });
}
