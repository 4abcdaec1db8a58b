/** A package.json, of a project or of a package. */
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { parseJsonFile } from "@luthier/protocol/files/json";
import { isPackageName } from "@luthier/protocol/files/package-names";
import { z } from "zod";

export const MANIFEST = "package.json";
export const MODULES = "node_modules";

/** Published packages hold all sorts of things in these fields, and npm puts up with it. */
const Text = z.string().catch("");
const Table = z.record(z.string(), Text).catch({});

const Manifest = z.looseObject({
  version: Text,
  description: Text,
  scripts: Table,
  dependencies: Table,
  devDependencies: Table,
  optionalDependencies: Table,
  peerDependencies: Table,
});
export type Manifest = z.infer<typeof Manifest>;

export const EMPTY_MANIFEST: Manifest = Manifest.parse({});

/** Empty if the folder has none. Throws, with the line, if it is broken. */
export async function readManifest(dir: string): Promise<Manifest> {
  const path = join(dir, MANIFEST);
  if (!(await stat(path).catch(() => undefined))?.isFile()) return EMPTY_MANIFEST;
  return parseJsonFile(MANIFEST, await readFile(path), Manifest);
}

/** What a project asks for, by name, with what it needs to run first. */
export function declaredIn({ dependencies, optionalDependencies, devDependencies }: Manifest): Map<string, string> {
  const entries = [dependencies, optionalDependencies, devDependencies].flatMap((table) => Object.entries(table));
  return new Map(entries.filter(([name]) => isPackageName(name)));
}

/** What an installed package may import. */
export function neededBy({ dependencies, optionalDependencies, peerDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(isPackageName);
}
