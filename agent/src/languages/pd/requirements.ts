import { access } from "node:fs/promises";
import { settledLibpd } from "@luthier/compiler/pd/choose";
import { BUILD_PACKAGES, buildOwnLibpd, findInstalledLibpd, findOwnLibpd } from "@luthier/compiler/pd/libpd";
import { portableLibpd } from "@luthier/compiler/pd/portable";
import { check, type Requirement } from "../../doctor/requirement.ts";
import { cacheDir, installDir } from "../../paths.ts";

function nativeRequirement(isOnlyOne: boolean): Requirement {
  const own = findOwnLibpd(cacheDir());
  const installed = findInstalledLibpd();
  const absence = installed
    ? `only ${installed.library}, whose tick may be 64 frames`
    : "built at first use, from its source package, where there is a compiler";
  return {
    name: isOnlyOne || own ? "Pure Data" : "Native Pure Data",
    found: own !== undefined,
    detail: own ? "native libpd, with a 16-frame tick" : absence,
    neededFor: isOnlyOne ? "Pd projects" : "Pd externals, TCP in patches, and libpd from C++",
    debian: BUILD_PACKAGES,
    install: async (onProgress) => void (await buildOwnLibpd({ cacheDir: cacheDir(), onProgress })),
  };
}

export async function pdRequirements(): Promise<Requirement[]> {
  const settled = settledLibpd();
  const native = settled === "portable" ? [] : [nativeRequirement(settled === "native")];
  if (settled === "native" || native[0]?.found) return native;
  const portable = await check({ name: "Pure Data", neededFor: "Pd projects" }, async () => {
    await access(portableLibpd(installDir).library).catch(() =>
      Promise.reject("libpd.wasm is missing; install Luthier again"),
    );
    return "portable libpd, with a 16-frame tick; no externals or TCP";
  });
  return [portable, ...native];
}
