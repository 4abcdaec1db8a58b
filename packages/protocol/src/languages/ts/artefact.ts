/** What the compiler tells the engine about a TypeScript sketch. Variables and steps are known by their indices. */

export interface SourcePlace {
  file: string;
  line: number;
  column: number;
}

/** A top-level variable, function, class or import. One that the bundler made has no place. */
export interface ScriptGlobal extends Partial<SourcePlace> {
  name: string;
  /** What it is expected to hold, if it has a slot in shared memory. */
  slot?: "number" | "boolean";
}

/** A place that check mode has instrumented. The module passes its index to the engine's `ScriptChecker`. */
export type CheckSite = SourcePlace &
  (
    | { kind: "allocation"; what: string }
    /** `limit` is the member of the context that the value must stay below: a count, or a buffer. */
    | { kind: "range"; what: string; limit: string }
    | { kind: "output"; what: string }
    /** A call, `what`, that reaches more classes than V8 will inline. */
    | { kind: "dispatch"; what: string; classes: number }
    | { kind: "render" }
  );

/** How a task's thread can make a variable's value for itself, when it cannot be sent. */
export interface Recipe {
  /** The top-level steps that make its functions and its libraries' and packages' objects. */
  builders: number[];
  /** Every step that changes it, or anything in it. */
  writers: number[];
  /** Nothing changes it after its declaration. */
  settled: boolean;
  /** An import is always made again. The arrays in what a package gave may be views of that package's memory. */
  origin?: "import" | "package";
}

export interface TaskPlan {
  /** The variables that tasks use. */
  wanted: number[];
  /** The variables that hold tasks' callbacks. The lifted ones follow these, in the module's list. */
  callbacks: number[];
  recipes: Recipe[];
  /** The steps that every thread needs, since they change the language's own objects, or only import something. */
  patches: number[];
  /** The variables that each step reads. */
  reads: number[][];
  /** Threads to prepare beyond those that `setup` asks for, because the sketch creates tasks later too. */
  spareThreads: number;
}

/** Two builds agree on something if `code` is the same, and `setup` left the same values in `reads`. */
export interface Fingerprint {
  code: string;
  reads: number[];
}

/** A variable that changes while the sketch plays: a slot, or whatever holds typed arrays that do. */
export interface StateVariable {
  global: number;
  /** Of all that bears on its value. */
  exact: Fingerprint;
  /**
   * For one that is worked out anew in every block, such as a phase: a fingerprint of all but what is fed into it, and
   * the values from which a build that feeds it differently can run on.
   */
  runsOn?: { loose: Fingerprint; lowest: number; highest: number };
}

export interface CarryPlan {
  /** Why none of the sketch's state can be carried into or out of this build, to follow "because". */
  obstacle?: string;
  state: StateVariable[];
  /** The slots that the sketch never changes as it plays. Only the Watch panel does, as a knob would. */
  settings: number[];
  /** Of what sets pins, and sends messages, only now and then. */
  outputs: Fingerprint;
  /** Of the objects that the sketch adds to its kept state while it plays. */
  keptShapes: string;
  /** Where the sketch waits for one particular frame, which a swapped-in build may be too late for. */
  frameTests: (SourcePlace & { frame: number })[];
}

export interface ScriptArtefact {
  language: "ts";
  /** An ES module; its source map is at `${path}.map`. */
  path: string;
  globals: ScriptGlobal[];
  /** Absent if no function of the sketch's own runs as a task. */
  tasks?: TaskPlan;
  carry: CarryPlan;
  /** Only in check mode. */
  checkSites?: CheckSite[];
}
