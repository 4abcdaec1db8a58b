/** What it takes to run a sketch's tasks on other threads, and what the build has to say about that. */
import type { Diagnostic } from "@luthier/protocol";
import type { TaskPlan } from "@luthier/protocol/languages/ts/artefact";
import type { Node } from "estree";
import { TYPED_ARRAY } from "../flow/built-ins.ts";
import type { Flow } from "../flow/index.ts";
import { isLoading, isTask } from "../flow/things.ts";
import type { SketchProgram } from "../program.ts";
import { TaskCallbacks } from "./callbacks.ts";
import { Conflicts, type Sharing } from "./conflicts.ts";
import { findRecipes } from "./recipes.ts";

const SPARE_THREADS = 3;

export interface Tasks {
  plan: TaskPlan;
  lifted: Node[];
  /** The expressions that make the typed arrays which tasks can reach. */
  sharedArrays: Set<Node>;
  /** The calls of `structuredClone` that may meet one of those, which it would not copy. */
  clones: Set<Node>;
  diagnostics: Diagnostic[];
}

/** Undefined for a sketch with no task of its own. */
export function planTasks(program: SketchProgram, flow: Flow, sharing: Sharing): Tasks | undefined {
  const callbacks = new TaskCallbacks(program, flow);
  const { lifted, variables, firstMention } = callbacks;
  const diagnostics = [...callbacks.errors];
  if (lifted.length + variables.length + diagnostics.length === 0) return undefined;

  const used = flow.accesses.flatMap(({ side, thing }) => (isTask(side) ? thing : []));
  const sharedArrays = new Set(
    used.flatMap(({ kind, side, site }) => (kind === "samples" && isLoading(side) ? site! : [])),
  );
  const wanted = new Set([...variables, ...used.map(({ variable }) => variable)]);
  if (flow.doubt) {
    for (const node of program.nodes) {
      if (node.type === "NewExpression" && TYPED_ARRAY.test(program.builtIn(node.callee) ?? "")) sharedArrays.add(node);
    }
    const message = `What the tasks share cannot be checked, because ${flow.doubt}. Their threads run the top level again, and get their own copies of all but its typed arrays${program.directEval ? "" : ", numbers and booleans"}.`;
    const place = program.placeOf(program.directEval ?? firstMention ?? program.ast);
    diagnostics.push({ severity: "warning", message, ...place });
  } else diagnostics.push(...new Conflicts(program, flow, sharing, callbacks.refused.concat(lifted)).warnings);

  const calls = (node: Node | undefined, name: string): boolean =>
    (node?.type === "CallExpression" || node?.type === "NewExpression") && program.builtIn(node.callee) === name;
  const cloned = flow.accesses.filter(({ node, thing: { site } }) => {
    return (
      calls(node, "structuredClone") && site !== node && sharedArrays.has(site!) && !calls(site, "SharedArrayBuffer")
    );
  });

  const all = program.moduleScope.variables;
  const plan = {
    wanted: all.flatMap((variable, index) => (wanted.has(variable) ? index : [])),
    callbacks: variables.map((variable) => all.indexOf(variable)),
    spareThreads: flow.doubt || flow.found.lateTasks.size > 0 ? SPARE_THREADS : 0,
    ...findRecipes(program, flow),
  };
  return { plan, lifted, sharedArrays, clones: new Set(cloned.map(({ node }) => node)), diagnostics };
}
