import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import { atPlaces, type SketchLanguage } from "../../interfaces/language.ts";
import type { PlacedVariable } from "../../interfaces/variables.ts";
import { sampleWorkerStack } from "../worker-stack.ts";
import { placesInSketch } from "./places.ts";

function scriptVariables({ globals }: ScriptArtefact): PlacedVariable[] {
  return globals.flatMap(({ name, file = "", line, slot: kind }, index): PlacedVariable[] => {
    if (!kind) return [];
    return [
      { name, file, line, type: kind, kind: kind === "number" ? "real" : kind, offset: 8 * index, encoding: "float64" },
    ];
  });
}

export const ts: SketchLanguage<ScriptArtefact> = {
  host: async () => (await import("./index.ts")).loadScriptSketch,
  inspect: (artefact) => ({
    listVariables: async () => ({ variables: scriptVariables(artefact) }),
    placesIn: (stack) => placesInSketch(stack, artefact),
    // The compiled module reaches a variable in shared memory through an object.
    reword: (message) => message.replace(/\(0 , \$\$g\.([\w$]+)\)|\$\$g\./g, "$1"),
    async locate(problem, { workerId }, signal) {
      return atPlaces(problem, placesInSketch(await sampleWorkerStack(signal, (id) => id === workerId), artefact));
    },
  }),
};
