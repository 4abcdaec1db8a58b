import type { ViewerId } from "@luthier/protocol";
import type { Workspace } from "../../projects/workspace.ts";
import type { Audience } from "../../server/feature.ts";
import { Clangd } from "./clangd.ts";

/** Each takes 100 MB or more. Further pages get the help that needs no clangd. */
export const MAX_CLANGDS = 4;
const IDLE_MS = 10 * 60_000;
/** How long to wait before starting again a clangd that is missing or has crashed. */
const RETRY_MS = 5000;

interface Lease {
  project: string;
  clangd: Promise<Clangd | undefined>;
  startedMs: number;
  idle: NodeJS.Timeout;
}

/** Gives each page that is editing C++ a clangd, since each has its own unsaved text. */
export class ClangdPool {
  private readonly leases = new Map<ViewerId, Lease>();

  constructor(
    private readonly workspace: Workspace,
    private readonly audience: Audience,
  ) {}

  async use<Result>(
    viewer: ViewerId,
    project: string,
    work: (clangd: Clangd) => Promise<Result>,
  ): Promise<{ available: boolean; result: Result | null }> {
    const clangd = await this.lease(viewer, project);
    try {
      if (clangd) return { available: true, result: await work(clangd) };
    } catch (error) {
      if (clangd?.isAlive) throw error;
    }
    return { available: false, result: null };
  }

  release(viewer: ViewerId): Promise<void> | undefined {
    const lease = this.leases.get(viewer);
    this.leases.delete(viewer);
    clearTimeout(lease?.idle);
    return lease?.clangd.then((clangd) => clangd?.stop());
  }

  async close(): Promise<void> {
    await Promise.all([...this.leases.keys()].map((viewer) => this.release(viewer)));
  }

  private async lease(viewer: ViewerId, project: string): Promise<Clangd | undefined> {
    if (this.leases.get(viewer)?.project !== project) {
      void this.release(viewer);
      if (this.leases.size >= MAX_CLANGDS) return undefined;
      const idle = setTimeout(() => this.release(viewer), IDLE_MS).unref();
      this.leases.set(viewer, { project, clangd: this.start(viewer, project), startedMs: performance.now(), idle });
    }
    const lease = this.leases.get(viewer)!;
    lease.idle.refresh();
    const clangd = await lease.clangd;
    if (clangd?.isAlive) return clangd;
    if (performance.now() - lease.startedMs < RETRY_MS || this.leases.get(viewer) !== lease) return undefined;
    void this.release(viewer);
    return this.lease(viewer, project);
  }

  private async start(viewer: ViewerId, project: string): Promise<Clangd | undefined> {
    try {
      const dir = await this.workspace.projectDir(project);
      return await Clangd.start(dir, (found) =>
        this.audience.emit("clangd.diagnostics", { project, ...found }, viewer),
      );
    } catch {
      return undefined;
    }
  }
}
