import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { decodeFrame, FrameKind, messageOf, UserError, type ViewerId } from "@luthier/protocol";
import type { Command } from "@luthier/protocol/messages/index";
import type { RunState } from "@luthier/protocol/messages/run";
import { removeAll } from "../../../projects/disk.ts";
import { system } from "../../../system/index.ts";
import type { BoardListener, LiveBoard } from "../../remote-board.ts";
import { faultsOf, nameOf, parseReport, type Report } from "../report.ts";
import { MONITOR } from "../scripts/runs.ts";
import { pathOption, type SshOptions, type SshProcess } from "../ssh/process.ts";
import type { Ssh } from "../ssh/ssh.ts";
import { FollowedRun, identityOf } from "./followed-run.ts";

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 8000;
const MAX_REPORT_LINES = 20_000;

/**
 * Follows a board through one ssh connection, on which it reports each second. The console, the scope and the GUI
 * share that connection where ssh can, so that the board pays for one key exchange.
 */
export class LiveBela implements LiveBoard {
  private readonly closing = new AbortController();
  private readonly finished: Promise<void>;
  private monitor: SshProcess | undefined;
  private run: FollowedRun | undefined;
  /** The run that had already ended when the board was first seen, whose faults are old news. */
  private endedEarlier: string | undefined;
  private lastState: string | undefined;
  private connections = 0;
  /** Pages ask only once a program plays, but its `setup` may be waiting for one. */
  private readonly guiWatchers = new Set<ViewerId>();

  constructor(
    private readonly ssh: Ssh,
    private readonly listener: BoardListener,
  ) {
    this.finished = this.stayConnected();
  }

  /** Asks for a report now. */
  refresh(): void {
    this.monitor?.child.stdin.write("\n");
  }

  viewerJoined(): void {}

  viewerLeft(viewer: ViewerId): void {
    this.guiWatchers.delete(viewer);
    this.run?.scope.viewerLeft(viewer);
    this.run?.gui.viewerLeft(viewer);
  }

  command(viewer: ViewerId, command: Command): void {
    if (command.type === "gui.watch") this.guiWatchers.add(viewer);
    this.run?.scope.command(viewer, command);
    this.run?.gui.command(viewer, command);
  }

  frame(viewer: ViewerId, bytes: Uint8Array): void {
    if (bytes[0] === FrameKind.GUI) this.run?.gui.frame(viewer, decodeFrame(bytes));
  }

  writeInput(line: string): void {
    if (!this.run?.writeInput(line)) {
      throw new UserError("Only a project that Luthier started takes input from here. Run it again.");
    }
  }

  close(): Promise<void> {
    this.closing.abort();
    this.run?.disconnect();
    return this.finished;
  }

  private async stayConnected(): Promise<void> {
    const { signal } = this.closing;
    let retryMs = FIRST_RETRY_MS;
    while (!signal.aborted) {
      const reason = await this.watch().then(() => `${this.ssh.label} closed the connection.`, messageOf);
      if (signal.aborted) return;
      retryMs = this.lastState === undefined ? Math.min(2 * retryMs, LAST_RETRY_MS) : FIRST_RETRY_MS;
      this.lastState = undefined;
      this.run?.disconnect();
      this.listener.lost(reason);
      await sleep(retryMs, undefined, { signal }).catch(() => {});
    }
  }

  private async watch(): Promise<void> {
    const sockets = system.socketFolder();
    const folder = sockets && (await mkdtemp(join(sockets, "luthier-")));
    const shared = { ControlPath: folder ? pathOption(join(folder, "ssh")) : "none" };
    try {
      this.monitor = await this.ssh.start(MONITOR, [], {
        ...shared,
        ControlMaster: folder ? "yes" : "no",
        ControlPersist: "no",
      });
      this.connections++;
      let lines: string[] = [];
      createInterface(this.monitor.child.stdout).on("line", (line) => {
        if (line !== "end") return void (lines.length < MAX_REPORT_LINES && lines.push(line));
        if (!this.closing.signal.aborted) this.take(parseReport(lines.join("\n")), shared);
        lines = [];
      });
      await this.ssh.finish(this.monitor, this.closing.signal);
    } finally {
      this.monitor = undefined;
      if (folder) await removeAll(folder);
    }
  }

  private take(report: Report, shared: SshOptions): void {
    const identity = identityOf(report);
    const isFirstLook = this.lastState === undefined && !this.run;
    if (isFirstLook && report.run?.state !== "alive") this.endedEarlier = report.run?.id;
    if (identity && identity.id !== this.run?.identity.id && identity.id !== this.endedEarlier) {
      this.run?.disconnect();
      this.run = new FollowedRun(identity, this.ssh, this.listener);
      for (const viewer of this.guiWatchers) this.run.gui.command(viewer, { type: "gui.watch", data: {} });
    }
    // After someone else's program, the board would report Luthier's last run again.
    if (identity && !identity.isOurs) this.endedEarlier = report.run?.id;

    const { run } = this;
    const isRunning = identity !== undefined && identity.id === run?.identity.id && identity.isRunning;
    const isPlaying = isRunning && (report.audio !== undefined || !report.hasXenomai);
    run?.update(report, isRunning, shared);
    const state: RunState = {
      phase: isPlaying ? "playing" : isRunning ? "starting" : "stopped",
      project: run && nameOf(report, run.identity.folder),
      building: false,
      // Pages must repeat their commands after a lost connection too.
      engine: isPlaying ? `${identity.id}-${this.connections}` : undefined,
      // A run that never played is reported by the flash that started it.
      diagnostics: run?.hasPlayed && run.identity.isOurs ? faultsOf(report) : [],
    };
    const text = JSON.stringify(state);
    if (text !== this.lastState) this.listener.state(state);
    if (state.diagnostics[0]) run?.tellFault(state.diagnostics[0]);
    this.lastState = text;
    if (isPlaying) run?.measure(report);
  }
}
