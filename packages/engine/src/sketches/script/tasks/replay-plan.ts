/** Decides, once `setup` has run, what a task's thread is sent and which steps of the top level it must run again. */
import type { TaskPlan } from "@luthier/protocol/languages/ts/artefact";
import type { Binding } from "../module.ts";
import type { Origin } from "./origins.ts";
import { type Packed, Packer } from "./parcel.ts";

export interface ReplayPlan {
  steps: Set<number>;
  /** What each variable ends up with. One that is not `rebuilt` by those steps has it from the start. */
  values: Map<number, Packed>;
  rebuilt: Set<number>;
}

export function planReplay(
  { wanted, recipes, patches, reads }: TaskPlan,
  bindings: readonly Binding[],
  origins: WeakMap<object, Origin>,
): ReplayPlan {
  const plan: ReplayPlan = { steps: new Set(), values: new Map(), rebuilt: new Set() };
  const packer = new Packer(bindings, origins);
  const done = new Set<string>();

  function run(steps: number[]): void {
    for (const step of steps) {
      if (plan.steps.has(step)) continue;
      plan.steps.add(step);
      for (const variable of reads[step]!) provide(variable, true);
    }
  }

  /** @param early A step needs it, as it was when that step first ran. */
  function provide(variable: number, early: boolean): void {
    if (done.has(`${variable} ${early}`)) return;
    done.add(`${variable} ${early}`);
    const { builders, writers, settled, origin } = recipes[variable]!;
    if (origin === "import") {
      run(builders);
      return;
    }
    const packed = packer.pack(bindings[variable]!.get());
    const { rebuilding, hasCopies, variables, homes } = packer.needsOf(packed, variable);
    plan.values.set(variable, packed);
    const needsWriters = early && !settled;
    if (needsWriters || rebuilding || (hasCopies && origin === "package")) {
      plan.rebuilt.add(variable);
      run(needsWriters ? writers : builders);
    }
    for (const each of variables) provide(each, false);
    for (const home of homes) {
      plan.rebuilt.add(home);
      run(recipes[home]!.builders);
    }
  }

  run(patches);
  for (const variable of wanted) provide(variable, false);
  return plan;
}
