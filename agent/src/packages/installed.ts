/**
 * The packages that a project can import, found as Node finds them. npm, pnpm and `file:` links each lay them out in
 * their own way, so each also gets a place in a plain tree with no links, in which every import finds the same package.
 */
import { readdir, realpath, stat } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { isPackageName } from "@luthier/protocol/files/package-names";
import { withSlashes } from "../projects/local-paths.ts";
import { declaredIn, EMPTY_MANIFEST, type Manifest, MODULES, neededBy, readManifest } from "./manifest.ts";

const MAX_PACKAGES = 2000;

export interface InstalledPackage {
  name: string;
  /** Its real folder. */
  dir: string;
  /** Its folder in the plain tree, such as "/node_modules/a/node_modules/b". */
  place: string;
  manifest: Manifest;
}

function* placesToLook(from: string, name: string): Generator<string> {
  for (let folder = from; ; folder = dirname(folder)) {
    yield join(folder, MODULES, name);
    if (folder === dirname(folder)) return;
  }
}

/** The real folder of the package that `name` means to a file in `from`. */
export async function findPackage(from: string, name: string): Promise<string | undefined> {
  for (const folder of placesToLook(from, name)) {
    if ((await stat(folder).catch(() => undefined))?.isDirectory()) return realpath(folder).catch(() => undefined);
  }
  return undefined;
}

/** Those that package.json names, and then whatever else lies in node_modules. */
export async function importableNames(projectDir: string): Promise<string[]> {
  const namesIn = (folder: string): Promise<string[]> => readdir(join(projectDir, MODULES, folder)).catch(() => []);
  const names = [...declaredIn(await readManifest(projectDir).catch(() => EMPTY_MANIFEST)).keys()];
  for (const name of await namesIn("")) {
    names.push(...(name.startsWith("@") ? (await namesIn(name)).map((inner) => `${name}/${inner}`) : [name]));
  }
  return [...new Set(names.filter(isPackageName))].slice(0, MAX_PACKAGES);
}

export class InstalledPackages {
  /** What the project itself can import, by name. */
  readonly roots = new Map<string, InstalledPackage>();
  private readonly byPlace = new Map<string, InstalledPackage>();
  private readonly dependencies = new Map<InstalledPackage, InstalledPackage[]>();

  static async of(projectDir: string): Promise<InstalledPackages> {
    const packages = new InstalledPackages();
    for (const name of await importableNames(projectDir)) {
      const dir = await findPackage(projectDir, name);
      if (dir) packages.roots.set(name, await packages.add("/", name, dir));
    }
    // The loop also reaches those that it adds.
    for (const each of packages.byPlace.values()) await packages.addDependenciesOf(each);
    return packages;
  }

  /** A package and all that it needs, the nearest first. */
  withDependencies(root: InstalledPackage): InstalledPackage[] {
    const found = new Set([root]);
    for (const each of found) for (const needed of this.dependencies.get(each) ?? []) found.add(needed);
    return [...found];
  }

  private async add(parentPlace: string, name: string, dir: string): Promise<InstalledPackage> {
    const manifest = await readManifest(dir).catch(() => EMPTY_MANIFEST);
    const added = { name, dir, place: posix.join(parentPlace, MODULES, name), manifest };
    this.byPlace.set(added.place, added);
    return added;
  }

  private async addDependenciesOf(parent: InstalledPackage): Promise<void> {
    const found: InstalledPackage[] = [];
    for (const name of neededBy(parent.manifest)) {
      const dir = await findPackage(parent.dir, name);
      if (!dir) continue;
      const inSight = [...placesToLook(parent.place, name)]
        .map((place) => this.byPlace.get(withSlashes(place)))
        .find(Boolean);
      if (inSight?.dir === dir) found.push(inSight);
      else if (this.byPlace.size < MAX_PACKAGES) found.push(await this.add(parent.place, name, dir));
    }
    this.dependencies.set(parent, found);
  }
}
