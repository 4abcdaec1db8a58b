/** The functions that a sketch hands to other threads. */
import type { Diagnostic } from "@luthier/protocol";
import type { Variable } from "eslint-scope";
import type { Identifier, Node } from "estree";
import type { Flow } from "../flow/index.ts";
import { TASK_CREATOR, THREADED_CLASS } from "../flow/libraries.ts";
import { contains, isFunction, nodesIn, type SketchProgram } from "../program.ts";

/** What means something only inside the method or class where it is written. */
const TIED_TO_PLACE = new Set(["ThisExpression", "Super", "PrivateIdentifier"]);

const REMEDY = "Copy what it needs into a top-level variable, or pass a number as the task's argument.";

export class TaskCallbacks {
  /** Where the sketch names a way to make a task; absent if it never does. */
  readonly firstMention: Node | undefined;
  /** Top-level variables that hold one. */
  readonly variables: Variable[];
  /** Those written inside other code. Moved to the top level, they exist on every thread. */
  readonly lifted: Node[] = [];
  /** Those that cannot be moved, and the errors that say why. */
  readonly refused: Node[] = [];
  readonly errors: Diagnostic[] = [];

  constructor(
    private readonly program: SketchProgram,
    flow: Flow,
  ) {
    const callbacks = flow.found.taskCallbacks;
    this.firstMention = program.nodes.find((node) => {
      const name = program.parentOf(node)?.type === "ImportSpecifier" ? "" : (program.runtimeName(node) ?? "");
      return TASK_CREATOR.test(name) || THREADED_CLASS.test(name);
    });
    this.variables = program.moduleScope.variables.filter((variable) =>
      flow.doubt
        ? this.firstMention !== undefined
        : [...flow.valuesOf(variable)].some((thing) => callbacks.has(thing) && thing.side === "top"),
    );
    const named = new Set(this.variables.flatMap((variable) => [...flow.valuesOf(variable)]));
    const written = [...callbacks.keys()].flatMap((thing) => (named.has(thing) ? [] : thing.site!));
    const direct = program.nodes.flatMap((node) =>
      node.type === "CallExpression" && TASK_CREATOR.test(program.runtimeName(node.callee) ?? "")
        ? (node.arguments[0] ?? [])
        : [],
    );
    for (const code of new Set([...written, ...direct])) if (isFunction(code)) this.consider(code);
  }

  private consider(code: Node): void {
    const { program } = this;
    const parent = program.parentOf(code)!;
    const isMethod = parent.type === "MethodDefinition" || (parent.type === "Property" && parent.method);
    const local = program.referencesIn(code).find(({ resolved }) => {
      return resolved && resolved.scope !== program.moduleScope && !contains(code, resolved.scope.block as Node);
    })?.identifier as Identifier | undefined;
    const tie = nodesIn(code).find(({ type }) => TIED_TO_PLACE.has(type));
    const refuse = (at: Node, message: string): void => {
      this.refused.push(code);
      this.errors.push({ severity: "error", message, ...program.placeOf(at) });
    };

    if (local) {
      refuse(
        local,
        `A task runs on its own thread and cannot use the local variable ${program.nameOf(local)}. ${REMEDY}`,
      );
    } else if (tie) refuse(tie, `A task runs on its own thread and cannot use \`this\`. ${REMEDY}`);
    else if (isMethod || code.type === "FunctionDeclaration") {
      refuse(code, "A task runs on its own thread, where this function does not exist. Move it to the top level.");
    } else this.lifted.push(code);
  }
}
