/** Notices that a project's packages have changed, without reading them all. */
import { stat } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { hashOf } from "../projects/disk.ts";
import { isHidden, walk } from "../projects/tree.ts";
import { findPackage, importableNames } from "./installed.ts";
import { MANIFEST, MODULES } from "./manifest.ts";

const MAX_WATCHED_FOLDERS = 500;
const MAX_LINKED_ENTRIES = 2000;
/** npm and pnpm write these last. */
const RECORDS = [".package-lock.json", ".modules.yaml"];

async function signsOfChange(projectDir: string): Promise<{ folders: string[]; files: string[] }> {
  const modules = join(projectDir, MODULES);
  const folders = new Set([modules]);
  const files = [join(projectDir, MANIFEST), ...RECORDS.map((name) => join(modules, name))];
  let linkedEntries = 0;
  for (const name of await importableNames(projectDir)) {
    const dir = await findPackage(projectDir, name);
    folders.add(dirname(join(modules, name)));
    if (!dir) continue;
    folders.add(dir);
    files.push(join(dir, MANIFEST));
    if (dir.includes(sep + MODULES + sep)) continue;
    // A linked folder is one that somebody is working on, so any of its declarations may change.
    for await (const { path, kind } of walk(dir, { skip: isHidden, lenient: true })) {
      if (++linkedEntries > MAX_LINKED_ENTRIES) break;
      if (kind === "folder") folders.add(join(dir, path));
      else if (/\.[cm]?ts$/.test(path)) files.push(join(dir, path));
    }
  }
  return { folders: [...folders], files };
}

export async function packageFoldersToWatch(projectDir: string): Promise<string[]> {
  return (await signsOfChange(projectDir)).folders.slice(0, MAX_WATCHED_FOLDERS);
}

/** The same for every project that has neither packages nor a package.json. */
export async function packagesStamp(projectDir: string): Promise<string> {
  const { folders, files } = await signsOfChange(projectDir);
  const stats = await Promise.all([...folders, ...files].map((path) => stat(path).catch(() => undefined)));
  return hashOf(stats.map((each) => each && `${each.ino}-${each.size}-${each.ctimeMs}`).join());
}
