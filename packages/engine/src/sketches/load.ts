import type { Artefact } from "@luthier/protocol";
import type { Sketch, SketchEnvironment } from "../interfaces/sketch.ts";
import { loadNativeSketch } from "./native/index.ts";
import { loadPatchSketch } from "./pd/index.ts";
import { loadScriptSketch } from "./script/index.ts";

export function loadSketch(artefact: Artefact, environment: SketchEnvironment): Promise<Sketch> {
  switch (artefact.language) {
    case "ts":
      return loadScriptSketch(artefact, environment);
    case "pd":
      return loadPatchSketch(artefact, environment);
    case "cpp":
      return loadNativeSketch(artefact, environment);
  }
}
