import { type BuildRequest, build, detectLanguage, type HeldArtefact } from "@luthier/compiler";
import { codeOf, type Diagnostic, DiagnosticError, messageOf, type SketchPlan, UserError } from "@luthier/protocol";
import type { Wiring } from "@luthier/protocol/files/wiring";
import { AGENT_LANGUAGES } from "../languages/index.ts";
import { cacheDir, installDir } from "../paths.ts";
import { findMisspellings } from "../projects/misspellings.ts";
import { readSettings, readWiring } from "./project-files.ts";

export interface Prepared {
  /** Absent if any diagnostic is an error. */
  ready?: { sketch: SketchPlan; held?: HeldArtefact; wiring: Wiring };
  /** The files that the build read or looked for. */
  inputs?: string[];
  diagnostics: Diagnostic[];
}

const CACHE_TROUBLE: Record<string, string> = {
  ENOSPC: "the disk is full. Make room and run again",
  EACCES: "permission is denied. Set LUTHIER_CACHE to a folder that you can write to",
  EROFS: "the disk is read-only. Set LUTHIER_CACHE to a folder that you can write to",
};

export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  const trouble = CACHE_TROUBLE[codeOf(error) ?? ""];
  if (trouble)
    return [{ severity: "error", message: `Cannot build into ${cacheDir()}: ${trouble}. (${messageOf(error)})` }];
  return [
    {
      severity: "error",
      message: error instanceof UserError ? error.message : `The build failed: ${messageOf(error)}`,
    },
  ];
}

/** Reads a project's settings and wiring, and builds it. Never rejects. */
export async function prepare(
  request: Pick<BuildRequest, "projectDir" | "signal" | "onProgress" | "watching" | "check">,
  belaArgs: readonly string[] = [],
): Promise<Prepared> {
  try {
    const [{ args, makeParameters }, wiring] = await Promise.all([
      readSettings(request.projectDir),
      readWiring(request.projectDir),
    ]);
    const { checkAssets } = AGENT_LANGUAGES[await detectLanguage(request.projectDir)];
    const warnings = Promise.all([findMisspellings(request.projectDir), checkAssets?.(request.projectDir) ?? []]);
    const { artefact, held, inputs, diagnostics } = await build({
      ...request,
      cacheDir: cacheDir(),
      installDir,
      makeParameters,
    });
    return {
      ready: artefact && { sketch: { artefact, args: [...args, ...belaArgs] }, held, wiring },
      inputs,
      diagnostics: [...diagnostics, ...(await warnings).flat()],
    };
  } catch (error) {
    return { diagnostics: diagnosticsOf(error) };
  }
}
