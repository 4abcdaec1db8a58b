/** File operations that survive a crash or a power cut once they have returned. */
import { createHash, randomBytes } from "node:crypto";
import { createWriteStream, type Stats } from "node:fs";
import { cp, lstat, mkdir, rename as renameOnce, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, UserError } from "@luthier/protocol";
import { system } from "../system/index.ts";
import { whileUnwatched } from "./watch-folder.ts";

const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800, 1500];

export function hashOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 24);
}

export function uniqueId(): string {
  return randomBytes(8).toString("hex");
}

/** For `catch`: turns "no such file" into undefined. */
export function ifMissing(error: unknown): undefined {
  if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
  throw error;
}

export function statOf(path: string): Promise<Stats | undefined> {
  return lstat(path).catch(ifMissing);
}

/** Tries again while a file is in use, as it is for a moment whenever a virus scanner or an indexer looks at it. */
export async function patiently<Result>(work: () => Promise<Result>): Promise<Result> {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return await work();
    } catch (error) {
      if (!system.isInUse(error)) throw error;
    }
    await sleep(delayMs);
  }
  return work();
}

export function flush(path: string): Promise<void> {
  return patiently(() => system.flush(path));
}

/** Within one disk, and not flushed. Luthier's own watches may be what keeps a folder in use. */
export function rename(from: string, to: string): Promise<void> {
  return renameOnce(from, to).catch((error: unknown) => {
    if (!system.isInUse(error)) throw error;
    return patiently(() => whileUnwatched(from, () => renameOnce(from, to)));
  });
}

/** Links stay links, where they can be made. */
export function copyAll(from: string, to: string): Promise<void> {
  return cp(from, to, { recursive: true, verbatimSymlinks: system.hasUnixFiles, dereference: !system.hasUnixFiles });
}

export async function makeFolders(path: string): Promise<void> {
  const first = await mkdir(path, { recursive: true });
  if (first === undefined) return;
  for (let made = path; made.length >= first.length; made = dirname(made)) await flush(dirname(made));
}

/** Creates `path`, which must not exist, and flushes it. */
export async function writeNew(
  path: string,
  content: Uint8Array | string | AsyncIterable<Uint8Array>,
  mode = 0o666,
): Promise<void> {
  const chunks = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  await pipeline(chunks, createWriteStream(path, { flags: "wx", mode }));
  await flush(path);
}

/** `to` is either as it was or all of `from`, never a part. */
export async function move(from: string, to: string): Promise<void> {
  await makeFolders(dirname(to));
  try {
    await rename(from, to);
  } catch (error) {
    if (codeOf(error) !== "EXDEV") throw error;
    // A project may be a disk of its own.
    const beside = join(dirname(to), `.luthier-${uniqueId()}`);
    try {
      await copyAll(from, beside);
      await flush(beside);
      await rename(beside, to);
    } finally {
      await removeAll(beside);
    }
    await removeAll(from);
  }
  await flush(dirname(to));
}

export function removeAll(path: string): Promise<void> {
  return patiently(() => rm(path, { recursive: true, force: true }));
}

const FULL = "The disk is full. Free some room, for instance by emptying Luthier's trash.";
const DENIED = "Luthier has no permission for that file or folder. Check its owner and mode.";
const IN_USE =
  "That file or folder is in use, or read-only. Stop the sketch, leave the folder in any terminal, close other " +
  "programs that have it open, and try again.";
const IN_THE_WAY = "A file is in the way of a folder of the same name. Rename one of them.";
const EXPLANATIONS: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: "The disk cannot hold a file that large. Free some room, or raise the limit on file size.",
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: "The disk is read-only. Use a workspace that can be written.",
  ENAMETOOLONG: "That name is too long for this disk. Shorten it.",
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  EISDIR: IN_THE_WAY,
  ELOOP: "A link there leads back to itself. Delete the link.",
};

/** For `catch`: rethrows what the disk refuses as something that the user can act on. */
export function explainDiskError(error: unknown): never {
  const explanation = system.isInUse(error) ? IN_USE : EXPLANATIONS[codeOf(error) ?? ""];
  throw explanation ? new UserError(explanation, { cause: error }) : error;
}
