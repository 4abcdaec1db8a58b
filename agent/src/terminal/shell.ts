import { messageOf, UserError } from "@luthier/protocol";
import type { IPty } from "@lydell/node-pty";
import { system } from "../system/index.ts";

const RECENT_CHARACTERS = 100_000;
/** Output pauses while this much is undrawn, so that a flood stays in the kernel and Ctrl+C acts at once. */
export const UNDRAWN_CHARACTERS = 128 * 1024;
const BATCH_MS = 8;
const HANGUP_GRACE_MS = 1000;

export type Spawn = typeof import("@lydell/node-pty").spawn;

export interface TerminalSize {
  columns: number;
  rows: number;
}

/** The page that shows a shell. */
export interface Screen {
  output(text: string): void;
  ended(reason: string): void;
}

export async function loadSpawn(): Promise<Spawn> {
  try {
    return (await import("@lydell/node-pty")).spawn;
  } catch (error) {
    throw new UserError(
      `The terminal needs the optional package @lydell/node-pty, which did not load (${messageOf(error).split("\n")[0]}). ` +
        "Install Luthier again without --omit=optional, or use your system's terminal.",
    );
  }
}

/** The user's shell on a pseudo-terminal. It runs on while no page shows it. */
export class Shell {
  readonly exited: Promise<void>;
  private readonly pty: IPty;
  private screen: Screen | undefined;
  private recent = "";
  private unsent = "";
  private undrawn = 0;
  private hasExited = false;

  constructor(spawn: Spawn, cwd: string, { columns, rows }: TerminalSize) {
    const env = { ...process.env, COLORTERM: "truecolor" };
    const [shell, ...args] = system.shell();
    this.pty = spawn(shell, args, { name: "xterm-256color", cols: columns, rows, cwd, env });
    this.pty.onData((text) => this.receive(text));
    this.exited = new Promise((resolve) => {
      this.pty.onExit(({ exitCode, signal }) => {
        this.hasExited = true;
        this.send();
        this.screen?.ended(`The shell has ended (${signal ? `signal ${signal}` : `status ${exitCode}`}).`);
        resolve();
      });
    });
  }

  /** Gives the recent output, which the new screen has missed. */
  showOn(screen: Screen | undefined): string {
    if (screen) this.screen?.ended("Another page has taken this terminal.");
    this.screen = screen;
    this.unsent = "";
    this.drawn(this.undrawn);
    return this.recent.slice(-RECENT_CHARACTERS);
  }

  write(text: string): void {
    if (!this.hasExited) this.pty.write(text);
  }

  resize({ columns, rows }: TerminalSize): void {
    if (!this.hasExited) this.pty.resize(columns, rows);
  }

  drawn(length: number): void {
    this.undrawn = Math.max(0, this.undrawn - length);
    if (this.undrawn < UNDRAWN_CHARACTERS / 2) this.pty.resume();
  }

  /** Hangs up, as closing a terminal's window does, and kills a shell that ignores it. */
  async close(): Promise<void> {
    this.showOn(undefined);
    if (this.hasExited) return;
    const [ask, force] = system.hangUpSignals ?? [];
    this.pty.kill(ask);
    const timer = force && setTimeout(() => this.pty.kill(force), HANGUP_GRACE_MS);
    await this.exited;
    clearTimeout(timer);
  }

  private receive(text: string): void {
    this.recent += text;
    if (this.recent.length > 2 * RECENT_CHARACTERS) this.recent = this.recent.slice(-RECENT_CHARACTERS);
    if (!this.screen) return;
    if (this.unsent === "") setTimeout(() => this.send(), BATCH_MS);
    this.unsent += text;
    this.undrawn += text.length;
    if (this.undrawn > UNDRAWN_CHARACTERS) this.pty.pause();
  }

  private send(): void {
    if (this.unsent !== "") this.screen?.output(this.unsent);
    this.unsent = "";
  }
}
