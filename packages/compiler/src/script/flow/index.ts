/**
 * Follows a sketch's values without running it: which objects each variable and field may hold, which functions each
 * call may reach, and so what `render` and each task may read and write. It errs towards "may".
 */
import type { Variable } from "eslint-scope";
import type { Node } from "estree";
import type { SketchProgram } from "../program.ts";
import { Evaluator } from "./evaluate.ts";
import { type Access, Frame, given, NOTHING, only, type Side, type Thing, type Things } from "./things.ts";

/** Under a second, and enough for some thousands of lines. */
const MOST_VISITS = 400_000;

const ENTRY_SIDES: Record<string, Side> = {
  Bela_userSettings: "setup",
  setup: "setup",
  render: "play",
  cleanup: "cleanup",
};

export class Flow {
  /** Why what follows may be incomplete, to follow "because". */
  readonly doubt: string | undefined;
  readonly accesses: Access[];
  readonly found: Pick<Evaluator, "callees" | "deferrals" | "taskCallbacks" | "lateTasks" | "patches" | "kept">;
  private readonly evaluator: Evaluator;
  private readonly module: Frame;

  constructor(program: SketchProgram) {
    const evaluator = new Evaluator(program);
    const { waiting } = evaluator;
    this.evaluator = this.found = evaluator;
    this.module = new Frame(program.ast, "top", undefined, undefined);
    for (const [step, node] of program.steps.entries())
      waiting.add(new Frame(node, "top", step, undefined, this.module));

    const entries = new Map<Frame, Variable>();
    for (const [name, side] of Object.entries(ENTRY_SIDES)) {
      const variable = program.exports.get(name);
      if (variable) entries.set(new Frame(variable.identifiers[0]!, side, undefined, undefined, this.module), variable);
    }
    for (const frame of entries.keys()) waiting.add(frame);

    if (!this.settle(entries)) this.doubt = "the sketch is too large to follow";
    else if (program.directEval) this.doubt = "the sketch uses eval";
    this.accesses = [...evaluator.accesses.values()].flatMap((here) => [...here.values()]);
  }

  /** Evaluates frames until nothing grows any more. False if it has to give up. */
  private settle(entries: Map<Frame, Variable>): boolean {
    const { evaluator } = this;
    try {
      for (const frame of evaluator.waiting) {
        if (evaluator.visits > MOST_VISITS) return false;
        evaluator.waiting.delete(frame);
        const entry = entries.get(frame);
        if (entry) this.enter(frame, entry);
        else evaluator.run(frame);
      }
      return true;
    } catch (error) {
      // An expression that is nested thousands deep has used up the stack.
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  /** As the engine calls one of the sketch's exports. */
  private enter(frame: Frame, entry: Variable): void {
    const { evaluator } = this;
    const { node } = frame;
    evaluator.frame = frame;
    const context = evaluator.named("context", "context");
    if (frame.side === "play") evaluator.touch(node, context, "audioFramesElapsed", true);
    for (const callee of evaluator.peek(this.holderOf(entry).everything)) {
      if (frame.side === "play" && (callee.site as { async?: boolean } | undefined)?.async)
        evaluator.deferrals.add(node);
      evaluator.call(callee, NOTHING, { node, args: given(only(context)) });
    }
  }

  /** The thing that stands for a top-level variable. */
  holderOf(variable: Variable): Thing {
    return this.evaluator.holderOf(variable, this.module);
  }

  valuesOf(variable: Variable): Things {
    return this.holderOf(variable).everything.things;
  }

  isWritten(thing: Thing, field: string): boolean {
    return this.accesses.some((each) => each.write && each.thing === thing && each.field === field);
  }

  accessesAt(node: Node): Iterable<Access> {
    return this.evaluator.accesses.get(node)?.values() ?? [];
  }
}
