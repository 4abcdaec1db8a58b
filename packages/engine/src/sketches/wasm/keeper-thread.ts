/** The entry of the thread that starts and ends a module's workers, which the module's own threads are too busy to do. */
import { type MessagePort, Worker, workerData } from "node:worker_threads";
import { Descriptors } from "@luthier/wasi";
import type { ProgramPlan } from "./instance.ts";
import { ThreadTable } from "./thread-table.ts";

export interface KeeperOrder {
  plan: ProgramPlan;
  /** For the workers, so that the main thread can find them. */
  name: string;
  /** How many are worth starting before they are asked for. */
  expectedThreads: number;
}

const RESOURCE_LIMITS = { stackSizeMb: 4 };

const { data, port } = workerData as { data: KeeperOrder; port: MessagePort };
const { plan, name, expectedThreads } = data;
const threads = new ThreadTable(plan.threads);
const workers = new Map<number, Worker>();

function startWorker(): void {
  // A worker's error is thrown here, and so reaches the engine.
  const worker = new Worker(new URL("wasm-thread.js", import.meta.url), {
    ...{ name, workerData: plan, resourceLimits: RESOURCE_LIMITS, stdout: true, stderr: true },
  });
  workers.set(worker.threadId, worker);
}

// A wait on shared memory does not keep a thread alive.
const alive = setInterval(() => {}, 2 ** 30);
for (let { bell } = threads; !threads.closed; await threads.waitAsync(bell), { bell } = threads) {
  for (const { id, worker } of threads.toBeEnded) {
    new Descriptors(plan.descriptors).disown(worker);
    await workers.get(worker)!.terminate();
    workers.delete(worker);
    threads.ended(id);
  }
  while (workers.size < Math.max(expectedThreads, threads.threadCount)) startWorker();
}
await Promise.all([...workers.values()].map((worker) => worker.terminate()));
clearInterval(alive);
port.close();
