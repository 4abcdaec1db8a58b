import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UserError } from "@luthier/protocol";
import { isGitPath, pathProblem } from "@luthier/protocol/files/project-names";
import { confine } from "../../projects/confine.ts";
import { walk } from "../../projects/tree.ts";
import { MAX_FLASHED_ENTRIES, type Manifest, type ManifestFile } from "./wire.ts";

/** A file that changed this recently could change again without its time doing so. */
const SETTLED_MS = 3000;
/** Packages travel with the project, so that a board needs no npm. Their commands are links, and no sketch uses them. */
const PACKAGE_COMMANDS = /(^|\/)node_modules\/\.bin$/;
const LINKED_PACKAGE = /^node_modules\/(@[^/]+\/)?[^./][^/]*$/;

/** By inode, size and time of change, so that a hot run does not read every sample again. */
const knownHashes = new Map<string, Promise<string>>();

export async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}

async function describe(location: string, path: string): Promise<ManifestFile | undefined> {
  const stats = await stat(location);
  if (!stats.isFile()) return undefined;
  const stamp = `${stats.dev}-${stats.ino}-${stats.size}-${stats.ctimeMs}`;
  const hash = knownHashes.get(stamp) ?? hashFile(location);
  if (knownHashes.size > 2 * MAX_FLASHED_ENTRIES) knownHashes.clear();
  if (Date.now() - stats.ctimeMs > SETTLED_MS) knownHashes.set(stamp, hash);
  hash.catch(() => knownHashes.delete(stamp));
  return { path, hash: await hash, size: stats.size, ...(stats.mode & 0o100 ? { executable: true } : {}) };
}

/** Lists the project in the real folder `dir`. A link to one of its own files travels as a copy. */
export async function scanProject(
  dir: string,
  warn: (message: string) => void,
  signal?: AbortSignal,
): Promise<Manifest> {
  const manifest: Manifest = { files: [], folders: [] };
  const skip = (path: string): boolean => {
    const problem = pathProblem(path);
    if (problem) warn(`A file is left out. ${problem}`);
    return problem !== undefined || isGitPath(path) || PACKAGE_COMMANDS.test(path);
  };
  try {
    for await (const { path, kind } of walk(dir, { skip })) {
      signal?.throwIfAborted();
      if (manifest.files.length + manifest.folders.length === MAX_FLASHED_ENTRIES) {
        throw new UserError(`The project holds over ${MAX_FLASHED_ENTRIES} files and folders. Move some out of it.`);
      }
      if (kind === "folder") {
        manifest.folders.push(path);
        continue;
      }
      const location = kind === "file" ? join(dir, path) : await confine(dir, path).catch(() => undefined);
      const file = location && (await describe(location, path));
      if (file) manifest.files.push(file);
      else if (LINKED_PACKAGE.test(path)) {
        warn(
          `${path} is left out: it is a link, so the board cannot import it. Install the packages as plain folders, ` +
            "with npm install --install-links or pnpm install --node-linker=hoisted.",
        );
      } else if (!path.startsWith("node_modules/.pnpm/"))
        warn(`${path} is left out: it is a link to something other than a file of the project. Copy it in instead.`);
    }
  } catch (error) {
    if (error instanceof UserError || signal?.aborted) throw error;
    throw new UserError(`The project cannot be read (${messageOf(error)}). Check its files' owners and modes.`);
  }
  return manifest;
}
