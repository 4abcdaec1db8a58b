/** Gathers the declarations of a project's packages for the editor, up to a limit. */
import { readFile } from "node:fs/promises";
import { join, posix } from "node:path";
import { decodeText } from "@luthier/protocol/files/text";
import { MAX_PACKAGE_TYPES_BYTES } from "@luthier/protocol/messages/packages";
import { isHidden, walk } from "../projects/tree.ts";
import type { InstalledPackage, InstalledPackages } from "./installed.ts";
import { MANIFEST } from "./manifest.ts";

const MAX_ENTRIES_LOOKED_AT = 100_000;
const DECLARATION = /\.d\.[cm]?ts$/;
const SOURCE = /\.[cm]?ts$/;
const NAMES_A_SOURCE = /(?<!\.d)\.[cm]?ts"/;
/** The editor has its own, which match what a sketch runs on. */
const BUILT_IN = ["@types/node", "undici-types", "luthier"];
/** What TypeScript reads of a package.json. */
const RESOLVING_KEYS = ["name", "version", "type", "main", "types", "typings", "typesVersions", "exports", "imports"];

export interface DeclarationsPlan {
  /** The files to read of each package. A package is there whole or not at all. */
  files: Map<InstalledPackage, string[]>;
  tooLarge: Set<InstalledPackage>;
}

function manifestText({ manifest }: InstalledPackage): string {
  return JSON.stringify(Object.fromEntries(RESOLVING_KEYS.map((key) => [key, manifest[key] || undefined])), null, 2);
}

export async function planDeclarations(installed: InstalledPackages): Promise<DeclarationsPlan> {
  const plan: DeclarationsPlan = { files: new Map(), tooLarge: new Set() };
  let room = MAX_PACKAGE_TYPES_BYTES;
  let entries = 0;
  for (const each of new Set([...installed.roots.values()].flatMap((root) => installed.withDependencies(root)))) {
    if (BUILT_IN.includes(each.name)) continue;
    const text = manifestText(each);
    const wanted = NAMES_A_SOURCE.test(text) ? SOURCE : DECLARATION;
    const paths: string[] = [];
    let bytes = text.length;
    for await (const { path, kind, size } of walk(each.dir, { skip: isHidden, lenient: true })) {
      if (++entries > MAX_ENTRIES_LOOKED_AT) bytes = Infinity;
      if (bytes > room) break;
      if (kind !== "file" || !wanted.test(path)) continue;
      paths.push(path);
      bytes += size + each.place.length + path.length;
    }
    if (bytes > room) plan.tooLarge.add(each);
    else {
      plan.files.set(each, paths);
      room -= bytes;
    }
  }
  return plan;
}

/** By their paths in the editor. Every package has a package.json there, which tells the editor that it is installed. */
export async function readDeclarations({ files, tooLarge }: DeclarationsPlan): Promise<Record<string, string>> {
  const texts: Record<string, string> = {};
  for (const { place } of tooLarge) texts[posix.join(place, MANIFEST)] = "{}";
  for (const [each, paths] of files) {
    texts[posix.join(each.place, MANIFEST)] = manifestText(each);
    for (const path of paths) {
      // npm may be at work. The editor asks again when it has finished.
      const bytes = await readFile(join(each.dir, path)).catch(() => undefined);
      if (bytes) texts[posix.join(each.place, path)] = decodeText(bytes).text;
    }
  }
  return texts;
}
