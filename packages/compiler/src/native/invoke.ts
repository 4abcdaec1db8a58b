import { existsSync, readFileSync, rmSync } from "node:fs";
import type { BuildContext } from "./build-context.ts";
import { hasErrors, parseCompilerOutput, parseDependencies } from "./diagnostics.ts";
import { reportingFlags } from "./flags.ts";
import type { Outcome } from "./repairs.ts";
import type { Compiler } from "./toolchain.ts";

/** As g++ and clang say it of their helpers, and `runTool` of themselves. */
const KILLED =
  /(?:Killed|Terminated) signal terminated program|unable to execute command: Killed|ended by SIG(?:KILL|TERM)$/m;

export interface Invocation {
  compiler: Compiler;
  flags: string[];
  /** The value of `-x`. */
  language: string;
  source: string;
  output: string;
  cwd: string;
  background?: boolean;
}

/** Runs the compiler once. A failure always has an error among its diagnostics. */
export async function invokeCompiler(
  { cache, request, toolchain }: BuildContext,
  invocation: Invocation,
): Promise<Outcome> {
  const { compiler, flags, language, source, output, cwd, background } = invocation;
  const ruleFile = cache.temporary(".d");
  // Debugging information names files relative to the project, wherever that is.
  const relativePaths = compiler.family === "gcc" ? `-fdebug-prefix-map=${cwd}=.` : "-fdebug-compilation-dir=.";
  const command = [
    ...[...compiler.command, ...flags, ...reportingFlags(compiler.family), relativePaths, "-pipe"],
    ...["-MD", "-MT", "output", "-MF", ruleFile, "-x", language, "-c", source, "-o", output],
  ];
  try {
    const { ok, output: text } = await toolchain.run(command, {
      cwd,
      background,
      signal: background ? undefined : request.signal,
    });
    if (!ok && KILLED.test(text)) {
      const message = `The compiler was killed while building ${source}, by another program or for lack of memory. Run again.`;
      return { ok, diagnostics: [{ severity: "error", message }], inputs: [] };
    }
    const diagnostics = parseCompilerOutput(text);
    if (!ok && !hasErrors(diagnostics)) {
      diagnostics.push({
        severity: "error",
        message: `${compiler.command[0]} failed on ${source}: ${text.trim().slice(0, 2000)}`,
      });
    }
    return { ok, diagnostics, inputs: existsSync(ruleFile) ? parseDependencies(readFileSync(ruleFile, "utf8")) : [] };
  } finally {
    rmSync(ruleFile, { force: true });
  }
}
