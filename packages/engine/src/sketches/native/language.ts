import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { withStack } from "@luthier/protocol/sketch-report";
import type { SketchLanguage } from "../../interfaces/language.ts";
import { interruptSketch, sampleStack } from "./stack.ts";
import { nativeVariables } from "./variables.ts";

export const cpp: SketchLanguage<NativeArtefact> = {
  host: async () => (await import("./index.ts")).loadNativeSketch,
  inspect: ({ path }) => ({
    nativeThreads: { interrupt: interruptSketch },
    listVariables: () => nativeVariables(path),
    locate: async (problem, { threadId, isCleaningUp }, signal) =>
      isCleaningUp ? [problem] : withStack(problem, await sampleStack(path, threadId, signal)),
  }),
};
