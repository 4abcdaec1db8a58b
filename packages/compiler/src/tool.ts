import { spawn } from "node:child_process";
import { setMaxListeners } from "node:events";
import { availableParallelism, setPriority, totalmem } from "node:os";
import { createInterface } from "node:readline";

export interface ToolResult {
  ok: boolean;
  /** Both streams, cut at `MAX_OUTPUT_BYTES`. */
  output: string;
}

export interface ToolOptions {
  cwd?: string;
  signal?: AbortSignal;
  /** Runs at the lowest priority, outside the limit on jobs, and does not keep this process alive. */
  background?: boolean;
  /** Takes its standard output, however long, which is then left out of the result. */
  onLine?: (line: string) => void;
}

const MAX_OUTPUT_BYTES = 1 << 20;
/** A compiler can take this much, and a board may have little more. */
const BYTES_PER_JOB = 512 << 20;

let freeJobs = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / BYTES_PER_JOB)));
const waiting: (() => void)[] = [];

function spawnTool(
  [command, ...args]: readonly string[],
  { cwd, signal, background, onLine }: ToolOptions,
): Promise<ToolResult> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    // In a group of its own, so that one signal also reaches the compiler proper and the assembler.
    const child = spawn(command!, args, {
      cwd,
      env: { ...process.env, LC_ALL: "C", PWD: cwd },
      stdio: ["ignore", ...(background ? (["ignore", "ignore"] as const) : (["pipe", "pipe"] as const))],
      detached: true,
      windowsHide: true,
    });
    const kill = (): void => {
      try {
        if (child.pid) process.kill(-child.pid, "SIGTERM");
      } catch {
        // It has just ended by itself, or this system has no groups.
        child.kill();
      }
    };
    const chunks: Buffer[] = [];
    let bytes = 0;
    const collect = (chunk: Buffer): void => {
      if (bytes < MAX_OUTPUT_BYTES) chunks.push(chunk);
      bytes += chunk.length;
    };
    const finish = (ok: boolean, remark: string): void => {
      signal?.removeEventListener("abort", kill);
      process.off("exit", kill);
      if (signal?.aborted) reject(signal.reason);
      else resolve({ ok, output: Buffer.concat(chunks).toString() + remark });
    };
    if (onLine && child.stdout) createInterface(child.stdout).on("line", onLine);
    else child.stdout?.on("data", collect);
    child.stderr?.on("data", collect);
    child.once("error", (error) => finish(false, error.message));
    child.once("close", (status, killedBy) =>
      finish(status === 0, killedBy ? `${command} was ended by ${killedBy}` : ""),
    );
    // One listener for each job, of which a large machine runs many.
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener("abort", kill);
    if (background && child.pid) {
      process.once("exit", kill);
      child.unref();
      setPriority(child.pid, 19);
    }
  });
}

/** Runs `work` when a processor is free for it, unless it is for the background. */
export async function asJob<Result>({ background }: ToolOptions, work: () => Promise<Result>): Promise<Result> {
  if (background) return work();
  if (freeJobs > 0) freeJobs--;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else freeJobs++;
  }
}

/** Runs a program, never through a shell, and at most one for each processor. Rejects only when aborted. */
export function runTool(command: readonly string[], options: ToolOptions = {}): Promise<ToolResult> {
  return asJob(options, () => spawnTool(command, options));
}
