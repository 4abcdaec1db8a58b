import { mkdir, readdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { UserError } from "@luthier/protocol";
import { joinPath } from "@luthier/protocol/files/project-names";
import { refuseIf } from "./confine.ts";
import { explainDiskError, removeAll, writeNew } from "./disk.ts";
import { type ImportResult, importProjects } from "./import.ts";
import { checkLimits } from "./import-sources.ts";
import { newPathProblem } from "./local-paths.ts";
import { spellingIn } from "./spelling.ts";
import { walk } from "./tree.ts";
import type { Workspace } from "./workspace.ts";

/** A page that closes between two steps of an upload never says so. */
const IDLE_MS = 30 * 60_000;

interface Batch {
  dir: string;
  files: number;
  bytes: number;
  expiry: NodeJS.Timeout;
}

/** Files on their way in. A batch gathers out of sight, and then enters a project whole or not at all. */
export class Uploads {
  private readonly batches = new Map<string, Batch>();

  constructor(private readonly workspace: Workspace) {}

  /** Streams one file into a batch. If that fails or is cancelled, the whole batch is gone. */
  async receive(id: string, path: string, content: AsyncIterable<Uint8Array>, statedBytes = 0): Promise<void> {
    try {
      refuseIf(newPathProblem(path));
      const batch = await this.begin(id);
      checkLimits("This upload", ++batch.files, batch.bytes + statedBytes);
      const location = join(batch.dir, path);
      await mkdir(dirname(location), { recursive: true });
      await writeNew(location, counted(batch, content));
    } catch (error) {
      await this.discard(id);
      explainDiskError(error);
    }
  }

  /** Returns what is in the way, unless `replace`; the batch then waits for a second call. */
  async place(id: string, project: string, folder: string, replace: boolean): Promise<string[]> {
    const { dir } = this.find(id);
    const existing = await this.workspace.change(async () => {
      const paths: string[] = [];
      for await (const { path, kind } of walk(dir)) if (kind === "file") paths.push(path);
      const spell = await spellingIn(await this.workspace.ownDir(project), paths);
      const moves = [];
      for (const path of paths) {
        moves.push({ from: join(dir, path), to: await this.workspace.placeIn(project, joinPath(folder, spell(path))) });
      }
      return this.workspace.trash.moveOver(moves, replace);
    });
    if (existing.length === 0) await this.discard(id);
    return existing;
  }

  async import(id: string, options: { name?: string | undefined; replace: boolean }): Promise<ImportResult> {
    const { dir } = this.find(id);
    const [only, ...others] = await readdir(dir);
    if (only === undefined || others.length > 0) throw new UserError("Import one zip or one folder at a time.");
    const result = await importProjects(this.workspace, join(dir, only), options);
    if (result.existing.length === 0) await this.discard(id);
    return result;
  }

  async discard(id: string): Promise<void> {
    const batch = this.batches.get(id);
    if (!batch) return;
    this.batches.delete(id);
    clearTimeout(batch.expiry);
    await removeAll(batch.dir);
  }

  async discardAll(): Promise<void> {
    for (const id of [...this.batches.keys()]) await this.discard(id);
  }

  private async begin(id: string): Promise<Batch> {
    const dir = await this.workspace.scratch.path(`upload${id}`);
    if (!this.batches.has(id)) {
      const expiry = setTimeout(() => this.discard(id).catch(() => {}), IDLE_MS).unref();
      this.batches.set(id, { dir, files: 0, bytes: 0, expiry });
    }
    return this.find(id);
  }

  private find(id: string): Batch {
    const batch = this.batches.get(id);
    if (!batch) throw new UserError("That upload is no longer waiting. Upload the files again.");
    batch.expiry.refresh();
    return batch;
  }
}

async function* counted(batch: Batch, content: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of content) {
    batch.bytes += chunk.length;
    batch.expiry.refresh();
    checkLimits("This upload", 0, batch.bytes);
    yield chunk;
  }
}
