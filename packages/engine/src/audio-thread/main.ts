/** The entry of an audio thread: the life of one loaded sketch, from its load to its `cleanup`. */

import { on } from "node:events";
import { MessageChannel, parentPort, type TransferListItem } from "node:worker_threads";
import { TaskScheduler } from "../audio/scheduler.ts";
import type { FromAudioThread, LoadOrder, PlayOrder, Venue } from "../control/thread-link.ts";
import { SketchFinished } from "../interfaces/sketch.ts";
import { importHosts, loadSketch } from "../sketches/languages.ts";
import { allowedRealTimePriority, flushDenormals, threadId } from "../system/thread.ts";
import { Rehearsal } from "./rehearsal.ts";
import { Tenure, type ThreadEnvironment } from "./tenure.ts";

const OVERSTAY_NOTICES = {
  blocked: "A task is waiting for something outside the board, such as the keyboard or a socket.",
  spinning: "A task has run for seconds without sleeping or returning; a loop that waits should call usleep.",
} as const;

const orders = on(parentPort!, "message");
const nextOrder = async <Order>(): Promise<Order> => (await orders.next()).value[0];

function post(message: FromAudioThread, transfer: TransferListItem[] = []): void {
  parentPort!.postMessage(message, transfer);
}

function makeEnvironment({
  sketch,
  projectName,
  offline,
  swappable,
  recordsScope,
  realTime,
  regions,
}: LoadOrder): ThreadEnvironment {
  return {
    projectName,
    args: sketch.args,
    offline,
    swappable,
    recordsScope,
    regions,
    realTimePriority: realTime ? allowedRealTimePriority() : 0,
    scheduler: new TaskScheduler(regions, offline, (reason) => {
      const message = `${OVERSTAY_NOTICES[reason]} The render goes on without it, and may not repeat exactly.`;
      post({ type: "notice", message });
    }),
    spawnThread(entry, data) {
      const { port1, port2 } = new MessageChannel();
      post({ type: "spawn", entry, data, port: port2 }, [port2]);
      return port1;
    },
  };
}

let venue: Venue | undefined;
/** It is kept, since V8 discards code that was optimised for objects which have gone. */
let rehearsal: Rehearsal | undefined;
let tenure: Tenure | undefined;

async function rehearseUntilCalled(): Promise<LoadOrder> {
  const first = await nextOrder<Venue | LoadOrder>();
  if ("sketch" in first) return first;
  venue = first;
  rehearsal = new Rehearsal(venue);
  await (venue.strict ? rehearsal.perfect() : rehearsal.runThrough());
  return nextOrder<LoadOrder>();
}

async function live(load: LoadOrder): Promise<void> {
  post({ type: "loading", threadId: threadId() });
  const environment = makeEnvironment(load);
  const { artefact } = load.sketch;
  const sketch = await loadSketch(artefact, environment);
  post({ type: "loaded", settings: sketch.settings });
  const given = venue ?? (await nextOrder<Venue | "cleanup">());
  const order = given === "cleanup" ? given : await nextOrder<PlayOrder | "cleanup">();
  if (given === "cleanup" || order === "cleanup") return sketch.discard?.();

  if (!load.offline) rehearsal ??= new Rehearsal(given);
  await rehearsal?.runThrough();
  tenure = new Tenure(sketch, artefact.language, environment, given, order, post);
  await tenure.setUp();
  await tenure.play();
  if (order.generation > 0) await nextOrder();
  await sketch.cleanup();
}

flushDenormals();
// An error in a callback, or `process.exit`, ends the thread without passing through the block loop.
process.on("exit", () => tenure?.standDown());
try {
  await importHosts();
  await live(await rehearseUntilCalled());
} catch (error) {
  if (!(error instanceof SketchFinished)) throw error;
}
post({ type: "done" });
