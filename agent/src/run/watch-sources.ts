import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf } from "@luthier/protocol";
import { WIRING_FILE } from "@luthier/protocol/files/wiring";
import { isSourceFile } from "@luthier/protocol/languages/index";
import { folded } from "../projects/local-paths.ts";
import { type FolderWatch, watchFolder } from "../projects/watch-folder.ts";
import { SETTINGS_FILE } from "./project-files.ts";
import { type ProjectWatcher, SETTLE_MILLISECONDS, watchProject } from "./watch-project.ts";

const MAX_COMPARED_BYTES = 1 << 20;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function digestOf(path: string, status: Stats): string | undefined {
  try {
    if (!status.isFile() || status.size > MAX_COMPARED_BYTES) return undefined;
    return createHash("sha1").update(readFileSync(path)).digest("hex");
  } catch {
    // The build will say why it cannot be read.
    return undefined;
  }
}

/**
 * Data goes by its content alone, so that a sketch may write back a preset that it was built with. A source goes by its
 * content as well as its time, which on some disks moves only every two seconds.
 */
function versionOf(path: string): string {
  const status = statOf(path);
  if (!status) return "missing";
  const digest = digestOf(path, status);
  return digest && !isSourceFile(path) ? digest : `${status.ino} ${status.size} ${status.ctimeMs} ${digest}`;
}

/** A link and the file that it leads to can each be replaced. */
function placesOf(path: string): string[] {
  try {
    return [path, realpathSync(path)];
  } catch {
    return [path];
  }
}

/**
 * Says when a project needs building again: a file that its last build read or looked for has changed, wherever that
 * lies, or it has a new source file. Anything else may be the sketch's own recording or log.
 */
export class SourceWatcher {
  private versions = new Map<string, string>();
  private folders: FolderWatch[] = [];
  private readonly project: ProjectWatcher;
  private readonly sources = new Set<string>();
  private buildBeganMs = 0;
  private hasNewSource = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly projectDir: string,
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {
    this.project = watchProject(projectDir, {
      wanted: (path) => isSourceFile(path),
      onFound: (path) => this.sources.add(path),
      onChange: (paths) => this.noticeSources(paths),
      onError,
    });
  }

  buildBegan(): void {
    this.buildBeganMs = Date.now();
  }

  /** A build that failed may have stopped before it came to some of its files, so the earlier ones still count. */
  buildEnded(ok: boolean, inputs: readonly string[]): void {
    const own = [SETTINGS_FILE, ...(ok ? [] : [WIRING_FILE])].map((name) => join(this.projectDir, name));
    const before = this.versions;
    this.versions = new Map(ok ? [] : before);
    for (const path of [...own, ...inputs]) {
      // One that was not yet followed may have been saved after the build read it.
      const isStale = !before.has(path) && (statOf(path)?.ctimeMs ?? 0) > this.buildBeganMs + 1;
      this.versions.set(path, before.get(path) ?? (isStale ? "stale" : versionOf(path)));
    }
    this.check();
  }

  close(): void {
    clearTimeout(this.timer);
    this.project.close();
    for (const watcher of this.folders) watcher.close();
  }

  private noticeSources(paths: string[]): void {
    for (const path of paths) {
      const exists = existsSync(join(this.projectDir, path));
      this.hasNewSource ||= exists && !this.sources.has(path);
      if (exists) this.sources.add(path);
      else this.sources.delete(path);
    }
    if (this.hasNewSource) this.check();
  }

  private check(): void {
    clearTimeout(this.timer);
    // First, so that no change falls between the two.
    this.watchFolders();
    let hasChanged = this.hasNewSource;
    this.hasNewSource = false;
    for (const [path, version] of this.versions) {
      const now = versionOf(path);
      this.versions.set(path, now);
      hasChanged ||= now !== version;
    }
    if (hasChanged) this.onChange();
  }

  /** Watches the folder of each file or, while that is missing, the nearest one above it. */
  private watchFolders(): void {
    const names = new Map<string, Set<string>>();
    for (let path of [...this.versions.keys()].flatMap(placesOf)) {
      while (!names.has(dirname(path)) && !statOf(dirname(path))?.isDirectory()) path = dirname(path);
      const folder = dirname(path);
      // A folder that is moved or removed reports its own name.
      names.set(folder, (names.get(folder) ?? new Set([folded(basename(folder))])).add(folded(basename(path))));
    }
    const old = this.folders;
    this.folders = [...names].flatMap(([folder, wanted]) => {
      try {
        return watchFolder(folder, {
          onChange: (name) => (name === undefined || wanted.has(folded(name))) && this.checkSoon(),
          onError: this.onError,
        });
      } catch (error) {
        if (codeOf(error) === "ENOENT") this.checkSoon();
        else this.onError(error);
        return [];
      }
    });
    for (const watcher of old) watcher.close();
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), SETTLE_MILLISECONDS);
  }
}
