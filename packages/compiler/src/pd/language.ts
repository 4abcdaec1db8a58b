import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { MAIN_PATCH } from "@luthier/protocol/languages/pd/patch";
import type { BuildRequest, BuildResult } from "../build-request.ts";
import { holdPatches, writeMainPatch } from "./hold.ts";
import { provideLibpd } from "./libpd.ts";
import { sharedExternalsDir, surveyPatches } from "./survey.ts";

/** There is nothing to compile: this checks the patches, and sees that there is a Pd to run them. */
export async function build(request: BuildRequest): Promise<BuildResult> {
  const { projectDir } = request;
  const survey = await surveyPatches(projectDir);
  const { diagnostics, recodedMain, inputs, patches: _, ...found } = survey;
  if (diagnostics.length > 0) return { diagnostics, inputs };
  const { library, extraDir } = await provideLibpd(request);
  const patch = recodedMain === undefined ? MAIN_PATCH : await writeMainPatch(request, found.digest, recodedMain);
  const searchPaths = [sharedExternalsDir(projectDir), extraDir];
  const artefact: PatchArtefact = { language: "pd", path: library, folder: projectDir, patch, searchPaths, ...found };
  return { artefact, held: holdPatches(artefact, survey, request.cacheDir), inputs, diagnostics };
}
