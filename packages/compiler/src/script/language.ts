import type { BuildRequest, BuildResult } from "../build-request.ts";
import { buildScript } from "./index.ts";
import { placesOfMissingImports } from "./missing-imports.ts";

export async function build(request: BuildRequest): Promise<BuildResult> {
  const result = await buildScript(request);
  const missing = placesOfMissingImports(request.projectDir, result.diagnostics);
  return { ...result, inputs: [...(result.inputs ?? []), ...missing] };
}
