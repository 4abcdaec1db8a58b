/** What belongs to this user on this machine, and so is kept out of the workspace, which may be shared or synced. */
import { mkdir } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { messageOf, UserError } from "@luthier/protocol";
import { move, removeAll, uniqueId, writeNew } from "./projects/disk.ts";
import { system } from "./system/index.ts";

export function configDir(): string {
  const { LUTHIER_CONFIG, XDG_CONFIG_HOME } = process.env;
  return resolve(LUTHIER_CONFIG || join(XDG_CONFIG_HOME || system.configHome(), "luthier"));
}

/** Replaces a file in one step, with one that only its owner can read. */
export async function writePrivately(path: string, text: string): Promise<void> {
  const draft = `${path}.${uniqueId()}`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeNew(draft, text, 0o600);
    await move(draft, path);
  } catch (error) {
    await removeAll(draft).catch(() => {});
    throw new UserError(`Cannot write ${path} (${messageOf(error)}). Check the folder's owner, and the disk's room.`);
  }
}
