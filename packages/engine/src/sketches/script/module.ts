/** Evaluates a compiled TypeScript sketch on the current thread. The compiler's script/emit writes the other side. */
import { pathToFileURL } from "node:url";
import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import { FINDINGS_RING } from "@luthier/protocol/sketch-report";
import * as runtime from "@luthier/runtime";
import { prepareCpuMonitoring } from "@luthier/runtime/core/cpu";
import { installHost } from "@luthier/runtime/core/host";
import { prepareDiskTask } from "@luthier/runtime/files/streams/disk-task";
import type { ScriptChecker } from "./checker.ts";
import type { ScriptHost } from "./host.ts";
import { EventLoop } from "./node/event-loop.ts";
import { SketchFiles } from "./node/files.ts";
import { redirectOutput } from "./node/output.ts";
import { replaceRandom } from "./node/random.ts";
import type { Slots } from "./slots.ts";
import type { Steps } from "./tasks/steps.ts";

/** A top-level variable. There is one for each of the artefact's globals. */
export interface Binding {
  get(): unknown;
  /** Absent for a constant. */
  set?(value: unknown): void;
}

export interface SketchModule {
  setup?(context: runtime.BelaContext): unknown;
  render(context: runtime.BelaContext): void;
  cleanup?(context: runtime.BelaContext): unknown;
  Bela_userSettings?(settings: runtime.BelaInitSettings): void;
  bindings: Binding[];
  /** Only in check mode. */
  checker?: ScriptChecker;
}

interface Surroundings {
  artefact: ScriptArtefact;
  host: ScriptHost;
  events: EventLoop;
  slots: Slots;
  steps: Steps;
  /** Called before any of the sketch's own code. */
  onBind?(bindings: Binding[]): void;
}

/** Makes this thread one that a sketch can run on. */
export function prepareThread(host: ScriptHost): EventLoop {
  installHost(host);
  prepareCpuMonitoring();
  prepareDiskTask();
  redirectOutput();
  replaceRandom();
  return new EventLoop(host);
}

export async function evaluateSketch({
  artefact,
  host,
  events,
  slots,
  steps,
  onBind,
}: Surroundings): Promise<SketchModule> {
  const checker =
    artefact.checkSites && new (await import("./checker.ts")).ScriptChecker(artefact, host.ring(FINDINGS_RING));
  let bindings: Binding[] = [];
  const bind = (variables: Binding[], lifted: (() => unknown)[]): void => {
    bindings = variables;
    host.functions = [...(artefact.tasks?.callbacks ?? []).map((index) => variables[index]!.get), ...lifted];
    onBind?.(variables);
  };
  const sketch = { runtime, slots, steps, files: new SketchFiles(), checker, bind, origins: events.origins };
  Object.defineProperty(globalThis, Symbol.for("luthier.sketch"), { value: sketch });
  const module = await events.until(import(pathToFileURL(artefact.path).href));
  host.topLevel = false;
  return { ...module.default, bindings, checker };
}
