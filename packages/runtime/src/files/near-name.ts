import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The file that a Mac would open for `path`: one whose name differs at most in capitals and in how accents are stored. */
export function findNearName(path: string): string | undefined {
  if (dirname(path) === path || /^\.\.?$/.test(basename(path))) return path;
  const folder = findNearName(dirname(path));
  if (folder === undefined) return undefined;
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return undefined;
  }
  const wanted = basename(path);
  const name =
    names.find((each) => each === wanted) ??
    names.find((each) => each.normalize() === wanted.normalize()) ??
    names.find((each) => each.normalize().toLowerCase() === wanted.normalize().toLowerCase());
  return name === undefined ? undefined : join(folder, name);
}
