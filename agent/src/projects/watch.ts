import { codeOf } from "@luthier/protocol";
import { isHidden } from "./tree.ts";
import { type FolderWatch, watchFolder } from "./watch-folder.ts";

/** Changes are reported this long after the first of a burst, so a sketch that records cannot flood the page. */
const GATHER_MS = 150;
const POLL_MS = 2000;

/**
 * Says that something has changed in some folders, without saying what, and without trusting file times.
 * It holds one handle per folder, not per file, so a project of thousands of samples costs little.
 */
export class FolderWatcher {
  private watchers: FolderWatch[] = [];
  private timer: NodeJS.Timeout | undefined;
  private hasNews = false;
  private closed = false;
  /** Resolves once changes are being noticed. */
  readonly ready: Promise<void>;

  constructor(
    private readonly findFolders: () => Promise<string[]>,
    private readonly onChange: () => void,
  ) {
    this.ready = this.attach();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    for (const watcher of this.watchers) watcher.close();
  }

  private schedule(delayMs: number): void {
    this.hasNews = true;
    this.timer ??= setTimeout(async () => {
      const startedMs = performance.now();
      this.hasNews = false;
      // Folders may have been added or replaced. Whatever happens in them meanwhile, the report comes after it.
      await this.attach();
      this.timer = undefined;
      if (this.closed) return;
      this.onChange();
      // A large project that keeps changing gets only a share of the agent's time.
      if (this.hasNews) this.schedule(Math.max(delayMs, 4 * (performance.now() - startedMs)));
    }, delayMs).unref();
  }

  private async attach(): Promise<void> {
    const folders = await this.findFolders().catch(() => []);
    if (this.closed) return;
    const old = this.watchers;
    this.watchers = folders.flatMap((folder) => {
      try {
        const onChange = (name = ""): void => {
          if (name === ".git" || name === "node_modules" || !isHidden(name)) this.schedule(GATHER_MS);
        };
        return watchFolder(folder, { onChange, onError: () => this.schedule(POLL_MS) }, false);
      } catch (error) {
        // The system has run out of watches.
        if (codeOf(error) === "ENOSPC" || codeOf(error) === "EMFILE") this.schedule(POLL_MS);
        return [];
      }
    });
    for (const watcher of old) watcher.close();
  }
}
