/** The entry of an audio thread: the life of one loaded sketch, from its load to its `cleanup`. */
import { on } from "node:events";
import { GCProfiler } from "node:v8";
import { MessageChannel, parentPort, type TransferListItem } from "node:worker_threads";
import { ClockSlot, ControlWord, Region, UserError } from "@luthier/protocol";
import { attachBoard } from "../boards/attach.ts";
import { loadSketch } from "../sketches/load.ts";
import { type Sketch, type SketchEnvironment, SketchFinished } from "../sketches/sketch.ts";
import { Futex } from "../system/futex.ts";
import {
  allowedRealTimePriority,
  dropAudioPriority,
  flushDenormals,
  takeAudioPriority,
  threadId,
} from "../system/thread.ts";
import { BlockStatus } from "./block.ts";
import { BlockRules } from "./block-rules.ts";
import { CaptureWriter } from "./capture-writer.ts";
import { Fade } from "./fade.ts";
import { BlockLoop, type LoopEnd } from "./loop.ts";
import { RunState } from "./run-state.ts";
import { TaskScheduler } from "./scheduler.ts";
import type { FromAudioThread, LoadOrder, PlayOrder } from "./thread-link.ts";
import { VARIABLE_TABLE, VariableProbe } from "./variable-probe.ts";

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
}: LoadOrder): SketchEnvironment {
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

/** Collections during the first second, while V8 is still compiling, are not counted. */
async function renderCounting(
  loop: BlockLoop,
  { endFrame, format }: PlayOrder,
): Promise<{ end: LoopEnd; collections: number }> {
  const warmUp = await loop.runUntil(Math.min(endFrame, loop.frames + format.sampleRate));
  if (warmUp !== "reached") return { end: warmUp, collections: 0 };
  const profiler = new GCProfiler();
  profiler.start();
  const end = await loop.runUntil(endFrame);
  return { end, collections: profiler.stop().statistics.length };
}

function renderWatched(sketch: Sketch, { regions }: SketchEnvironment): () => void {
  const { render } = sketch;
  const memory = regions[VARIABLE_TABLE] && sketch.variableMemory?.();
  if (!memory) return render;
  const probe = new VariableProbe(memory, regions);
  return () => {
    render();
    probe.afterRender();
  };
}

async function play(sketch: Sketch, environment: SketchEnvironment, order: PlayOrder): Promise<void> {
  const { regions, offline } = environment;
  const { generation } = order;
  const clock = new Float64Array(regions[Region.CLOCK]!);
  const stop = new Futex(new Int32Array(regions[Region.CONTROL]!), ControlWord.STOP);
  const run = new RunState(order.run);
  const rules = new BlockRules(order.format);

  rules.sketch.status[BlockStatus.FRAMES_ELAPSED] = clock[ClockSlot.FRAMES]!;
  if (!(await sketch.setup(rules.sketch))) {
    throw new UserError("setup returned false, so the sketch did not start. Anything that it printed may say why.");
  }
  // As on Bela, a stop that the sketch requests in `setup` is lost. The engine repeats one of its own.
  stop.set(0);
  post({ type: "ready", state: sketch.describeState?.() });
  const takeOver = order.predecessor === undefined ? undefined : sketch.prepareTakeOver?.(order.predecessor);

  const loop = new BlockLoop({
    board: attachBoard(order.board, rules.board, regions),
    rules,
    render: renderWatched(sketch, environment),
    events: sketch.events,
    fade: new Fade(rules.board, generation > 0),
    capture: new CaptureWriter(order.capture, rules.captured, regions, offline),
    scheduler: offline ? environment.scheduler : undefined,
    run,
    regions,
    generation,
  });
  if (!offline) takeAudioPriority(environment.realTimePriority);
  if (generation === 0) clock[ClockSlot.ORIGIN] = clock[ClockSlot.NOW]!;
  run.successor = generation;
  for (let owner = run.owner.load(); owner !== generation && stop.load() === 0; owner = run.owner.load()) {
    run.owner.wait(owner, 10_000);
  }
  takeOver?.();
  post({ type: "playing" });

  const rendered = order.countCollections
    ? await renderCounting(loop, order)
    : { end: await loop.runUntil(order.endFrame), collections: 0 };
  if (!offline) dropAudioPriority();
  stop.set(1);
  post({ type: "rendered", ...rendered });
  await sketch.cleanup();
}

flushDenormals();
const load = await nextOrder<LoadOrder>();
try {
  const environment = makeEnvironment(load);
  const sketch = await loadSketch(load.sketch.artefact, environment);
  post({ type: "loaded", settings: sketch.settings, threadId: threadId() });
  await play(sketch, environment, await nextOrder<PlayOrder>());
} catch (error) {
  if (!(error instanceof SketchFinished)) throw error;
}
post({ type: "done" });
