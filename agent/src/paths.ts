import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { system } from "./system/index.ts";

/** Works from dist/ and, in tests, from the sources. */
function findInstallDir(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "packages", "bela-sdk")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export const installDir = findInstallDir();
export const distDir = join(installDir, "dist");
export const examplesDir = join(installDir, "packages", "examples");

export const version: string = JSON.parse(readFileSync(join(installDir, "package.json"), "utf8")).version;

/** Builds. Safe to delete at any time. */
export function cacheDir(): string {
  const { LUTHIER_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(LUTHIER_CACHE || join(XDG_CACHE_HOME || system.cacheHome(), "luthier"));
}

export function defaultWorkspace(): string {
  return resolve(process.env.LUTHIER_WORKSPACE || join(homedir(), "Luthier"));
}
