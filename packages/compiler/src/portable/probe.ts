import type { BuildRequest } from "../build-request.ts";
import type { ToolchainRequirement } from "../native/toolchain.ts";
import { CLANG, isDownloaded, providePortableTools } from "./provide.ts";

export function probePortableToolchain(places: Pick<BuildRequest, "cacheDir" | "installDir">): ToolchainRequirement[] {
  const found = isDownloaded(places.cacheDir);
  return [
    {
      name: "Portable C++ compiler",
      found,
      detail: found
        ? `clang ${CLANG.version}, as WebAssembly`
        : `not here yet; the first C++ build downloads it (${CLANG.megabytes} MB)`,
      neededFor: "C++ sketches",
      install: async (onProgress) => void (await providePortableTools({ ...places, onProgress })),
    },
  ];
}
