/** Decides, once `setup` has run, what a task's thread is sent and which steps of the top level it must run again. */
import type { TaskPlan } from "@luthier/protocol";
import type { Binding } from "../module.ts";
import { type Packed, Packer } from "./parcel.ts";

export interface ReplayPlan {
  steps: Set<number>;
  /** By variable. One whose declaration is not run again starts with this; every one ends with it. */
  values: Map<number, Packed>;
}

export function planReplay({ wanted, recipes, reads }: TaskPlan, bindings: readonly Binding[]): ReplayPlan {
  const plan: ReplayPlan = { steps: new Set(), values: new Map() };
  const packer = new Packer(bindings);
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
    const { rebuilding, hasCopies, variables } = packer.needsOf(packed, variable);
    plan.values.set(variable, packed);
    if (early && !settled) run(writers);
    else if (rebuilding || (hasCopies && origin === "package")) run(builders);
    for (const each of variables) provide(each, false);
  }

  for (const variable of wanted) provide(variable, false);
  return plan;
}
