/** The entry of a TypeScript sketch's task thread: takes on the sketch's variables, then serves one task slot. */
import { on } from "node:events";
import { basename } from "node:path";
import { type MessagePort, workerData } from "node:worker_threads";
import { TaskState, TaskWord } from "@luthier/protocol";
import type { SourcePlace } from "@luthier/protocol/languages/ts/artefact";
import { Futex } from "../../../system/futex.ts";
import { flushDenormals, takeTaskPriority, threadId } from "../../../system/thread.ts";
import { ScriptHost } from "../host.ts";
import { evaluateSketch, prepareThread } from "../module.ts";
import { warnAt } from "../node/output.ts";
import { placesInSketch } from "../places.ts";
import { Slots } from "../slots.ts";
import { Unpacker } from "./parcel.ts";
import { quietenReplay, watchForChance } from "./quiet-replay.ts";
import { Steps } from "./steps.ts";
import type { TaskThreadData } from "./threads.ts";

const { data, port } = workerData as { data: TaskThreadData; port: MessagePort };
const { artefact } = data;
const orders = on(port, "message");
const host = new ScriptHost(data.regions, data.offline, data.memory);
const slot = host.slots[data.slot]!;
const slots = new Slots(artefact.globals, data.slots);
slot.words[TaskWord.THREAD_ID] = threadId();
flushDenormals();

await orders.next();
host.replaying = true;
const events = prepareThread(host);
const repeats = new Map<string, Partial<SourcePlace> | undefined>();

async function replay(): Promise<void> {
  const repeated = (what: string): void => {
    repeats.set(what, placesInSketch(new Error().stack ?? "", artefact).at(-1));
  };
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 50;
  Object.assign(process.env, data.environment);
  quietenReplay(() => host.replaying, repeated);
  const stopWatching = watchForChance(() => {
    // Packages do so all the time, for reasons of their own.
    if (new Error().stack?.split("\n")[3]?.includes(basename(artefact.path)))
      repeated("draws a random value or reads the clock");
  });
  events.activity.onHandle = (type) => type !== "Timeout" && repeated("opens a socket or starts a program");

  const unpacker = new Unpacker();
  const given = (variable: number): unknown => unpacker.unpack(data.values.get(variable));
  const steps = new Steps(host, { steps: data.steps, given });
  const onBind = (bindings: Unpacker["bindings"]): void => {
    unpacker.bindings = bindings;
    // A slot that nothing writes again is as `setup` left it, but for what lies beside it.
    for (const [variable, value] of data.values)
      if (slots.holdsOther(variable) && !data.rebuilt.has(variable)) slots.write(variable, unpacker.unpack(value));
  };
  const { bindings } = await evaluateSketch({ artefact, host, slots, steps, events, onBind });
  steps.sharing = false;
  unpacker.beginAgain(data.values.values());
  for (const [variable, packed] of data.values) {
    const value = unpacker.unpack(packed);
    bindings[variable]!.set?.(value);
  }
  stopWatching();
  events.activity.onHandle = undefined;
  Error.stackTraceLimit = stackTraceLimit;
}

if (artefact.tasks) await replay();
host.topLevel = host.replaying = false;
host.task = slot;
host.kept.close();
slots.shared = true;
for (const [what, place] of data.slot === 0 ? repeats : []) {
  warnAt(
    place,
    `This line ${what}, and each task's thread runs it again to get its own copy. Move that into setup or into the task.`,
  );
}
port.postMessage("replayed");
const gate = new Futex(new Int32Array(data.gate), 0);
while (gate.load() === 0) gate.wait(0, 1_000_000);

let priority: number | undefined;
for (let state = slot.state.load(); state !== TaskState.DONE; state = slot.state.load()) {
  if (!slot.takeTurn(data.offline)) {
    // A socket that an earlier call opened is still served.
    const { isListening } = events.activity;
    if (isListening) await events.turn();
    slot.state.wait(state, isListening ? 2000 : 1_000_000);
    continue;
  }
  if (!data.offline && priority !== slot.priority) {
    priority = slot.priority;
    takeTaskPriority(priority, data.realTimePriority);
  }
  host.beginTurn();
  events.settled();
  const result = host.functionById(slot.words[TaskWord.CALLBACK]!)(slot.argument as never);
  if (!events.isIdle) await events.finish(result);
  slot.state.set(TaskState.IDLE);
}
host.runCleanupActions();
