import { UserError } from "@luthier/protocol";
import { runTool } from "../tool.ts";
import { linuxFlags } from "./flags.ts";
import type { Compiler } from "./toolchain.ts";

/** The SDK's native half is written for Linux's kernel, and needs the engine to use that too. */
export const runsNativeCode = (): boolean => process.platform === "linux" && process.env.LUTHIER_SYSTEM !== "plain";

/** Only what was found is remembered, so that a compiler installed while the IDE runs is picked up. */
const found = new Map<string, Compiler>();

export async function findCompiler(name: string): Promise<Compiler | undefined> {
  const known = found.get(name);
  if (known) return known;
  const command = name.trim().split(/\s+/);
  const { ok, output } = await runTool([...command, "--version"]);
  if (!ok) return undefined;
  const family = /clang/.test(output) ? "clang" : "gcc";
  const compiler: Compiler = { command, family, version: output.split("\n")[0]!, flags: linuxFlags(family) };
  found.set(name, compiler);
  return compiler;
}

/** The compiler of the other family, for code that the first refuses. */
export function otherCompiler({ family }: Compiler): Promise<Compiler | undefined> {
  return findCompiler(family === "gcc" ? "clang++" : "g++");
}

/** The project's choice if it is installed, else `CXX`, else g++ or clang++. Throws a `UserError` when there is none. */
export async function chooseCompiler(projectChoice?: string): Promise<Compiler> {
  const { CXX } = process.env;
  for (const name of [projectChoice, ...(CXX ? [CXX] : ["g++", "clang++"])]) {
    const compiler = name && (await findCompiler(name));
    if (compiler) return compiler;
  }
  const problem = CXX
    ? `The C++ compiler "${CXX}", which CXX names, does not run. Unset CXX, or install`
    : "No C++ compiler was found. Install";
  throw new UserError(`${problem} g++ or clang++: sudo apt-get install g++ (or: luthier doctor --install).`);
}

/** A compiler that `CXX` names counts even if it does not run, so that the mistake is reported. */
export async function hasSystemCompiler(projectChoice?: string): Promise<boolean> {
  if (!runsNativeCode()) return false;
  return Boolean(process.env.CXX) || chooseCompiler(projectChoice).then(Boolean, () => false);
}
