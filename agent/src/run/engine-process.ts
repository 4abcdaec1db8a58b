import { type ChildProcess, fork } from "node:child_process";
import { EventEmitter } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { FromEngine, ToEngine } from "@luthier/protocol";
import { engineEnvironment } from "../languages/index.ts";
import { distDir } from "../paths.ts";
import { system } from "../system/index.ts";

const V8_FLAGS = [
  // A fractional argument or result is boxed, on the audio thread, wherever V8 does not inline the call.
  "--max-inlined-bytecode-size=1500",
  "--max-inlined-bytecode-size-cumulative=40000",
  "--max-inlined-bytecode-size-absolute=90000",
  // Whatever is this small is always inlined, as the accessors of a sketch's top-level numbers must be.
  "--max-inlined-bytecode-size-small=56",
  "--min-inlining-frequency=0.01",
  // Large enough that a rare stray allocation takes hours to fill it, and no larger, for the sake of small boards.
  "--min-semi-space-size=4",
  "--max-semi-space-size=4",
  // WebAssembly that is called from the audio thread must be fast from its first block.
  "--no-liftoff",
  "--expose-gc",
];
/** Makes `Math.random` repeat, as every offline render must. */
const OFFLINE_FLAGS = ["--random-seed=44100"];
const REAL_TIME_FLAGS = [
  // Otherwise a WebAssembly function would be compiled when it is first called, on the audio thread.
  "--no-wasm-lazy-compilation",
  // To hand V8's helpers work, the audio thread may have to wait until one that was woken has run. So each needs a core.
  `--v8-pool-size=${Math.max(1, Math.min(4, availableParallelism() - 1))}`,
];
/** The engine cuts a sketch off well before this; it is for an engine that cannot. */
const KILL_MILLISECONDS = 1800;
const EXIT_MILLISECONDS = 1000;
/** After a Stop, this wait too must fit within two seconds. */
const LAST_OUTPUT_MILLISECONDS = { ended: 500, stopped: 150 };
const MAX_UNSENT_MESSAGES = 2000;
const MAX_UNREAD_INPUT_BYTES = 1 << 20;

interface Events {
  message: [FromEngine];
  output: [stream: "stdout" | "stderr", text: string];
}

export interface EngineExit {
  status: number | null;
  signal: NodeJS.Signals | null;
  /** It was asked to stop, did not, and was killed. */
  forced: boolean;
}

/** One engine process. It starts at once, so that it can warm up during the build. */
export class EngineProcess extends EventEmitter<Events> {
  readonly exited: Promise<EngineExit>;
  private readonly child: ChildProcess;
  private killTimer: NodeJS.Timeout | undefined;
  private forced = false;
  private unsent = 0;

  constructor(
    readonly projectDir: string,
    { offline, stdio }: { offline: boolean; stdio: "inherit" | "pipe" },
  ) {
    super();
    this.child = fork(join(distDir, "engine.js"), offline ? ["offline"] : [], {
      cwd: projectDir,
      execArgv: [...V8_FLAGS, ...(offline ? OFFLINE_FLAGS : REAL_TIME_FLAGS)],
      env: { ...process.env, ...engineEnvironment() },
      serialization: "advanced",
      stdio: [stdio, stdio, stdio, "ipc"],
    });
    const { child } = this;
    child.on("message", (message: FromEngine) => this.emit("message", message));
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.setEncoding("utf8").on("data", (text: string) => this.emit("output", stream, text));
    }
    // Input for a sketch that has just ended is simply not delivered.
    child.stdin?.on("error", () => {});
    this.exited = new Promise((resolve) => {
      const finish = (status: number | null, signal: NodeJS.Signals | null): void => {
        clearTimeout(this.killTimer);
        const crash = status === null ? undefined : system.crashSignal(status);
        resolve({ status, signal: signal ?? crash ?? null, forced: this.forced });
      };
      child.on("close", finish);
      // A program that the sketch started may hold the pipes open after the engine has gone.
      child.on("exit", (status, signal) => {
        setTimeout(finish, LAST_OUTPUT_MILLISECONDS[this.killTimer ? "stopped" : "ended"], status, signal).unref();
      });
      child.on("error", () => child.pid === undefined && finish(null, null));
    });
  }

  get pid(): number {
    return this.child.pid ?? 0;
  }

  get isConnected(): boolean {
    return this.child.connected;
  }

  send(message: ToEngine): void {
    if (!this.child.connected) return;
    this.unsent++;
    this.child.send(message, () => this.unsent--);
  }

  /** For what pages send, which must not pile up behind an engine that is stuck. False if it was dropped. */
  offer(message: ToEngine): boolean {
    if (this.unsent > MAX_UNSENT_MESSAGES) return false;
    this.send(message);
    return true;
  }

  /** False if the sketch has left so much unread that this was dropped. */
  writeInput(text: string): boolean {
    const { stdin } = this.child;
    if (!stdin || stdin.writableLength > MAX_UNREAD_INPUT_BYTES) return false;
    stdin.write(text);
    return true;
  }

  stop(): Promise<EngineExit> {
    this.send({ type: "stop" });
    this.killTimer ??= setTimeout(() => this.kill(), KILL_MILLISECONDS).unref();
    return this.exited;
  }

  /** It has said its last word. On Windows and macOS, a thread that is stuck in the kernel keeps it from exiting. */
  expectExit(): void {
    setTimeout(() => this.kill(), EXIT_MILLISECONDS).unref();
  }

  kill(): void {
    this.forced = true;
    this.child.kill("SIGKILL");
  }
}
