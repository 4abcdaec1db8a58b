import type { BuildRequest, BuildResult } from "../build-request.ts";
import { withLibpdIfUsed } from "../pd/for-native.ts";
import { chooseToolchain } from "../toolchains.ts";
import { buildNative } from "./build.ts";

export async function build(request: BuildRequest): Promise<BuildResult> {
  return buildNative((await chooseToolchain()) === "native" ? await withLibpdIfUsed(request) : request);
}
