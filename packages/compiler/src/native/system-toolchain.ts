/** The machine's own g++ or clang++, which builds a sketch as a shared library. */
import { join, resolve } from "node:path";
import type { BuildRequest } from "../build-request.ts";
import { runTool } from "../tool.ts";
import { sdkDirOf } from "./flags.ts";
import { readLibraries } from "./libraries.ts";
import { parseLinkerOutput } from "./link-errors.ts";
import { sanitizerFlags } from "./sanitizers.ts";
import { chooseCompiler, otherCompiler } from "./system-compiler.ts";
import { SYSTEM_LIBRARIES } from "./system-libraries.ts";
import type { Toolchain } from "./toolchain.ts";

const INSTALL = "It comes with a system library. Install it: sudo apt-get install";

export async function openSystemToolchain(request: BuildRequest, projectChoice?: string): Promise<Toolchain> {
  const compiler = await chooseCompiler(projectChoice);
  const sdkDir = sdkDirOf(request.installDir);
  const script = join(sdkDir, "core", "native", "sketch.ld");
  return {
    name: "native",
    compiler,
    sketchFlags: [],
    otherCompiler,
    run: runTool,
    readDebugInfo: (reader, { objects }, signal) =>
      runTool(["readelf", "--debug-dump=info", "--wide", ...objects], { signal, onLine: (line) => reader.take(line) }),
    linker: ({ project }, objects, flags) => ({
      // Every symbol is resolved as it loads, never later on the audio thread.
      command: [
        ...[...compiler.command, "-shared", "-pthread", "-Wl,-z,defs,-z,now,-z,noexecstack", "-T", script],
        ...[...objects, ...flags, ...(request.check ? [] : sanitizerFlags(compiler.family))],
        ...flags
          .filter((flag) => flag.startsWith("-L"))
          .flatMap((flag) => ["-Xlinker", `-rpath=${resolve(project.folder, flag.slice(2))}`]),
      ],
      suffix: ".so",
      inputs: [script],
      explain: (output) => parseLinkerOutput(output, project),
    }),
    artefact: { checked: request.check },
    whyMissing(header) {
      const needed = readLibraries(sdkDir)
        .flatMap(({ packages }) => packages)
        .find((each) => each.header === header);
      if (needed) return `${INSTALL} ${needed.debian} (or: luthier doctor --install).`;
      const system = SYSTEM_LIBRARIES.find((each) => each.header.test(header));
      return system && `${INSTALL} ${system.debian}.`;
    },
  };
}
