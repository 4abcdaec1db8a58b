/** The SDK's libraries, as packages/bela-sdk/README.md describes them. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { z } from "zod";
import { withSlashes } from "./paths.ts";
import type { Toolchain } from "./toolchain.ts";

const Names = z.array(z.string()).default([]);
const Own = z.strictObject({ linkFlags: Names }).default({ linkFlags: [] });
const Manifest = z.strictObject({
  headers: Names,
  mentions: Names,
  always: z.boolean().default(false),
  packages: z.array(z.strictObject({ debian: z.string(), header: z.string() })).default([]),
  compileFlags: Names,
  linkFlags: Names,
  native: Own,
  portable: Own,
});

/** Paths are absolute. */
export interface Library extends z.infer<typeof Manifest> {
  name: string;
  folder: string;
  sources: string[];
}

const sourcesIn = (folder: string): string[] =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /\.(?:c|cpp)$/.test(name))
    .sort()
    .map((name) => join(folder, name));

function readLibrary(sdkDir: string, folder: string, toolchain: Toolchain["name"]): Library {
  const path = join(folder, "library.json");
  const manifest = Manifest.parse(existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});
  return {
    ...manifest,
    name: basename(folder),
    folder,
    headers: manifest.headers.map((header) => withSlashes(join(sdkDir, header))),
    sources: [...sourcesIn(folder), ...sourcesIn(join(folder, toolchain))],
    linkFlags: [...manifest.linkFlags, ...manifest[toolchain].linkFlags],
  };
}

/** The core comes first, then check mode if it is wanted, and the rest by name. */
export function readLibraries(sdkDir: string, check = false, toolchain: Toolchain["name"] = "native"): Library[] {
  const entries = readdirSync(join(sdkDir, "libraries"), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  const folders = entries.map(({ name }) => join(sdkDir, "libraries", name)).sort();
  return [join(sdkDir, "core"), ...(check ? [join(sdkDir, "check")] : []), ...folders].map((folder) =>
    readLibrary(sdkDir, folder, toolchain),
  );
}

export function isIncluded({ folder, headers }: Library, inputs: readonly string[]): boolean {
  const prefix = `${withSlashes(folder)}/`;
  return inputs.some((input) => input.startsWith(prefix) || headers.includes(input));
}
