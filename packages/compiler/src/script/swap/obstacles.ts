/** What keeps a sketch's state from being carried across a swap by itself. Each reason follows "because". */
import type { Node, WhileStatement } from "estree";
import type { Flow } from "../flow/index.ts";
import { type Access, isLoading, isTask, reachable, type Thing } from "../flow/things.ts";
import type { Global } from "../globals.ts";
import { contains, type SketchProgram } from "../program.ts";

/** These only join the sketch to something outside it, which runs on through a swap. */
const LINK =
  /^(?:Scope|Midi|Gui|GuiController|Trill|CentroidDetection|MPR121|PinnacleTouch\w+|(?:Absolute|Relative)Report|Osc(?:Sender|Message)|UdpClient|BelaCpuData|message)$/;
/** What changes how a link behaves, where its other methods pass something along it. */
const CONFIGURES = /^(?:set|enable|begin|open|close|cleanup|readFrom|writeTo|addSlider|calibrate|update|reset)/;

const CLOCK = /^(?:Date(?:\.now)?|performance\.now|process\.(?:hrtime|uptime).*)$/;
const WAITS = /\b(?:u?sleep|Bela_stopRequested|await)\b/;

export const methodOf = (node: Node): string =>
  node.type === "CallExpression" &&
  node.callee.type === "MemberExpression" &&
  node.callee.property.type === "Identifier"
    ? node.callee.property.name
    : "";

export function isMessage({ thing, node }: Access): boolean {
  return thing.kind === "library" && LINK.test(thing.name) && methodOf(node) !== "" && !CONFIGURES.test(methodOf(node));
}

export class Obstacles {
  constructor(
    private readonly program: SketchProgram,
    private readonly flow: Flow,
    private readonly globals: Global[],
  ) {}

  /** The first top-level variable that leads to `thing`. */
  ownerOf(thing: Thing): Global | undefined {
    const leadsThere = ({ variable }: Global): boolean => reachable([this.flow.holderOf(variable)]).has(thing);
    const isDirect = ({ variable }: Global): boolean =>
      variable === thing.variable || this.flow.valuesOf(variable).has(thing);
    return this.globals.find(isDirect) ?? this.globals.find(leadsThere);
  }

  private at(node: Node): string {
    const place = this.program.placeOf(node);
    return place ? ` (${place.file}:${place.line})` : "";
  }

  /** @param changes The writes to lasting things while the sketch plays, but for messages and what it keeps. */
  find(changes: Access[]): string | undefined {
    const { flow } = this;
    if (flow.doubt) return flow.doubt;
    const [deferral] = flow.found.deferrals;
    if (deferral) return `timers, promises and listeners cannot be carried over${this.at(deferral)}`;
    const [lateTask] = flow.found.lateTasks;
    if (lateTask) return `a task that is started while the sketch plays cannot be carried over${this.at(lateTask)}`;

    const clock = flow.accesses.find(
      ({ thing, field, side }) =>
        isLoading(side) && ((thing.kind === "built-in" && CLOCK.test(thing.name)) || field === "audioFramesElapsed"),
    );
    if (clock) return `it reads the clock as it starts${this.at(clock.node)}`;
    const memory = flow.accesses.find((access) => this.isTaskMemory(access));
    if (memory) return `what a task remembers cannot be carried over${this.at(memory.node)}`;

    for (const change of changes) {
      const reason = this.against(change);
      if (reason) return `${reason}${this.at(change.node)}`;
    }
    const written = new Set(changes.map(({ thing }) => thing));
    const hidden = flow.accesses.find(({ thing, field, side }) => {
      const isLocal = thing.kind === "variable" && thing.variable!.scope !== this.program.moduleScope;
      if (side !== "play" || !isLoading(thing.side) || !(isLocal || field.startsWith("#"))) return false;
      return [...reachable(thing.field(field).things)].some((each) => written.has(each));
    });
    return hidden && `an array inside a closure or a private field cannot be carried over${this.at(hidden.node)}`;
  }

  /** A change that a task makes to something of its own, which lasts from one of its sleeps to the next. */
  private isTaskMemory(access: Access): boolean {
    const { program } = this;
    const { thing, node, write } = access;
    if (!write || !isTask(thing.side) || isMessage(access) || contains(thing.site!, node) || thing.kind === "outside")
      return false;
    if (thing.kind !== "variable") return thing.kind !== "object" || !node.type.endsWith("Definition");
    const outlasts = (loop: Node): boolean =>
      /^(?:For|While|DoWhile)/.test(loop.type) &&
      WAITS.test(program.textOf(loop)) &&
      !contains((loop as WhileStatement).body, thing.site!);
    return program.ancestry(node).some(outlasts);
  }

  private against({ thing, side }: Access): string | undefined {
    if (thing.kind === "module" || thing.kind === "outside" || thing.kind === "built-in") {
      return "it calls code whose state cannot be looked into";
    }
    const owner = this.ownerOf(thing);
    const name = thing.kind === "variable" ? this.program.nameOf(thing.variable!.identifiers[0]!) : owner?.entry.name;
    if (isTask(side)) return `a task changes ${name ?? "its state"}, and a task cannot be carried over`;
    if (owner && (thing.kind === "samples" || (thing.variable === owner.variable && owner.entry.slot)))
      return undefined;
    const what = thing.kind === "library" ? `the ${thing.name}${name ? ` in ${name}` : ""}` : (name ?? "an object");
    return `${what} changes as it plays, and only top-level numbers, booleans and typed arrays carry over by themselves`;
  }
}
