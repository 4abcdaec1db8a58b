/** The audio thread's side of a TypeScript sketch's task threads: starting them after `setup`, and ending them. */
import { once } from "node:events";
import { type Regions, TaskState } from "@luthier/protocol";
import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import { rt_fprintf, stderr } from "@luthier/runtime";
import type { SketchEnvironment } from "../../../interfaces/sketch.ts";
import { Futex } from "../../../system/futex.ts";
import { MEMORY_HEADER_BYTES, type ScriptHost } from "../host.ts";
import type { Binding } from "../module.ts";
import type { EventLoop } from "../node/event-loop.ts";
import type { Slots } from "../slots.ts";
import type { Origin } from "./origins.ts";
import type { Packed } from "./parcel.ts";
import { planReplay } from "./replay-plan.ts";
import type { StepRecord, Steps } from "./steps.ts";

export interface TaskThreadData {
  artefact: ScriptArtefact;
  regions: Regions;
  offline: boolean;
  realTimePriority: number;
  slot: number;
  memory: SharedArrayBuffer;
  slots: SharedArrayBuffer;
  /** The top level's steps that the thread runs again, and the variables that it is sent. */
  steps: Map<number, StepRecord>;
  values: Map<number, Packed>;
  rebuilt: Set<number>;
  environment: NodeJS.ProcessEnv;
  /** Its one word is 0 until the tasks may run. */
  gate: SharedArrayBuffer;
}

/** A sketch whose `setup` has returned. */
interface SetUp {
  artefact: ScriptArtefact;
  slots: Slots;
  steps: Steps;
  bindings: Binding[];
  origins: WeakMap<object, Origin>;
  /** How much of the libraries' memory its top level took. */
  topLevelBytes: number;
}

const JOIN_SECONDS = 1;

export class TaskThreads {
  private count = 0;
  private readonly gate = new Futex(new Int32Array(new SharedArrayBuffer(4)), 0);

  constructor(
    private readonly host: ScriptHost,
    private readonly environment: SketchEnvironment,
    private readonly events: EventLoop,
  ) {}

  /** The threads replay one at a time, and what that does to shared memory is undone after each. */
  async start({ artefact, slots, steps, bindings, origins, topLevelBytes }: SetUp): Promise<void> {
    const { host, environment } = this;
    this.count = Math.min(host.taskCount + (artefact.tasks?.spareThreads ?? 0), host.slots.length);
    host.limitTasks(this.count);
    const plan = this.count > 0 && artefact.tasks ? planReplay(artefact.tasks, bindings, origins) : undefined;
    const records = new Map([...steps.records].filter(([step]) => plan?.steps.has(step)));
    steps.forget();
    if (this.count === 0) return;

    const { regions, offline, realTimePriority } = environment;
    const gate = this.gate.word.buffer as SharedArrayBuffer;
    const data = {
      environment: { ...process.env },
      gate,
      artefact,
      regions,
      offline,
      realTimePriority,
      memory: host.memory,
      slots: slots.memory,
    };
    const replay = { steps: records, values: plan?.values ?? new Map(), rebuilt: plan?.rebuilt ?? new Set<number>() };
    const ports = Array.from({ length: this.count }, (_, slot) =>
      this.events.activity.unnoticed(() =>
        environment.spawnThread("task-thread.js", { ...data, ...replay, slot } satisfies TaskThreadData),
      ),
    );

    const buffers = [slots.memory, ...[...records.values()].flatMap((record) => record.buffers)];
    const libraries = new Uint8Array(host.memory, MEMORY_HEADER_BYTES, topLevelBytes - MEMORY_HEADER_BYTES);
    const replayed = [libraries, ...buffers.map((buffer) => new Uint8Array(buffer))];
    const saved = replayed.map((bytes) => bytes.slice());
    for (const port of ports) {
      port.postMessage("replay");
      await once(port, "message");
      for (const [index, bytes] of replayed.entries()) bytes.set(saved[index]!);
    }
    slots.shared = true;
  }

  /** Not before the first block, since a swap's state arrives just ahead of that. */
  release(): void {
    this.gate.set(1);
  }

  /** Lets running callbacks finish. One that does not is left behind, and said to be. */
  join(): void {
    this.release();
    const slots = this.host.slots.slice(0, this.count);
    const allDone = (): boolean => {
      for (const slot of slots) {
        if (slot.change(TaskState.IDLE, TaskState.DONE) || slot.change(TaskState.FREE, TaskState.DONE))
          slot.state.wake();
      }
      return slots.every((slot) => slot.state.load() === TaskState.DONE);
    };
    if (this.environment.scheduler.waitUntil(allDone, JOIN_SECONDS)) return;
    rt_fprintf(stderr, "A task did not stop, and was cut off. A task that loops must check Bela_stopRequested().\n");
  }
}
