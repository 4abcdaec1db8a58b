import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { UserError } from "@luthier/protocol";
import { SCOPE_SETUP_FILE } from "@luthier/protocol/files/scope-setup";
import { decodeText } from "@luthier/protocol/files/text";
import { REVISION_REASONS, type Revision } from "@luthier/protocol/messages/projects";
import { hashOf, ifMissing, makeFolders, move, removeAll, rename, writeNew } from "./disk.ts";
import type { Scratch } from "./scratch.ts";

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const ALWAYS_KEPT = 20;
export const MAX_REVISIONS = 300;
const MAX_BYTES_PER_FILE = 100 * 1024 * 1024;
const REVISION_NAME = new RegExp(`^(\\d+)-(${REVISION_REASONS.join("|")})-([0-9a-f]+)-(\\d+)$`);

/** Of `revisions`, newest first, those to forget: the older the saves, the further apart are the ones that stay. */
export function revisionsToDrop(revisions: Revision[], nowMs: number): Revision[] {
  const periods = new Set<string>();
  let count = 0;
  let bytes = 0;
  return revisions.filter(({ timeMs, reason, size }, index) => {
    const age = nowMs - timeMs;
    const length = age < HOUR_MS ? MINUTE_MS : age < DAY_MS ? 15 * MINUTE_MS : DAY_MS;
    const period = `${length} ${Math.floor(timeMs / length)}`;
    const beforeLargeCut = (revisions[index - 1]?.size ?? size) < size / 2;
    const routine = index >= ALWAYS_KEPT && reason === "saved" && !beforeLargeCut;
    if (routine && periods.has(period)) return true;
    periods.add(period);
    bytes += size;
    return ++count > MAX_REVISIONS || bytes > MAX_BYTES_PER_FILE;
  });
}

/** Earlier texts of every file, as plain copies in `<project>/<hash of path>/`. Change it under the workspace's lock. */
export class History {
  constructor(
    private readonly dir: string,
    private readonly scratch: Scratch,
  ) {}

  projectDir(project: string): string {
    return join(this.dir, project);
  }

  private fileDir(project: string, path: string): string {
    return join(this.dir, project, hashOf(path));
  }

  /** Newest first. */
  async list(project: string, path: string): Promise<Revision[]> {
    const names = (await readdir(this.fileDir(project, path)).catch(ifMissing)) ?? [];
    return names
      .flatMap((id): Revision[] => {
        const [, time, reason, version, size] = REVISION_NAME.exec(id) ?? [];
        if (version === undefined) return [];
        return [{ id, timeMs: Number(time), reason: reason as Revision["reason"], version, size: Number(size) }];
      })
      .sort((a, b) => b.timeMs - a.timeMs);
  }

  async read(project: string, path: string, id: string): Promise<string> {
    const file = join(this.fileDir(project, path), id);
    const bytes = REVISION_NAME.test(id) && (await readFile(file).catch(ifMissing));
    if (!bytes) throw new UserError(`That version of ${path} is no longer kept. Choose another.`);
    return decodeText(bytes).text;
  }

  async keep(project: string, path: string, bytes: Uint8Array, reason: Revision["reason"]): Promise<void> {
    // The scope saves its set-up at every turn of a knob. Only a text that would otherwise be lost is worth keeping.
    if (path === SCOPE_SETUP_FILE && reason !== "refused") return;
    const revisions = await this.list(project, path);
    const version = hashOf(bytes);
    const last = revisions.find((each) => (each.reason === "refused") === (reason === "refused"));
    if (last?.version === version) return;
    // Boards without a clock start in the past; the order must hold all the same.
    const timeMs = Math.max(Date.now(), (revisions[0]?.timeMs ?? 0) + 1);
    const id = `${timeMs}-${reason}-${version}-${bytes.length}`;
    const dir = this.fileDir(project, path);
    await this.scratch.use(async (staged) => {
      await writeNew(staged, bytes);
      await move(staged, join(dir, id));
    });
    revisions.unshift({ id, timeMs, reason, version, size: bytes.length });
    for (const old of revisionsToDrop(revisions, timeMs)) await removeAll(join(dir, old.id));
  }

  /** Lets a file's history follow it, joining any that its new path has. */
  async follow(project: string, path: string, to: string): Promise<void> {
    for (const { id } of await this.list(project, path)) {
      await makeFolders(this.fileDir(project, to));
      await rename(join(this.fileDir(project, path), id), join(this.fileDir(project, to), id));
    }
  }
}
