/** Describes a sketch's state, so that the engine can tell whether one build may continue from another. */
import { createHash } from "node:crypto";
import type { CarryPlan, Fingerprint, StateVariable } from "@luthier/protocol/languages/ts/artefact";
import type { Node } from "estree";
import type { Flow } from "../flow/index.ts";
import { type Access, isLoading, isTask, memo, reachable } from "../flow/things.ts";
import type { Global } from "../globals.ts";
import type { SketchProgram } from "../program.ts";
import { isMessage, methodOf, Obstacles } from "./obstacles.ts";
import { RunningState } from "./running-state.ts";
import { Slicer, type Store, storeOf, TooLarge } from "./slicer.ts";

const SENDS = /^(?:write|send|add)/;
const NO_FINGERPRINT: Fingerprint = { code: "", reads: [] };

/** For a build that nothing is to follow, which is spared the work. */
export const NO_CARRY: CarryPlan = {
  obstacle: "it was not built to be swapped",
  state: [],
  settings: [],
  outputs: NO_FINGERPRINT,
  keptShapes: "",
  frameTests: [],
};

const hashOf = (parts: string[]): string => createHash("sha1").update(parts.join("\n")).digest("base64url");

const combined = (prints: Fingerprint[]): Fingerprint => ({
  code: hashOf(prints.map(({ code }) => code)),
  reads: [...new Set(prints.flatMap(({ reads }) => reads))],
});

/** `context.audioFramesElapsed === 0` and its kin. */
function findFrameTests(program: SketchProgram): CarryPlan["frameTests"] {
  return program.nodes.flatMap((node) => {
    if (node.type !== "BinaryExpression" && node.type !== "UnaryExpression") return [];
    const match = /^!\w+\.audioFramesElapsed$|^\w+\.audioFramesElapsed ===? ([\de]+)$/.exec(program.textOf(node));
    const place = match && program.placeOf(node);
    return place ? { ...place, frame: Number(match[1] ?? 0) } : [];
  });
}

/** Whatever is written to a pin or sent away only now and then stays as it was left, like state that remembers. */
function isLastingOutput(access: Access, slicer: Slicer): boolean {
  const { thing, node, write, side } = access;
  if (!write || side === "cleanup") return false;
  const isPin = thing.kind === "context" && /^(?:digital|analogOut)$/.test(thing.name);
  const isSent = side === "play" && isMessage(access) && SENDS.test(methodOf(node));
  return (isPin || isSent) && (side !== "play" || !slicer.isSteady(node));
}

interface Survey {
  globals: Global[];
  playing: Access[];
  changes: Access[];
  obstacles: Obstacles;
}

function fingerprint(
  program: SketchProgram,
  flow: Flow,
  { globals, playing, changes, obstacles }: Survey,
): Pick<CarryPlan, "state" | "outputs"> {
  const writes = new Map<Store, Node[]>();
  const owned = new Map<Global, Set<Store>>();
  for (const { thing, node } of changes) {
    const nodes = memo(writes, storeOf(thing), () => []);
    if (nodes.length === 0) memo(owned, obstacles.ownerOf(thing)!, () => new Set()).add(storeOf(thing));
    if (!nodes.includes(node)) nodes.push(node);
  }
  const slicer = new Slicer(program, flow, new Set(playing.map(({ node }) => node)));
  const running = new RunningState(program, flow, slicer, writes);
  const exactly = (nodes: Node[]): Fingerprint => slicer.fingerprint(slicer.slice(nodes, nodes));
  const state = [...owned].map(([global, stores]): StateVariable => {
    const exact = [...stores].map((store) => exactly(writes.get(store)!));
    const found = [...stores].map((store) => running.describe(store));
    const variable = { global: globals.indexOf(global), exact: combined(exact) };
    const ranges = found.flatMap((each) => (each ? [each.range] : []));
    if (ranges.length === 0) return variable;
    const loose = combined(found.map((each, at) => each?.loose ?? exact[at]!));
    const [lowest, highest] = [Math.max(...ranges.map(([each]) => each)), Math.min(...ranges.map(([, each]) => each))];
    return { ...variable, runsOn: { loose, lowest, highest } };
  });
  const outputs = flow.accesses.flatMap((access) => (isLastingOutput(access, slicer) ? access.node : []));
  return { state, outputs: exactly(outputs) };
}

export function planCarry(program: SketchProgram, flow: Flow, globals: Global[]): CarryPlan {
  const kept = reachable(flow.found.kept);
  const added = [...kept].filter(({ kind, side }) => kind === "object" && !isLoading(side));
  const fieldsOf = added.map((thing) => [...thing.fields].flatMap(([key]) => (flow.isWritten(thing, key) ? key : [])));
  const keptShapes = hashOf([...new Set(fieldsOf.map((keys) => keys.sort().join()))].sort());
  const playing = flow.accesses.filter(({ side }) => side === "play" || isTask(side));
  const written = new Set(playing.flatMap(({ thing, write }) => (write ? thing.variable : [])));
  const settings = globals.flatMap(({ variable, entry }, index) =>
    entry.slot && !flow.doubt && !written.has(variable) ? index : [],
  );
  const plan = { state: [], settings, outputs: NO_FINGERPRINT, keptShapes, frameTests: findFrameTests(program) };

  const changes = playing.filter((access) => {
    const { thing, write } = access;
    return write && isLoading(thing.side) && thing.kind !== "context" && !kept.has(thing) && !isMessage(access);
  });
  const obstacles = new Obstacles(program, flow, globals);
  const obstacle = obstacles.find(changes);
  if (obstacle) return { ...plan, obstacle };

  try {
    return { ...plan, ...fingerprint(program, flow, { globals, playing, changes, obstacles }) };
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    return { ...plan, obstacle: "the sketch has too much state to compare" };
  }
}
