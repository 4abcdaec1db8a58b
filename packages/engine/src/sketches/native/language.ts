import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { withStack } from "@luthier/protocol/sketch-report";
import type { BuildInspector, SketchLanguage } from "../../interfaces/language.ts";
import { isModule, type ModuleArtefact, sampleModuleStack } from "./module-stack.ts";
import { interruptSketch, sampleStack } from "./stack.ts";
import { listVariables } from "./variables.ts";

const inspectLibrary = ({ path }: NativeArtefact): BuildInspector => ({
  nativeThreads: { interrupt: interruptSketch },
  listVariables: () =>
    listVariables(["readelf", "--debug-dump=info", "--wide", path], "Check that the binutils package is installed."),
  locate: async (problem, { threadId, isCleaningUp }, signal) =>
    isCleaningUp ? [problem] : withStack(problem, await sampleStack(path, threadId, signal)),
});

const inspectModule = (artefact: ModuleArtefact): BuildInspector => ({
  listVariables: () =>
    listVariables(
      [process.execPath, ...artefact.llvm, "dwarfdump", "--debug-info", artefact.path],
      "Run the project again.",
    ),
  locate: async (problem, { workerId }, signal) =>
    withStack(problem, await sampleModuleStack(artefact, workerId, signal)),
});

export const cpp: SketchLanguage<NativeArtefact> = {
  host: async () => (await import("./index.ts")).loadNativeSketch,
  inspect: (artefact) => (isModule(artefact) ? inspectModule(artefact) : inspectLibrary(artefact)),
};
