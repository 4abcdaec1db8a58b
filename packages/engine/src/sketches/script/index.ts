import type { Carried } from "@luthier/protocol";
import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import { BlockStatus } from "../../interfaces/block.ts";
import type { Sketch, SketchEnvironment } from "../../interfaces/sketch.ts";
import { type MutableContext, makeContext, resolveSettings } from "./context.ts";
import { makeSketchMemory, ScriptHost } from "./host.ts";
import { evaluateSketch, prepareThread } from "./module.ts";
import { warnAt } from "./node/output.ts";
import { makeSlotMemory, Slots } from "./slots.ts";
import { ScriptState } from "./swap/state.ts";
import { findOrigins } from "./tasks/origins.ts";
import { Steps } from "./tasks/steps.ts";
import { TaskThreads } from "./tasks/threads.ts";

/** Below this, V8 keeps a whole number unboxed on every processor, and `%` on it is an integer division. */
const SMALL_INTEGER_LIMIT = 2 ** 30;

function refresh(context: MutableContext, status: Float64Array): void {
  const elapsed = status[BlockStatus.FRAMES_ELAPSED]!;
  context.audioFramesElapsed = elapsed < SMALL_INTEGER_LIMIT ? elapsed | 0 : elapsed;
  context.multiplexerStartingChannel = status[BlockStatus.MULTIPLEXER_STARTING_CHANNEL]! | 0;
  context.underrunCount = status[BlockStatus.UNDERRUN_COUNT]! | 0;
}

async function runSetup(setUp: () => unknown, host: ScriptHost): Promise<boolean> {
  let accepted = false;
  try {
    const result = await setUp();
    // A `setup` that returns nothing has not refused.
    accepted = result === undefined || Boolean(result);
    return accepted;
  } finally {
    if (!accepted) host.runCleanupActions();
  }
}

function warnOfMissedFrames({ carry }: ScriptArtefact, firstFrame: number): void {
  for (const { frame, ...place } of carry.frameTests) {
    if (frame >= firstFrame) continue;
    warnAt(
      place,
      `The board's clock runs on through a swap, so this build will not see frame ${frame}. Do this in setup, or press Restart.`,
    );
  }
}

export async function loadScriptSketch(artefact: ScriptArtefact, environment: SketchEnvironment): Promise<Sketch> {
  const host = new ScriptHost(environment.regions, environment.offline, makeSketchMemory());
  const events = prepareThread(host);
  const slots = new Slots(artefact.globals, makeSlotMemory(artefact.globals.length));
  const steps = new Steps(host);
  const module = await evaluateSketch({ artefact, host, events, slots, steps });
  const topLevelBytes = host.allocatedBytes;
  const origins = artefact.tasks ? findOrigins(module.bindings, artefact.tasks.recipes) : new WeakMap();
  const tasks = new TaskThreads(host, environment, events);
  let context: MutableContext;
  let status: Float64Array;
  let toKeep: ReadonlyMap<string, object>;
  let state: ScriptState | undefined;

  const sketch = {
    settings: resolveSettings(module, environment.args),
    events,
    render: (): void => {},
    async setup(block) {
      const own = makeContext(block, environment);
      const ownStatus = block.status;
      [context, status] = [own, ownStatus];
      refresh(context, status);
      module.checker?.open(context);
      if (!(await runSetup(() => events.until(module.setup?.(context)), host))) return false;
      steps.sharing = false;
      events.followBlocks(block, () => tasks.release());
      toKeep = host.kept.close();
      if (environment.swappable) state = new ScriptState(artefact, slots, module.bindings, toKeep);
      const { render } = module;
      const renderOwn = host.aroundRender(() => {
        refresh(own, ownStatus);
        render(own);
      });
      const renderChecked = module.checker?.aroundRender(renderOwn, context) ?? renderOwn;
      sketch.render = () => {
        events.settled();
        renderChecked();
      };
      await tasks.start({ artefact, slots, steps, bindings: module.bindings, origins, topLevelBytes });
      return true;
    },
    async cleanup() {
      events.leaveBlocks();
      // What the last block set off, a rejection above all, still comes about.
      await events.drain();
      tasks.join();
      await events.until(module.cleanup?.(context));
      await events.end();
      host.runCleanupActions();
    },
    variableMemory: () => slots.memory,
    describeState: () => state?.offer,
    saveState: () => state?.save(),
    prepareTakeOver: (predecessor) => (): Carried => {
      state ??= new ScriptState(artefact, slots, module.bindings, toKeep);
      const carried = state.takeOver(predecessor);
      if (carried.afresh) warnOfMissedFrames(artefact, Math.max(1, status[BlockStatus.FRAMES_ELAPSED]!));
      return carried;
    },
  } satisfies Sketch;
  return sketch;
}
