/** Reading and changing the files of one project. */
import { chmod, readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "@luthier/protocol";
import { isExampleId } from "@luthier/protocol/files/project-names";
import { type FileContent, MAX_TEXT_BYTES, type SaveResult, type TrashItem } from "@luthier/protocol/messages/projects";
import { confine, refuseIf } from "./confine.ts";
import { explainDiskError, hashOf, makeFolders, move, rename, statOf, uniqueId, writeNew } from "./disk.ts";
import { folded, newPathProblem, pathWithin } from "./local-paths.ts";
import { encodeText, readDiskFile } from "./text-file.ts";
import { walk } from "./tree.ts";
import type { Workspace } from "./workspace.ts";

/** A sketch may be writing the file that is open. Its texts are noted no more often than this. */
const CHURN_MS = 5000;
const MAX_OPENING_MS = 2000;

export interface FileRef {
  project: string;
  path: string;
}

export async function readProjectFile(workspace: Workspace, { project, path }: FileRef): Promise<FileContent> {
  const location = await confine(await workspace.projectDir(project), path);
  return (await readDiskFile(location).catch(explainDiskError)).content;
}

/** Reads a file that is being opened, and notes its text in the history, since another editor may replace it next. */
export async function openProjectFile(workspace: Workspace, { project, path }: FileRef): Promise<FileContent> {
  const location = await confine(await workspace.projectDir(project), path);
  const { content, bytes } = await readDiskFile(location).catch(explainDiskError);
  if (!bytes || isExampleId(project)) return content;
  const [last] = await workspace.history.list(project, path).catch(() => []);
  const isChurning = last?.reason === "found" && Math.abs(Date.now() - last.timeMs) < CHURN_MS;
  if (last?.version !== content.version && !isChurning) {
    // Neither a full or read-only disk nor a wait for the lock may keep a file from opening.
    const kept = workspace.change(() => workspace.history.keep(project, path, bytes, "found")).catch(() => {});
    await Promise.race([kept, sleep(MAX_OPENING_MS, undefined, { ref: false })]);
  }
  return content;
}

/**
 * Writes `text` if the file is still at version `base`; otherwise keeps it in the history and returns what is there.
 * Resolves once the file and its folder are flushed. At every moment the file holds the old text or the new.
 */
export function saveFile(
  workspace: Workspace,
  { project, path, text, base }: FileRef & { text: string; base: string | null },
): Promise<SaveResult> {
  const { history, scratch, trash } = workspace;
  return workspace.change(async () => {
    const location = await confine(await workspace.ownDir(project), path);
    const old = await readDiskFile(location);
    if (old.content.version === null) refuseIf(newPathProblem(path));
    const { bytes, encoding } = encodeText(text, old.format);
    if (bytes.length > MAX_TEXT_BYTES) {
      throw new UserError(`${path} would be over ${MAX_TEXT_BYTES >> 20} MB. Shorten it, or upload it as a file.`);
    }
    const refuse = async (current: FileContent): Promise<SaveResult> => {
      await history.keep(project, path, bytes, "refused");
      return { saved: false, current };
    };
    // A save whose answer was lost comes again with its old base. It is written again, as it may not be flushed.
    if (old.content.version !== base && old.content.text !== text) return refuse(old.content);

    return scratch.use(async (staged) => {
      await writeNew(staged, bytes);
      if (old.mode !== undefined) await chmod(staged, old.mode).catch(() => {});
      if (old.bytes) await history.keep(project, path, old.bytes, "found");
      // Other editors know nothing of the lock, and flushing takes a while: look again at the last moment.
      const now = await readDiskFile(location);
      if (now.content.version !== old.content.version) return refuse(now.content);
      if (old.content.version !== null && !old.bytes) await trash.put({ project, path, location }, "replaced");
      await move(staged, location);
      // The save has happened, even if there is no room for a second copy.
      await history.keep(project, path, bytes, "saved").catch(() => {});
      return { saved: true, version: hashOf(bytes), encoding };
    });
  });
}

export function keepText(workspace: Workspace, { project, path, text }: FileRef & { text: string }): Promise<void> {
  return workspace.change(async () => {
    await workspace.ownDir(project);
    await workspace.history.keep(project, path, Buffer.from(text), "refused");
  });
}

export function makeFolder(workspace: Workspace, { project, path }: FileRef): Promise<void> {
  return workspace.change(async () => {
    refuseIf(newPathProblem(path));
    const { location } = await workspace.placeIn(project, path);
    if (await statOf(location)) throw new UserError(`${path} exists already. Choose another name.`);
    await makeFolders(location);
  });
}

/** True where a disk that ignores case or accents' forms has one entry under both names. */
export async function isRespelling(from: string, to: string): Promise<boolean> {
  if (folded(from) !== folded(to)) return false;
  return (await statOf(from))?.ino === (await statOf(to))?.ino;
}

/** Some disks, such as FAT under Linux, report success for such a renaming and change nothing. */
export async function respell(from: string, to: string): Promise<void> {
  await rename(from, to);
  const names = (await readdir(dirname(to))).map((name) => name.normalize());
  if (names.includes(basename(to).normalize())) return;
  const between = join(dirname(to), `renaming-${uniqueId()}`);
  await rename(from, between);
  await rename(between, to);
}

/** Returns what is in the way, unless `replace`. */
export function moveFile(
  workspace: Workspace,
  { project, path, to, replace }: FileRef & { to: string; replace: boolean },
): Promise<string[]> {
  return workspace.change(async () => {
    refuseIf(newPathProblem(to));
    const { location: from } = await workspace.placeIn(project, path);
    const target = await workspace.placeIn(project, to);
    const stats = await statOf(from);
    if (!stats) throw new UserError(`${path} is no longer there.`);
    if (await isRespelling(from, target.location)) await respell(from, target.location);
    else if (from === target.location || pathWithin(from, target.location) || pathWithin(target.location, from)) {
      throw new UserError(`${path} cannot become ${to}, as one is inside the other. Choose another place.`);
    } else {
      const existing = await workspace.trash.moveOver([{ from, to: target }], replace);
      if (existing.length > 0) return existing;
    }
    if (!stats.isDirectory()) await workspace.history.follow(project, path, to);
    else {
      for await (const entry of walk(target.location, { lenient: true })) {
        await workspace.history.follow(project, `${path}/${entry.path}`, `${to}/${entry.path}`);
      }
    }
    return [];
  });
}

export function deleteFile(workspace: Workspace, { project, path }: FileRef): Promise<TrashItem> {
  return workspace.change(async () => {
    const place = await workspace.placeIn(project, path);
    if (!(await statOf(place.location))) throw new UserError(`${path} is no longer there.`);
    return workspace.trash.put(place, "deleted");
  });
}

/** Puts an item of the trash back where it was. Returns what is in the way, unless `replace`. */
export function restoreFromTrash(workspace: Workspace, id: string, replace: boolean): Promise<string[]> {
  return workspace.change(async () => {
    const item = await workspace.trash.find(id);
    if (!item) throw new UserError("That is no longer in the trash.");
    const place = item.path === "" ? workspace.placeOf(item.project) : await workspace.placeIn(item.project, item.path);
    if (await statOf(place.location)) {
      if (!replace) return [item.path || item.project];
      await workspace.trash.put(place, "replaced");
    }
    await workspace.trash.restore(item, place.location);
    return [];
  });
}
