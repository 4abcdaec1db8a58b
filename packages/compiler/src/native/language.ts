import type { BuildRequest, BuildResult } from "../build-request.ts";
import { withLibpdIfUsed } from "../pd/for-native.ts";
import { buildNative } from "./build.ts";

export async function build(request: BuildRequest): Promise<BuildResult> {
  return buildNative(await withLibpdIfUsed(request));
}
