/** Which of the top level's steps a task's thread must run again, for each value that cannot be sent to it. */
import type { Recipe, TaskPlan } from "@luthier/protocol/languages/ts/artefact";
import type { Variable } from "eslint-scope";
import type { Flow } from "../flow/index.ts";
import { type Access, type Frame, memo, reachable, type Thing } from "../flow/things.ts";
import { contains, type SketchProgram } from "../program.ts";

const UNSENDABLE = /^(?:function|bound|class|library|module|outside)$/;

/** What a variable's value is made of, down to its prototypes and the variables of its closures. */
function partsOf(holder: Thing): Set<Thing> {
  const parts = new Set([holder]);
  for (const { everything, closure, home, kind } of parts) {
    for (const inner of everything.things) parts.add(inner);
    if (kind === "buffer") parts.add(home!);
    for (let frame: Frame | undefined = closure; frame?.parent; frame = frame.parent) {
      for (const captured of frame.variables.values()) parts.add(captured);
    }
  }
  for (const part of parts) for (const prototype of part.link("instances").things) parts.add(prototype);
  return parts;
}

/** Whether sending the finished value would not make up for leaving this write out. */
function builds({ thing, field }: Access, program: SketchProgram): boolean {
  if (thing.kind === "outside" || thing.name.startsWith("Weak") || field.startsWith("#")) return true;
  if (thing.kind === "variable" && thing.variable!.scope !== program.moduleScope) return true;
  const stored = reachable(thing.fields.get(field)?.things ?? []);
  return [...stored].some(({ kind }) => UNSENDABLE.test(kind));
}

export function findRecipes(program: SketchProgram, flow: Flow): Pick<TaskPlan, "recipes" | "patches" | "reads"> {
  const { variables } = program.moduleScope;
  const indices = new Map<Variable | undefined, number>(variables.map((variable, index) => [variable, index]));
  const writes = new Map<Thing, Access[]>();
  const reads = program.steps.map(() => new Set<number>());
  for (const access of flow.accesses) {
    const index = indices.get(access.thing.variable);
    if (access.write) memo(writes, access.thing, () => []).push(access);
    else if (access.step !== undefined && index !== undefined) reads[access.step]!.add(index);
  }

  const recipes = variables.map((variable): Recipe => {
    const declared = program.steps.findIndex((step) => contains(step, variable.identifiers[0]!));
    if (variable.defs[0]!.type === "ImportBinding") {
      return { builders: [declared], writers: [declared], settled: true, origin: "import" };
    }
    const every = [...program.steps.keys()];
    if (flow.doubt) return { builders: every, writers: every, settled: false };
    const parts = [...partsOf(flow.holderOf(variable))];
    const changes = parts.flatMap((part) => (part.kind === "module" ? [] : (writes.get(part) ?? [])));
    const stepsOf = (some: Access[]): number[] => [...new Set([declared, ...some.flatMap(({ step }) => step ?? [])])];
    const loading = changes.filter(({ side }) => side === "top" || side === "setup");
    return {
      builders: stepsOf(loading.filter((access) => builds(access, program))),
      writers: stepsOf(loading),
      settled: loading.every(({ step, side }) => side === "top" && step! <= declared),
      origin: parts.some(({ kind }) => kind === "outside") ? "package" : undefined,
    };
  });
  const patches = new Set([
    ...flow.accesses.flatMap(({ node, step, thing }) =>
      flow.found.patches.has(node) && thing.name !== "process.env" ? (step ?? []) : [],
    ),
    ...program.steps.flatMap((step, index) =>
      step.type === "ImportDeclaration" && step.specifiers.length === 0 ? index : [],
    ),
  ]);
  return { recipes, patches: [...patches], reads: reads.map((each) => [...each]) };
}
