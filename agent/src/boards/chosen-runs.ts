import type { ViewerId } from "@luthier/protocol";
import type { Wiring } from "@luthier/protocol/files/wiring";
import type { Command } from "@luthier/protocol/messages/index";
import type { RunState } from "@luthier/protocol/messages/run";
import type { Audience } from "../server/feature.ts";
import type { RunControl } from "../server/runs/run-control.ts";

/** The pages, for as long as `isShown`. A board that is no longer chosen may still have things to say. */
export function whileShown(pages: Audience, isShown: () => boolean): Audience {
  return {
    emit: (type, data, viewer) => void (isShown() && pages.emit(type, data, viewer)),
    sendFrame: (bytes, viewer) => void (isShown() && pages.sendFrame(bytes, viewer)),
  };
}

export function together(...audiences: Audience[]): Audience {
  return {
    emit(type, data, viewer) {
      for (const each of audiences) each.emit(type, data, viewer);
    },
    sendFrame(bytes, viewer) {
      for (const each of audiences) each.sendFrame(bytes, viewer);
    },
  };
}

/** Stands for whichever board is chosen, and carries the pages over when that changes. */
export class ChosenRuns implements RunControl {
  private readonly viewers = new Set<ViewerId>();

  constructor(public current: RunControl) {}

  switchTo(next: RunControl): void {
    if (next === this.current) return;
    for (const viewer of this.viewers) this.current.viewerLeft(viewer);
    this.current = next;
    for (const viewer of this.viewers) next.viewerJoined(viewer);
  }

  get state(): RunState {
    return this.current.state;
  }

  start(project: string, restart: boolean, check?: boolean): Promise<void> {
    return this.current.start(project, restart, check);
  }

  stop(): Promise<void> {
    return this.current.stop();
  }

  folderOf(project: string): Promise<string> {
    return this.current.folderOf(project);
  }

  follow(from: string, to: string): Promise<void> {
    return this.current.follow(from, to);
  }

  command(viewer: ViewerId, command: Command): void {
    this.current.command(viewer, command);
  }

  frame(viewer: ViewerId, bytes: Uint8Array): void {
    this.current.frame(viewer, bytes);
  }

  rewire(wiring: Wiring): void {
    this.current.rewire(wiring);
  }

  writeInput(line: string): void | Promise<void> {
    return this.current.writeInput(line);
  }

  clearConsole(): void {
    this.current.clearConsole();
  }

  forward(type: string, data: unknown): Promise<unknown> | undefined {
    return this.current.forward?.(type, data);
  }

  viewerJoined(viewer: ViewerId): void {
    this.viewers.add(viewer);
    this.current.viewerJoined(viewer);
  }

  viewerLeft(viewer: ViewerId): void {
    this.viewers.delete(viewer);
    this.current.viewerLeft(viewer);
  }
}
