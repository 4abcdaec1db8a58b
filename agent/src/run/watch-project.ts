import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { codeOf } from "@luthier/protocol";
import { isWithin, joinPath } from "@luthier/protocol/files/project-names";
import { type FolderWatch, watchFolder } from "../projects/watch-folder.ts";

export interface ProjectWatcher {
  close(): void;
}

export interface WatchOptions {
  /** Paths are relative to the project. */
  wanted(path: string): boolean;
  onChange(paths: string[]): void;
  onError(error: unknown): void;
  /** For each wanted file that is there at the start. */
  onFound?(path: string): void;
}

/** Gathers the several events of one save. */
export const SETTLE_MILLISECONDS = 8;
const MAX_FOLDERS = 1000;

const isSkipped = (name: string): boolean => name.startsWith(".") || name === "build" || name === "node_modules";

/**
 * Watches each of a project's folders. Node's recursive watch follows files rather than folders on Linux, and loses
 * one that an editor saves by replacing it.
 */
export function watchProject(projectDir: string, { wanted, onChange, onError, onFound }: WatchOptions): ProjectWatcher {
  const folders = new Map<string, FolderWatch>();
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    const paths = [...changed];
    changed.clear();
    onChange(paths);
  }

  function notice(path: string): void {
    if (path !== "" && wanted(path)) {
      changed.add(path);
      clearTimeout(timer);
      timer = setTimeout(flush, SETTLE_MILLISECONDS);
    }
    for (const [folder, watcher] of folders.has(path) ? folders : []) {
      if (!isWithin(folder, path)) continue;
      watcher.close();
      folders.delete(folder);
    }
    add(path, notice);
  }

  function add(folder: string, onFile: (path: string) => void): void {
    const path = join(projectDir, folder);
    try {
      if (folders.has(folder) || folders.size >= MAX_FOLDERS || !statSync(path).isDirectory()) return;
      const onChange = (name: string | undefined): void => {
        if (name === undefined) notice(folder);
        else if (!isSkipped(name)) notice(joinPath(folder, name));
      };
      folders.set(folder, watchFolder(path, { onChange, onError }));
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        if (isSkipped(entry.name)) continue;
        const inner = joinPath(folder, entry.name);
        if (entry.isDirectory()) add(inner, onFile);
        else if (wanted(inner)) onFile(inner);
      }
    } catch (error) {
      if (codeOf(error) !== "ENOENT") onError(error);
    }
  }

  /** The folder itself can be replaced, as by an import, and a watch would stay with the old one. */
  function watchParent(): FolderWatch | undefined {
    const path = resolve(projectDir);
    try {
      return watchFolder(dirname(path), {
        onChange: (name, event) => event === "rename" && name === basename(path) && notice(""),
        onError,
      });
    } catch {
      // A project may lie in a folder that cannot be read.
      return undefined;
    }
  }

  const parent = watchParent();
  add("", (path) => onFound?.(path));
  return {
    close() {
      clearTimeout(timer);
      parent?.close();
      for (const watcher of folders.values()) watcher.close();
    },
  };
}
