import { type MessagePort, Worker } from "node:worker_threads";
import type { SoundBackEndName } from "@luthier/protocol/hardware/sound-back-ends";
import type { ServiceContext } from "../../interfaces/service.ts";
import type { ConverterJob } from "../pins/poll-converters.ts";
import type { LineJob } from "../pins/poll-lines.ts";

/** Work that blocks, and so belongs on neither the audio thread nor the main one. */
export type Job = { kind: "sound"; backEnd: SoundBackEndName; work: unknown } | LineJob | ConverterJob;

/** Runs a job on a thread of its own, and resolves when that has finished. If it fails, so does the run. */
export function startJob(engine: ServiceContext, job: Job, ports: MessagePort[] = []): Promise<void> {
  const worker = new Worker(new URL("hardware-thread.js", import.meta.url), {
    workerData: job,
    transferList: ports,
    // The kernel's descriptors are the process's, and Node must not make its stdout non-blocking.
    trackUnmanagedFds: false,
    stdout: true,
    stderr: true,
  });
  worker.on("message", (warning: string) => engine.notice("warning", warning));
  worker.on("error", (error) => engine.fail(error));
  return new Promise((resolve) => worker.on("exit", (status) => status === 0 && resolve()));
}
