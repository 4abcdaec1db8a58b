/** Pd reads patches from the disk, so an earlier build comes back only if the files that it finds are the earlier ones. */
import { copyFile, link, mkdir, mkdtemp, readdir, realpath, rm, stat, symlink, writeFile } from "node:fs/promises";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { UserError } from "@luthier/protocol";
import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { MAIN_PATCH } from "@luthier/protocol/languages/pd/patch";
import type { BuildRequest, HeldArtefact } from "../build-request.ts";
import { readIfPresent } from "../hold.ts";
import { type Survey, sharedExternalsDir, surveyPatches } from "./survey.ts";

/** Pd looks for abstractions in the folder that it is given, wherever the patch's name leads from there. */
export async function writeMainPatch(
  { cacheDir, projectDir }: Pick<BuildRequest, "cacheDir" | "projectDir">,
  digest: string,
  content: string | Uint8Array,
): Promise<string> {
  const folder = join(cacheDir, "patches", digest);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, MAIN_PATCH), content);
  return relative(await realpath(projectDir), join(folder, MAIN_PATCH));
}

/** What files are to hold, by their absolute paths; undefined for one that is not to be there. */
type Contents = ReadonlyMap<string, Buffer | undefined>;

/** Windows lets anyone make a junction to a folder or a hard link to a file, but few a symbolic link. */
async function standIn(original: string, path: string): Promise<void> {
  const isFolder = (await stat(original).catch(() => undefined))?.isDirectory();
  if (isFolder) return symlink(original, path, "junction");
  await symlink(original, path, "file")
    .catch(() => link(original, path))
    .catch(() => copyFile(original, path));
}

/** Fills `copy` with those of `files` that lie under `original`, and with links to everything else there. */
async function overlay(original: string, copy: string, files: Contents): Promise<void> {
  const inside = [...files.keys()].filter((path) => path.startsWith(join(original, sep)));
  const own = new Set(inside.map((path) => relative(original, path).split(sep)[0]!));
  await mkdir(copy, { recursive: true });
  for (const name of own) {
    const path = join(original, name);
    const bytes = files.get(path);
    if (bytes) await writeFile(join(copy, name), bytes);
    else if (!files.has(path)) await overlay(path, join(copy, name), files);
  }
  const others = (await readdir(original).catch(() => [])).filter((name) => !own.has(name));
  await Promise.all(others.map((name) => standIn(join(original, name), join(copy, name))));
}

export function holdPatches(artefact: PatchArtefact, { patches, inputs }: Survey, cacheDir: string): HeldArtefact {
  const placed = (folder: string): PatchArtefact => ({
    ...artefact,
    folder,
    searchPaths: artefact.searchPaths.with(0, sharedExternalsDir(folder)),
  });

  async function restoreInCopy(
    projectDir: string,
    files: Contents,
    changed: string,
  ): ReturnType<HeldArtefact["restore"]> {
    await mkdir(join(cacheDir, "patches"), { recursive: true });
    // It starts above the project, where abstractions and sounds that projects share are.
    const top = await mkdtemp(join(cacheDir, "patches", "copy-"));
    const folder = join(top, basename(projectDir));
    await overlay(dirname(projectDir), top, files);
    const found = [...(await surveyPatches(folder)).patches.values()];
    const differing = [...patches].find(([, bytes], index) => !found[index]?.equals(bytes));
    if (differing) {
      await rm(top, { recursive: true, force: true });
      throw new UserError(
        `Its abstraction ${differing[0]} has changed, and Pd finds that one outside the project, where no copy can stand in for it. Keep abstractions in the project's folder.`,
      );
    }
    const note = `${changed} has changed, so the last good patch plays from a copy in ${folder}. Any new file that it writes goes there.`;
    return { artefact: { ...placed(folder), patch: MAIN_PATCH }, note };
  }

  return {
    async restore(projectDir) {
      const files = new Map<string, Buffer | undefined>();
      const changed: string[] = [];
      for (const file of inputs.map((path) => relative(artefact.folder, path))) {
        const [held, now] = [patches.get(file), await readIfPresent(resolve(projectDir, file))];
        if (held || now) files.set(resolve(projectDir, file), held);
        if (held && now ? !held.equals(now) : held !== now) changed.push(file);
      }
      const main = patches.get(MAIN_PATCH)!;
      // Under another path, the main patch would miss the messages that are sent to it by name.
      const needsCopy = changed.find((file) => file !== MAIN_PATCH || main.includes(`pd-${MAIN_PATCH}`));
      if (needsCopy) return restoreInCopy(projectDir, files, needsCopy);
      const patch =
        changed.length > 0 ? await writeMainPatch({ cacheDir, projectDir }, artefact.digest, main) : MAIN_PATCH;
      return { artefact: { ...placed(projectDir), patch } };
    },
  };
}
