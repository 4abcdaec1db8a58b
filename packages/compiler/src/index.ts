import { readdir } from "node:fs/promises";
import { codeOf, type Language, UserError } from "@luthier/protocol";
import { languageOf } from "@luthier/protocol/files/project-names";
import type { BuildRequest, BuildResult, HeldArtefact } from "./build-request.ts";
import { holdFiles } from "./hold.ts";
import { placesOfMissingImports } from "./script/missing-imports.ts";

export type { BuildRequest, BuildResult, HeldArtefact };

const OTHER_KINDS: Record<string, string> = { "_main.scd": "SuperCollider", "_main.csd": "Csound", "run.sh": "run.sh" };

async function topLevelNames(projectDir: string): Promise<string[]> {
  try {
    return await readdir(projectDir);
  } catch (error) {
    if (codeOf(error) === "ENOENT") throw new UserError(`There is no folder ${projectDir}. Check the path.`);
    if (codeOf(error) === "ENOTDIR") throw new UserError(`${projectDir} is a file. Give the project's folder instead.`);
    throw error;
  }
}

/** Throws a `UserError` for a folder that is no project. */
export async function detectLanguage(projectDir: string): Promise<Language> {
  const names = await topLevelNames(projectDir);
  const language = languageOf(names);
  if (language) return language;
  const other = names.map((name) => OTHER_KINDS[name]).find((kind) => typeof kind === "string");
  const what = other ? `is a ${other} project, which Luthier does not run` : "is not a project";
  throw new UserError(`${projectDir} ${what}. It needs a render.ts, a C or C++ file, or a _main.pd at its top level.`);
}

/** Loaded when first needed, to keep commands quick to start. */
const builders: Record<Language, (request: BuildRequest) => Promise<BuildResult>> = {
  async ts(request) {
    const result = await (await import("./script/index.ts")).buildScript(request);
    const missing = placesOfMissingImports(request.projectDir, result.diagnostics);
    return { ...result, inputs: [...(result.inputs ?? []), ...missing] };
  },
  async cpp(request) {
    const [{ buildNative }, { withLibpdIfUsed }] = await Promise.all([
      import("./native/index.ts"),
      import("./pd/for-native.ts"),
    ]);
    return buildNative(await withLibpdIfUsed(request));
  },
  pd: async (request) => (await import("./pd/index.ts")).buildPatch(request),
};

export async function build(request: BuildRequest): Promise<BuildResult> {
  const result = await builders[await detectLanguage(request.projectDir)](request);
  if (request.watching && result.artefact) result.held ??= holdFiles(result.artefact);
  return result;
}
