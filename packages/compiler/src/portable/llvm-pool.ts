/** Keeps LLVM loaded between builds, since V8 compiles it as it is used. */
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { messageOf, UserError } from "@luthier/protocol";
import { asJob, type ToolOptions, type ToolResult } from "../tool.ts";
import type { LlvmJob, LlvmResult } from "./llvm.ts";

/** Then its few hundred megabytes are given back. */
const IDLE_MILLISECONDS = 20 * 60_000;
/**
 * How much a function must run before V8 optimises it. With V8's own figure, optimising takes three times the processor
 * time of a first build, which only many more builds repay.
 */
const TIERING_BUDGET = { once: 2_000_000_000, watching: 30_000_000 };
/** Deep templates make for deep recursion. */
const RESOURCE_LIMITS = { stackSizeMb: 32 };

export class LlvmPool {
  private module: Promise<WebAssembly.Module> | undefined;
  private readonly idle: Worker[] = [];
  private readonly expiry = setTimeout(() => this.unload(), IDLE_MILLISECONDS).unref();

  /** `entry` is llvm-main.ts, as built. */
  constructor(
    private readonly entry: string,
    private readonly program: string,
    watching: boolean,
  ) {
    setFlagsFromString(
      `--wasm-lazy-validation --wasm-tiering-budget=${TIERING_BUDGET[watching ? "watching" : "once"]}`,
    );
  }

  /** As `runTool`. */
  async run(command: readonly string[], options: ToolOptions = {}): Promise<ToolResult> {
    const { ok, stdout, stderr } = await asJob(options, () =>
      this.send({ command, cwd: options.cwd ?? process.cwd() }, options),
    );
    return { ok, output: stdout + stderr };
  }

  private async load(): Promise<WebAssembly.Module> {
    try {
      return await WebAssembly.compile(await readFile(this.program));
    } catch (error) {
      this.module = undefined;
      throw new UserError(
        `The portable compiler is damaged (${messageOf(error)}). Delete the folder of ${this.program}, and run again.`,
      );
    }
  }

  private async send(job: LlvmJob, { signal, background }: ToolOptions): Promise<LlvmResult> {
    this.expiry.refresh();
    this.module ??= this.load();
    const workerData = await this.module;
    signal?.throwIfAborted();
    const worker =
      this.idle.pop() ?? new Worker(this.entry, { workerData, resourceLimits: RESOURCE_LIMITS, execArgv: [] });
    try {
      const answer = once(worker, "message", { signal });
      worker[background ? "unref" : "ref"]();
      worker.postMessage(job);
      const [result] = await answer;
      worker.unref();
      this.idle.push(worker);
      return result;
    } catch (error) {
      void worker.terminate();
      throw signal?.aborted ? signal.reason : error;
    }
  }

  private unload(): void {
    this.module = undefined;
    for (const worker of this.idle.splice(0)) void worker.terminate();
  }
}
