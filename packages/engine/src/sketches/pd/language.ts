import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import type { SketchLanguage } from "../../interfaces/language.ts";
import { missingObjects } from "./missing-objects.ts";

export const pd: SketchLanguage<PatchArtefact> = {
  host: async () => (await import("./index.ts")).loadPatchSketch,
  services: [missingObjects],
  inspect: () => ({
    activities: { rendering: "The patch", otherwise: "Loading the patch" },
    stuckHint: "an [until] that nothing stops",
    checkModeRemark: "Check mode does not look inside patches.",
    listVariables: async () => ({ variables: [], remark: "A patch has no variables. Use [print], or the scope." }),
  }),
};
