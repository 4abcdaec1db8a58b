/** clang as WebAssembly, which builds a sketch as WebAssembly too, and needs nothing but Node. */
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { UserError } from "@luthier/protocol";
import { readModuleDebugInfo } from "@luthier/protocol/module-debug-info";
import type { BuildRequest } from "../build-request.ts";
import { sdkDirOf } from "../native/flags.ts";
import { SYSTEM_LIBRARIES } from "../native/system-libraries.ts";
import type { Toolchain } from "../native/toolchain.ts";
import { explainLink, finishModule, linkCommand } from "./link.ts";
import { LlvmPool } from "./llvm-pool.ts";
import { CLANG, providePortableTools } from "./provide.ts";
import { NO_CHECK_MODE, NO_SYSTEM_LIBRARIES, whyMissing } from "./refusals.ts";
import { TARGET_FLAGS } from "./target.ts";

const pools = new Map<string, LlvmPool>();

export async function openPortableToolchain(request: BuildRequest): Promise<Toolchain> {
  if (request.check) throw new UserError(NO_CHECK_MODE);
  const tools = await providePortableTools(request);
  const entry = join(request.installDir, "dist", "llvm.js");
  const pool = pools.get(tools.llvm) ?? new LlvmPool(entry, tools.llvm, request.watching === true);
  pools.set(tools.llvm, pool);
  const flags = [
    ...[...TARGET_FLAGS, `--sysroot=${tools.sysroot}`, `-resource-dir=${tools.resources}`],
    ...[`-isystem${join(sdkDirOf(request.installDir), "portable", "include")}`, "-mllvm", "-wasm-enable-sjlj"],
    ...["SIGNAL", "GETPID", "PROCESS_CLOCKS", "MMAN"].map((part) => `-D_WASI_EMULATED_${part}`),
  ];
  return {
    name: "portable",
    compiler: { command: ["clang++"], family: "clang", version: `${CLANG.version} ${basename(tools.sysroot)}`, flags },
    sketchFlags: [
      // Address 0 is memory like any other in WebAssembly.
      "-fsanitize=null",
      "-fsanitize-minimal-runtime",
      "-fno-sanitize-recover=null",
      ...["-fno-sanitize-merge", "-mllvm", "-enable-tail-merge=false"],
      // For the Watch panel.
      "-fkeep-persistent-storage-variables",
      // A call through such a cast crashes.
      "-Wcast-function-type-strict",
      // Or a function could make an array of any length without moving the stack pointer, which is what is guarded.
      ...["-Xclang", "-disable-red-zone"],
      "-Werror=frame-larger-than",
      "-Wframe-larger-than=3000000",
    ],
    otherCompiler: async () => undefined,
    run: (command, options) => pool.run(command, options),
    readDebugInfo: async (reader, { linked }) => readModuleDebugInfo(await readFile(linked), reader),
    linker: (context, objects, linkFlags) => ({
      command: linkCommand(tools, objects, linkFlags),
      suffix: ".wasm",
      inputs: [],
      explain: (output) => explainLink(output, context),
      finish: (path, output) => finishModule(path, output, context),
    }),
    artefact: { llvm: [entry, tools.llvm] },
    whyMissing: (name) =>
      whyMissing(name) ?? (SYSTEM_LIBRARIES.some(({ header }) => header.test(name)) ? NO_SYSTEM_LIBRARIES : undefined),
  };
}
