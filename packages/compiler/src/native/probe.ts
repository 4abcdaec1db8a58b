import { messageOf } from "@luthier/protocol";
import { runTool } from "../tool.ts";
import { sdkDirOf } from "./flags.ts";
import { readLibraries } from "./libraries.ts";
import { chooseCompiler, findCompiler } from "./system-compiler.ts";
import type { ToolchainRequirement } from "./toolchain.ts";

/** What C++ sketches need of this machine, and whether it is there. */
export async function probeSystemToolchain({ installDir }: { installDir: string }): Promise<ToolchainRequirement[]> {
  const compiler = await chooseCompiler().catch(messageOf);
  const usable = typeof compiler !== "string";
  const clang = await findCompiler("clang++");
  const requirements: ToolchainRequirement[] = [
    {
      name: "C++ compiler",
      found: usable,
      detail: usable ? compiler.version : compiler,
      debian: "g++",
      neededFor: "quicker C++ builds, check mode and system libraries",
    },
    {
      name: "clang++",
      found: clang !== undefined,
      detail: clang?.version ?? "not installed",
      debian: "clang",
      neededFor: "the rare Bela project that g++ refuses",
    },
  ];

  const libraries = readLibraries(sdkDirOf(installDir));
  const packages = new Map(
    libraries.flatMap((library) => library.packages).map(({ debian, header }) => [debian, header]),
  );
  for (const [debian, header] of packages) {
    const users = libraries.filter((library) => library.packages.some((each) => each.debian === debian));
    const { ok } = usable
      ? await runTool([...compiler.command, "-M", "-x", "c++", `-include${header}`, "/dev/null"])
      : { ok: false };
    requirements.push({
      name: debian,
      found: ok,
      detail: ok ? `<${header}>` : `<${header}> was not found`,
      debian,
      neededFor: `native C++ builds that use ${users.map(({ name }) => name).join(", ")}`,
    });
  }
  return requirements;
}
