/** A module, on one of its threads. The C++ SDK declares these imports in core/portable/imports.h. */
import { writeSync } from "node:fs";
import { ControlWord, codeOf, MAX_TASKS, Region, type Regions, TaskState } from "@luthier/protocol";
import { clockSeconds, Descriptors, hostPath, WASI, wasiImports } from "@luthier/wasi";
import { TaskSlot } from "../../audio/task-slot.ts";
import { monotonicSeconds, sleepMicroseconds, threadCpuSeconds } from "../../system/time.ts";
import { reportOf } from "./crash.ts";
import { EngineMemory } from "./engine-memory.ts";
import { ThreadTable } from "./thread-table.ts";

/** What all the threads of one loaded module share. */
export interface ProgramPlan {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  regions: Regions;
  descriptors: SharedArrayBuffer;
  threads: SharedArrayBuffer;
}

export type Exports = Record<string, (...args: number[]) => number>;

const Clock = { STEADY: 1, THREAD: 3 } as const;
/** The SDK's own frames come before the sketch's. */
const STACK_FRAMES = 64;

function print(stream: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(stream, bytes, done);
    } catch (error) {
      // Node makes a pipe non-blocking for all who share it.
      if (codeOf(error) !== "EAGAIN") throw error;
      sleepMicroseconds(1000);
    }
  }
}

export class ProgramInstance {
  readonly exports: Exports;
  readonly engineMemory: EngineMemory;
  readonly threads: ThreadTable;
  readonly descriptors: Descriptors;
  readonly bytes: Buffer;
  /** Of the thread that it is running; 0 on the audio thread. */
  threadId = 0;
  private isLeaving = false;
  private lastThrow: Error | undefined;
  private uncaught: string | undefined;

  /** An import that is neither the engine's nor among `more` throws when it is called. */
  constructor(
    private readonly plan: ProgramPlan,
    more: WebAssembly.Imports = {},
  ) {
    const { module, memory } = plan;
    Error.stackTraceLimit = STACK_FRAMES;
    this.engineMemory = new EngineMemory(memory, plan.regions);
    this.threads = new ThreadTable(plan.threads);
    this.descriptors = new Descriptors(plan.descriptors);
    this.bytes = Buffer.from(memory.buffer);
    const imports: WebAssembly.Imports = {
      ...more,
      env: { ...more.env, memory },
      wasi: { "thread-spawn": (argument: number) => this.threads.ask(argument) },
      luthier: { ...this.engineMemory.imports(), ...this.ownImports() },
      [WASI]: wasiImports(module, {
        ...{ args: [], env: process.env, descriptors: this.descriptors, print, sleep: sleepMicroseconds },
        locate: (path) => hostPath(path),
        memory: () => memory,
      }),
    };
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
      imports[from] ??= {};
      imports[from][name] ??= () => {
        throw new WebAssembly.RuntimeError(`${name} was called on a thread that does not have it`);
      };
    }
    this.exports = new WebAssembly.Instance(module, imports).exports as Exports;
  }

  /** The text at an address, up to its zero. */
  text(address: number): string {
    return this.bytes.toString("utf8", address, this.bytes.indexOf(0, address));
  }

  /** For whatever a call of an export threw. Nothing in the module can be trusted any more, so the run is to stop. */
  crash(error: unknown): void {
    this.threads.recordCrash(this.uncaught === undefined ? reportOf(error) : reportOf(this.lastThrow, this.uncaught));
    const control = this.plan.regions[Region.CONTROL]!;
    Atomics.store(new Int32Array(control), ControlWord.STOP, 1);
    // Offline, the scheduler is waiting for the end of this thread's turn.
    for (let index = 0; index < MAX_TASKS && this.threadId !== 0; index++) {
      const slot = new TaskSlot(control, index);
      if (slot.threadId === this.threadId) slot.state.set(TaskState.DONE);
    }
  }

  private ownImports(): WebAssembly.ModuleImports {
    const doubles = new Float64Array(this.plan.memory.buffer);
    return {
      readClock(clock: number, result: number) {
        if (clock === Clock.STEADY) doubles[result >> 3] = monotonicSeconds();
        else doubles[result >> 3] = clock === Clock.THREAD ? threadCpuSeconds() : clockSeconds(clock);
      },
      attempt: (body: number, argument: number) => {
        try {
          this.exports.luthier_invoke!(body, argument);
        } catch (error) {
          if (!this.isLeaving) throw error;
          this.isLeaving = false;
        }
      },
      leaving: () => {
        this.isLeaving = true;
      },
      throwing: () => {
        this.lastThrow = new Error();
      },
      uncaught: (description: number) => {
        this.uncaught = this.text(description);
      },
      threadId: () => this.threadId,
      endThread: (id: number) => this.threads.end(id),
    };
  }
}
