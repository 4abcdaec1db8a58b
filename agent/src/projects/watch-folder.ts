/** Watching one folder, in the same way on every system. */
import { existsSync, type FSWatcher, watch } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { pathWithin } from "./local-paths.ts";

export interface FolderWatch {
  close(): void;
}

interface Listeners {
  /** A folder that is moved or removed gives its own name. No name means that anything in it may have changed. */
  onChange(name: string | undefined, event: "rename" | "change"): void;
  onError(error: unknown): void;
}

const watches = new Set<Watch>();

class Watch implements FolderWatch {
  private watcher: FSWatcher | undefined;

  constructor(
    readonly folder: string,
    private readonly listeners: Listeners,
    private readonly persistent: boolean,
  ) {
    this.attach();
    watches.add(this);
  }

  close(): void {
    watches.delete(this);
    this.detach();
  }

  detach(): void {
    this.watcher?.close();
    this.watcher = undefined;
  }

  /** After `detach`, which may have hidden some changes. */
  resume(): void {
    if (!watches.has(this) || this.watcher) return;
    try {
      this.attach();
      this.listeners.onChange(undefined, "change");
    } catch (error) {
      this.fail(error);
    }
  }

  private attach(): void {
    this.watcher = watch(this.folder, { persistent: this.persistent }, (event, name) => {
      // Windows tells of a removed folder by its whole path, over and over, or else by an error.
      if (name && isAbsolute(name)) this.gone();
      else this.listeners.onChange(name ?? undefined, event);
    }).on("error", (error) => this.fail(error));
  }

  private fail(error: unknown): void {
    if (existsSync(this.folder)) this.listeners.onError(error);
    else this.gone();
  }

  private gone(): void {
    this.close();
    this.listeners.onChange(basename(this.folder), "rename");
  }
}

/** Throws if it cannot begin. Only a `persistent` watch keeps the process alive. */
export function watchFolder(folder: string, listeners: Listeners, persistent = true): FolderWatch {
  return new Watch(folder, listeners, persistent);
}

/** Lets go of the folders within `path` during `work`. Windows does not move a folder while one inside it is watched. */
export async function whileUnwatched<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const inside = [...watches].filter(({ folder }) => pathWithin(path, folder) !== undefined);
  for (const each of inside) each.detach();
  try {
    return await work();
  } finally {
    for (const each of inside) each.resume();
  }
}
