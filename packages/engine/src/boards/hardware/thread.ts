/** The entry of a thread that does one `Job`. */
import { parentPort, workerData } from "node:worker_threads";
import { allowedRealTimePriority, takeTaskPriority } from "../../system/thread.ts";
import { pollConverters } from "../pins/poll-converters.ts";
import { pollLines } from "../pins/poll-lines.ts";
import { soundBackEnds } from "../sound/back-ends.ts";
import type { Job } from "./jobs.ts";

/** Above the rest of the machine, and level with the kernel's interrupt threads. */
const LINE_PRIORITY = 50;

const said = new Set<string>();
function warnOnce(message: string): void {
  if (!said.has(message)) parentPort!.postMessage(message);
  said.add(message);
}

const job: Job = workerData;
if (job.kind === "sound") await soundBackEnds[job.backEnd].work(job.work, warnOnce);
else if (job.kind === "converters") pollConverters(job, warnOnce);
else {
  const allowed = allowedRealTimePriority();
  if (allowed > 1) takeTaskPriority(LINE_PRIORITY, allowed);
  pollLines(job, warnOnce);
}
