/** The repository's own TypeScript files, and what each imports. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../support/luthier.ts";

export interface Source {
  /** From the repository's root. */
  path: string;
  text: string;
  /** As they are written, type imports and `import()` included. */
  targets: string[];
}

function sourcesUnder(folder: string): Source[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(node_modules|dist|fixtures)$/.test(entry.name) ? [] : sourcesUnder(path);
    if (!/\.tsx?$/.test(path)) return [];
    const text = readFileSync(join(ROOT, path), "utf8");
    const found = text.matchAll(/^(?:(?:import|export|\}).*? from |import )"([^"]+)";$|\bimport\("([^"]+)"\)/gm);
    return [{ path, text, targets: [...found].map((match) => (match[1] ?? match[2])!) }];
  });
}

export const SOURCES = ["agent", "apps", "e2e", "packages", "scripts", "tests"].flatMap(sourcesUnder);

/** Without its tests. */
export const sourcesOf = (part: string) =>
  SOURCES.filter(({ path }) => path.startsWith(`${part}/src/`) && !/\.test\.tsx?$/.test(path));

/** The repository's own files that it imports. */
export function filesImportedBy({ path, targets }: Source) {
  return targets.flatMap((target) => {
    if (target.startsWith(".")) return [posix.join(path, "..", target)];
    const [, name, file = "index"] = /^@luthier\/([\w-]+)(?:\/(.*))?$/.exec(target) ?? [];
    return name ? [`packages/${name}/src/${file}.ts`] : [];
  });
}
