import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { MAIN_PATCH } from "@luthier/protocol/languages/pd/patch";
import type { BuildRequest, BuildResult } from "../build-request.ts";
import { chooseNativeLibpd } from "./choose.ts";
import { holdPatches, writeMainPatch } from "./hold.ts";
import { portableLibpd } from "./portable.ts";
import { sharedExternalsDir, surveyPatches } from "./survey.ts";

/** There is nothing to compile: this checks the patches, and sees that there is a Pd to run them. */
export async function build(request: BuildRequest): Promise<BuildResult> {
  const { projectDir } = request;
  const survey = await surveyPatches(projectDir);
  const { diagnostics, refusals, recodedMain, inputs, patches: _, ...found } = survey;
  if (diagnostics.length > 0) return { diagnostics, inputs };
  const native = await chooseNativeLibpd(request, refusals.portable.length > 0);
  const refused = native ? refusals.native : refusals.portable;
  if (refused.length > 0) return { diagnostics: refused, inputs };
  const { library, extraDir } = native ?? portableLibpd(request.installDir);
  const patch = recodedMain === undefined ? MAIN_PATCH : await writeMainPatch(request, found.digest, recodedMain);
  const searchPaths = [sharedExternalsDir(projectDir), extraDir];
  const artefact: PatchArtefact = {
    language: "pd",
    path: library,
    isPortable: !native,
    folder: projectDir,
    patch,
    searchPaths,
    ...found,
  };
  return { artefact, held: holdPatches(artefact, survey, request.cacheDir), inputs, diagnostics };
}
