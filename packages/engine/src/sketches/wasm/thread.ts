/** The entry of a worker that runs a module's threads, one after another. */
import { threadId, workerData } from "node:worker_threads";
import { flushDenormals } from "../../system/thread.ts";
import { ProgramInstance } from "./instance.ts";

flushDenormals();
const instance = new ProgramInstance(workerData);
const { threads } = instance;
try {
  for (;;) {
    const { bell } = threads;
    const thread = threads.take(threadId);
    if (!thread) {
      threads.wait(bell);
      continue;
    }
    instance.threadId = thread.id;
    instance.exports.wasi_thread_start!(thread.id, thread.argument);
    if (!threads.finish(thread.id)) break;
  }
} catch (error) {
  instance.crash(error);
}
// Its files stay open until the keeper ends it.
for (;;) threads.wait(threads.bell);
