import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { withStack } from "@luthier/protocol/sketch-report";
import type { BuildInspector, SketchLanguage } from "../../interfaces/language.ts";
import { isModule, type ModuleArtefact, sampleModuleStack } from "./module-stack.ts";
import { interruptSketch, sampleStack } from "./stack.ts";
import { libraryVariables, moduleVariables } from "./variables.ts";

const inspectLibrary = ({ path }: NativeArtefact): BuildInspector => ({
  nativeThreads: { interrupt: interruptSketch },
  listVariables: () => libraryVariables(path),
  locate: async (problem, { threadId, isCleaningUp }, signal) =>
    isCleaningUp ? [problem] : withStack(problem, await sampleStack(path, threadId, signal)),
});

const inspectModule = (artefact: ModuleArtefact): BuildInspector => ({
  listVariables: () => moduleVariables(artefact.path),
  locate: async (problem, { workerId }, signal) =>
    withStack(problem, await sampleModuleStack(artefact, workerId, signal)),
});

export const cpp: SketchLanguage<NativeArtefact> = {
  host: async () => (await import("./index.ts")).loadNativeSketch,
  inspect: (artefact) => (isModule(artefact) ? inspectModule(artefact) : inspectLibrary(artefact)),
};
