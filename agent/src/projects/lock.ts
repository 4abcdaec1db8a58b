import { lstat, lutimes, readFile, readlink, symlink, unlink, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "@luthier/protocol";
import { system } from "../system/index.ts";
import { hashOf, ifMissing, patiently, uniqueId } from "./disk.ts";

const RETRY_MS = 10;
const HEARTBEAT_MS = 2000;
const STALE_MS = 30_000;
/** A lock that is old by its date too is watched only for long enough to rule out a holder with a slow clock. */
const OLD_STALE_MS = 3 * HEARTBEAT_MS;
const REPORT_AFTER_MS = 2000;
const HOST = hashOf(hostname()).slice(0, 8);

/** Starts the name of whatever this process holds in a workspace. */
export const OWNER = `${HOST}-${process.pid}`;

/** True only for a process of this machine that is known to have ended. */
export function ownerIsGone(name: string): boolean {
  const [host, pid] = name.split("-");
  if (host !== HOST) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/**
 * One change at a time, among all the processes that share a workspace. The lock is a link whose target names its
 * holder: that appears in one step, needs no free block, and lets a killed holder be recognised at once.
 */
export class WorkspaceLock {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly onLongWait: (message: string) => void,
  ) {}

  hold<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(async () => {
      const holder = `${OWNER}-${uniqueId()}`;
      await this.acquire(holder);
      const heartbeat = setInterval(() => lutimes(this.path, new Date(), new Date()).catch(() => {}), HEARTBEAT_MS);
      try {
        return await change();
      } finally {
        clearInterval(heartbeat);
        // If this process was suspended meanwhile, the lock may be another's by now.
        if ((await inspect(this.path))?.holder === holder) await release(this.path);
      }
    });
    this.queue = result.catch(() => {});
    return result;
  }

  private async acquire(holder: string): Promise<void> {
    const lock = new Observer(this.path);
    const breaker = new Observer(`${this.path}-breaker`);
    const report = setTimeout(() => {
      this.onLongWait(
        `Waiting for another Luthier, which is changing the workspace (${this.path}). ` +
          `If it was cut off, this takes up to ${STALE_MS / 1000} seconds.`,
      );
    }, REPORT_AFTER_MS);
    try {
      while (!(await claim(this.path, holder))) {
        if (await breaker.isAbandoned()) await release(breaker.path);
        // Under a second lock, or two waiters could both find it abandoned, and the slower remove the faster one's.
        if ((await lock.isAbandoned()) && (await claim(breaker.path, holder))) {
          if (await lock.isAbandoned()) await release(this.path);
          await release(breaker.path);
        }
        await sleep(RETRY_MS);
      }
    } finally {
      clearTimeout(report);
    }
  }
}

/** Goes by whether a lock's date changes, never by the date alone: clocks differ, jump, and restart in the past. */
class Observer {
  private seen = "";
  private sinceMs = 0;

  constructor(readonly path: string) {}

  async isAbandoned(): Promise<boolean> {
    const lock = await inspect(this.path);
    if (!lock) return false;
    const state = `${lock.holder} ${lock.heartbeatMs}`;
    if (state !== this.seen) [this.seen, this.sinceMs] = [state, performance.now()];
    const patienceMs = Date.now() - lock.heartbeatMs > STALE_MS ? OLD_STALE_MS : STALE_MS;
    return ownerIsGone(lock.holder) || performance.now() - this.sinceMs > patienceMs;
  }
}

async function claim(path: string, holder: string): Promise<boolean> {
  const asFile = (): Promise<void> => patiently(() => writeFile(path, holder, { flag: "wx" }));
  try {
    if (!system.hasUnixFiles) await asFile();
    else {
      await symlink(holder, path).catch((error: unknown) => {
        // FAT, as on a memory stick, has no links.
        if (!["EPERM", "ENOTSUP", "ENOSYS"].includes(codeOf(error) ?? "")) throw error;
        return asFile();
      });
    }
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

function release(path: string): Promise<void> {
  return patiently(() => unlink(path)).catch(ifMissing);
}

function inspect(path: string): Promise<{ holder: string; heartbeatMs: number } | undefined> {
  return patiently(async () => {
    const stats = await lstat(path);
    const holder = await (stats.isSymbolicLink() ? readlink(path) : readFile(path, "utf8"));
    return { holder, heartbeatMs: stats.mtimeMs };
  }).catch(ifMissing);
}
