import { constants, copyFileSync, linkSync, lstatSync, mkdirSync, type Stats } from "node:fs";
import { chmod, copyFile, rmdir, unlink, utimes } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { ancestorsOf, joinPath, parentOf } from "@luthier/protocol/files/project-names";
import type { BoardFile } from "@luthier/protocol/messages/remote";
import { flush, makeFolders, move, statOf } from "../../projects/disk.ts";
import type { Scratch } from "../../projects/scratch.ts";
import { walk } from "../../projects/tree.ts";
import { hashFile } from "../flash/scan.ts";
import type { Manifest, ManifestFile } from "../flash/wire.ts";
import type { Blobs } from "./blobs.ts";

/** Flashed files carry this time, so that those which a sketch has written to are found without reading the rest. */
const FLASHED_AT = new Date("2000-01-01T00:00:00Z");

const byPath = ({ files }: Manifest): Map<string, ManifestFile> => new Map(files.map((file) => [file.path, file]));

/** Synchronous, as a hot run makes this check for each of thousands of samples. */
function statNow(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Lays a release out in a new folder, only to be read: its files are the store's own. */
export function layOut(dir: string, { files, folders }: Manifest, blobs: Blobs): void {
  const parents = files.map(({ path }) => dirname(path));
  for (const folder of new Set([".", ...folders, ...parents])) mkdirSync(join(dir, folder), { recursive: true });
  for (const { path, hash } of files) {
    try {
      linkSync(blobs.pathOf(hash), join(dir, path));
    } catch {
      // FAT has no links.
      copyFileSync(blobs.pathOf(hash), join(dir, path));
    }
  }
}

/**
 * Where a flashed project runs. It is the same folder from release to release, so what the sketch writes simply stays,
 * open files included. Nothing in it is deleted or overwritten unless its content is known to have been flashed.
 */
export class ProjectFolder {
  constructor(
    readonly dir: string,
    private readonly blobs: Blobs,
    private readonly scratch: Scratch,
  ) {}

  /**
   * Goes from one release to another. Each file may be at either when it begins, so after an interruption it can be
   * repeated or reversed. A file that both releases agree on is left as the sketch has it.
   */
  async change(from: Manifest, to: Manifest, onSetAside: (path: string, kept: string) => void): Promise<void> {
    const [old, wanted] = [byPath(from), byPath(to)];
    const setAside = async (path: string): Promise<void> => onSetAside(path, await this.setAside(path));
    await makeFolders(this.dir);
    for (const { path, hash } of from.files) {
      if (wanted.has(path) || (await this.hashAt(path)) !== hash) continue;
      await unlink(join(this.dir, path));
      await flush(dirname(join(this.dir, path)));
    }
    const folders = new Set(to.folders);
    for (const folder of from.folders.toReversed()) {
      // This fails, as it should, for one that holds the sketch's files.
      if (!folders.has(folder)) await rmdir(join(this.dir, folder)).catch(() => {});
    }

    for (const file of to.files) {
      const before = old.get(file.path);
      const isUnchanged = before?.hash === file.hash && before.executable === file.executable;
      if (isUnchanged && statNow(join(this.dir, file.path))) continue;
      for (const folder of ancestorsOf(file.path)) {
        if (statNow(join(this.dir, folder))?.isDirectory() === false) await setAside(folder);
      }
      if (statNow(join(this.dir, file.path))) {
        const found = await this.hashAt(file.path);
        if (found === undefined || (found !== before?.hash && found !== file.hash)) await setAside(file.path);
      }
      await this.write(file);
    }
    for (const folder of to.folders) {
      const isFree = ancestorsOf(folder).every((each) => statNow(join(this.dir, each))?.isDirectory() !== false);
      if (isFree && !statNow(join(this.dir, folder))) await makeFolders(join(this.dir, folder));
    }
  }

  /** What the sketch has made, or changed, beside the files of `release`. */
  async *ownFiles(release: Manifest): AsyncGenerator<Omit<BoardFile, "project">> {
    const flashed = byPath(release);
    for await (const { path, kind, size, modified } of walk(this.dir, { lenient: true })) {
      if (kind !== "file") continue;
      const file = flashed.get(path);
      const isUntouched = modified.getTime() === FLASHED_AT.getTime();
      if (file?.size === size && (isUntouched || (await this.hashAt(path)) === file.hash)) continue;
      yield { path, size, modifiedMs: modified.getTime() };
    }
  }

  /** Undefined unless it is a plain file. */
  private async hashAt(path: string): Promise<string | undefined> {
    return (await statOf(join(this.dir, path)))?.isFile() ? hashFile(join(this.dir, path)) : undefined;
  }

  private write({ path, hash, executable }: ManifestFile): Promise<void> {
    return this.scratch.use(async (draft) => {
      await copyFile(this.blobs.pathOf(hash), draft, constants.COPYFILE_FICLONE);
      if (executable) await chmod(draft, 0o755).catch(() => {});
      await utimes(draft, FLASHED_AT, FLASHED_AT);
      await flush(draft);
      await move(draft, join(this.dir, path));
    });
  }

  /** Renames it, and gives the new name. A source loses its extension, or the build would take in both copies. */
  private async setAside(path: string): Promise<string> {
    const extension = /\.(c|cc|cpp|S)$/.test(path) ? "" : extname(path).slice(0, 12);
    const stem = [...basename(path, extension)].slice(0, 55).join("");
    for (let count = 1; ; count++) {
      const kept = joinPath(parentOf(path), `${stem}.board-${count}${extension}`);
      if (statNow(join(this.dir, kept))) continue;
      await move(join(this.dir, path), join(this.dir, kept));
      return kept;
    }
  }
}
