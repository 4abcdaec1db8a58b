/** Which libpd runs a patch. */
import { messageOf } from "@luthier/protocol";
import type { BuildRequest } from "../build-request.ts";
import { runsNativeCode } from "../native/system-compiler.ts";
import { chooseToolchain, demandedToolchain } from "../toolchains.ts";
import { buildOwnLibpd, findInstalledLibpd, findOwnLibpd, type Libpd, provideLibpd } from "./libpd.ts";

/** A build that has failed is not tried again at every save. */
let cannotBuild = false;

/** What the user or the system has settled, whatever is installed. */
export function settledLibpd(): "native" | "portable" | undefined {
  return demandedToolchain() ?? (process.env.LUTHIER_LIBPD ? "native" : runsNativeCode() ? undefined : "portable");
}

/**
 * The native libpd to use, or undefined for the portable one. An installed one lacks Bela's tick, so it is taken only
 * for a patch that `needsNative`.
 */
export async function chooseNativeLibpd(request: BuildRequest, needsNative: boolean): Promise<Libpd | undefined> {
  const settled = settledLibpd();
  if (settled) return settled === "native" ? provideLibpd(request) : undefined;
  const own = findOwnLibpd(request.cacheDir);
  if (own) return own;
  if (!cannotBuild && (await chooseToolchain()) === "native") {
    try {
      return await buildOwnLibpd(request);
    } catch (error) {
      request.signal?.throwIfAborted();
      cannotBuild = true;
      request.onProgress?.(
        `${messageOf(error)}. The portable Pd is used instead; set LUTHIER_TOOLCHAIN=portable to go straight to it.`,
      );
    }
  }
  return needsNative ? findInstalledLibpd() : undefined;
}
