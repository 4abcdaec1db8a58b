import { BUILD_PACKAGES, buildOwnLibpd, findInstalledLibpd, findOwnLibpd } from "@luthier/compiler/pd/libpd";
import type { Requirement } from "../../doctor/requirement.ts";
import { cacheDir } from "../../paths.ts";

export async function pdRequirements(): Promise<Requirement[]> {
  const own = findOwnLibpd(cacheDir());
  const installed = findInstalledLibpd();
  const absence = installed
    ? `only ${installed.library}, whose tick may be 64 frames`
    : "built at first use, from its source package";
  return [
    {
      name: "Pure Data",
      found: own !== undefined,
      detail: own ? "libpd, with a 16-frame tick" : absence,
      neededFor: "Pd projects",
      debian: BUILD_PACKAGES,
      install: async (onProgress) => void (await buildOwnLibpd({ cacheDir: cacheDir(), onProgress })),
    },
  ];
}
