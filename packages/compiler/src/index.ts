import { readdir } from "node:fs/promises";
import { codeOf, type Language, UserError } from "@luthier/protocol";
import { LANGUAGE_FACTS, LANGUAGES, languageOf } from "@luthier/protocol/languages/index";
import type { BuildRequest, BuildResult, HeldArtefact } from "./build-request.ts";
import { holdFiles } from "./hold.ts";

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
  const needs = LANGUAGES.map((each) => LANGUAGE_FACTS[each].needs);
  const choice = `${needs.slice(0, -1).join(", ")}, or ${needs.at(-1)}`;
  throw new UserError(`${projectDir} ${what}. It needs ${choice} at its top level.`);
}

/** Loaded when first needed, to keep commands quick to start. */
const builders: Record<Language, () => Promise<{ build(request: BuildRequest): Promise<BuildResult> }>> = {
  ts: () => import("./script/language.ts"),
  cpp: () => import("./native/language.ts"),
  pd: () => import("./pd/language.ts"),
};

export async function build(request: BuildRequest): Promise<BuildResult> {
  const builder = await builders[await detectLanguage(request.projectDir)]();
  const result = await builder.build(request);
  if (request.watching && result.artefact) result.held ??= holdFiles(result.artefact);
  return result;
}
