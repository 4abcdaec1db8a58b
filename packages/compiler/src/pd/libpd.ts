/** Finds the native libpd, or builds it once into the cache with Bela's 16-frame tick. */

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { copyFile, mkdir, mkdtemp, readdir, rename, rm, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { messageOf, UserError } from "@luthier/protocol";
import type { BuildRequest } from "../build-request.ts";
import { runsNativeCode } from "../native/system-compiler.ts";
import { fetchSource, runOrExplain } from "../source-package.ts";
import { adaptSource, CODE_FLAGS, DEFINES, EXTRA_PATCHES } from "./recipe.ts";

export interface Libpd {
  library: string;
  /** Holds libpd/z_libpd.h and Pd's other headers. */
  includeDir: string;
  /** Where Pd's own abstractions, such as rev3~, are. */
  extraDir: string;
  /** Built here, with the 16-frame tick. */
  own: boolean;
}

type Provisioning = Pick<BuildRequest, "cacheDir" | "signal" | "onProgress">;

export const BUILD_PACKAGES = "gcc make libc6-dev xz-utils";
/** Raise it when the recipe changes. */
const RECIPE = 3;
const SYSTEM_EXTRA = "/usr/lib/pd/extra";

const ownFolder = (cacheDir: string): string => join(cacheDir, `libpd-${process.arch}-${RECIPE}`);
const digestOf = (path: string): string => createHash("sha1").update(readFileSync(path)).digest("hex");

/** Undefined if it is not there, or is damaged. */
export function findOwnLibpd(cacheDir: string): Libpd | undefined {
  const folder = ownFolder(cacheDir);
  const library = join(folder, "libpd.so");
  try {
    if (readFileSync(`${library}.sha1`, "utf8") !== digestOf(library)) return undefined;
  } catch {
    return undefined;
  }
  return { library, includeDir: join(folder, "include"), extraDir: join(folder, "extra"), own: true };
}

export function findInstalledLibpd(): Libpd | undefined {
  const multiarch = existsSync("/usr/lib") ? readdirSync("/usr/lib").filter((name) => name.includes("-linux-")) : [];
  const folders = ["/usr/local/lib", "/usr/lib", ...multiarch.map((name) => join("/usr/lib", name))];
  const candidates = folders.flatMap((folder) => [join(folder, "libpd.so"), join(folder, "libpd.so.0")]);
  const library = process.env.LUTHIER_LIBPD || candidates.find((path) => existsSync(path));
  return library ? { library, includeDir: "/usr/include", extraDir: SYSTEM_EXTRA, own: false } : undefined;
}

async function compile(source: string, signal: AbortSignal | undefined): Promise<void> {
  await adaptSource(source);
  const flags = [
    `CPPFLAGS=${DEFINES.join(" ")}`,
    `CODECFLAGS=-fPIC -fno-semantic-interposition ${CODE_FLAGS.join(" ")}`,
    "MORELDFLAGS=-Wl,-soname,libpd.so",
  ];
  await runOrExplain(
    "compile Pd",
    ["make", `-j${availableParallelism()}`, "libpd.so", ...flags],
    join(source, "libpd"),
    signal,
  );
}

async function copyMatching(from: string, to: string, wanted: RegExp): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const name of await readdir(from)) if (wanted.test(name)) await copyFile(join(from, name), join(to, name));
}

export async function buildOwnLibpd({ cacheDir, signal, onProgress }: Provisioning): Promise<Libpd> {
  await mkdir(cacheDir, { recursive: true });
  const work = await mkdtemp(join(cacheDir, "libpd-work-"));
  try {
    onProgress?.("Setting up Pure Data, which is needed only once. Step 1 of 2: downloading its source package.");
    const source = await fetchSource("puredata", work, { signal });
    onProgress?.("Step 2 of 2: compiling Pd with Bela's 16-frame tick. This takes about a minute.");
    await compile(source, signal);

    const staged = join(work, "staged");
    await copyMatching(join(source, "libpd"), staged, /^libpd\.so$/);
    await copyMatching(join(source, "src"), join(staged, "include/libpd"), /\.h$/);
    await copyMatching(join(source, "extra"), join(staged, "extra"), EXTRA_PATCHES);
    await writeFile(join(staged, "libpd.so.sha1"), digestOf(join(staged, "libpd.so")));
    // Another process may have finished first.
    if (!findOwnLibpd(cacheDir)) {
      await rm(ownFolder(cacheDir), { recursive: true, force: true });
      await rename(staged, ownFolder(cacheDir));
    }
    onProgress?.("Pure Data is ready.");
    return findOwnLibpd(cacheDir)!;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

/** LUTHIER_LIBPD if it is set; else our own build; else, if that cannot be made, an installed one. */
export async function provideLibpd(request: Provisioning): Promise<Libpd> {
  if (!runsNativeCode()) {
    throw new UserError(
      "The native libpd needs Linux. Unset LUTHIER_TOOLCHAIN and LUTHIER_LIBPD, and the portable one is used.",
    );
  }
  const found = process.env.LUTHIER_LIBPD ? findInstalledLibpd() : findOwnLibpd(request.cacheDir);
  if (found) return found;
  try {
    return await buildOwnLibpd(request);
  } catch (error) {
    request.signal?.throwIfAborted();
    const installed = findInstalledLibpd();
    if (installed) return installed;
    throw new UserError(
      `Pure Data could not be set up. ${messageOf(error)}. It needs the network and the packages ${BUILD_PACKAGES}: ` +
        "run luthier doctor --install. Or install libpd yourself, and name it in LUTHIER_LIBPD.",
    );
  }
}
