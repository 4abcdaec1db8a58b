import { mkdir, readdir } from "node:fs/promises";
import { join } from "node:path";
import { ifMissing, removeAll, statOf, uniqueId } from "./disk.ts";
import { OWNER, ownerIsGone } from "./lock.ts";

const ABANDONED_MS = 24 * 3600_000;

/** Where things are made before they are moved into place: on the projects' disk, yet outside every project. */
export class Scratch {
  constructor(private readonly dir: string) {}

  async path(id = uniqueId()): Promise<string> {
    await mkdir(this.dir, { recursive: true });
    return join(this.dir, `${OWNER}-${id}`);
  }

  /** Lends a free path, and removes whatever is left there afterwards. */
  async use<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
    const path = await this.path();
    try {
      return await work(path);
    } finally {
      await removeAll(path);
    }
  }

  /** Removes what killed processes have left. */
  async sweep(): Promise<void> {
    for (const name of (await readdir(this.dir).catch(ifMissing)) ?? []) {
      const path = join(this.dir, name);
      // A board with no clock of its own may wake up in the past.
      const age = Math.abs(Date.now() - ((await statOf(path))?.mtimeMs ?? 0));
      if (ownerIsGone(name) || age > ABANDONED_MS) await removeAll(path);
    }
  }
}
