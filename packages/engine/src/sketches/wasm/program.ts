/** A WebAssembly module with threads, files and the engine's regions, as its audio thread loads it. */
import { readFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { MODULE_MEMORY_BYTES, messageOf, UserError } from "@luthier/protocol";
import { Descriptors } from "@luthier/wasi";
import type { SketchEnvironment } from "../../interfaces/sketch.ts";
import { ProgramInstance } from "./instance.ts";
import type { KeeperOrder } from "./keeper-thread.ts";
import { ThreadTable } from "./thread-table.ts";

const PAGE_BYTES = 1 << 16;

/** How the workers are named of the module that this audio thread has loaded. */
export const workersName = (audioWorkerId: number): string => `module of ${audioWorkerId}`;

export interface ProgramOptions {
  /** Only the audio thread has these. */
  imports?: WebAssembly.Imports;
  /** Workers take some tens of milliseconds to start, so this many are started at once. */
  expectedThreads: number;
}

function compile(path: string): WebAssembly.Module {
  try {
    return new WebAssembly.Module(readFileSync(path));
  } catch (error) {
    throw new UserError(`The built sketch could not be loaded: ${messageOf(error)}. Run it again to rebuild it.`);
  }
}

/** Runs none of the module's code. End it with `closeProgram`. */
export function loadProgram(
  path: string,
  { regions, spawnThread }: Pick<SketchEnvironment, "regions" | "spawnThread">,
  { imports, expectedThreads }: ProgramOptions,
): ProgramInstance {
  const pages = MODULE_MEMORY_BYTES / PAGE_BYTES;
  const plan = {
    module: compile(path),
    memory: new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }),
    regions,
    descriptors: new Descriptors().memory,
    threads: new ThreadTable().memory,
  };
  const instance = new ProgramInstance(plan, imports);
  spawnThread("wasm-keeper.js", { plan, name: workersName(threadId), expectedThreads } satisfies KeeperOrder);
  return instance;
}

export function closeProgram({ threads, descriptors }: ProgramInstance): void {
  threads.close();
  descriptors.closeOwn();
}
