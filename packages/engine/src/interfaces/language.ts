import type { Diagnostic } from "@luthier/protocol";
import type { Service } from "./service.ts";
import type { Sketch, SketchEnvironment } from "./sketch.ts";
import type { VariableList } from "./variables.ts";

export type Place = Pick<Diagnostic, "file" | "line" | "column">;

/** What the engine knows of a language, whose builds are of the type `Built`. */
export interface SketchLanguage<Built> {
  /** Imports the code that runs its sketches, which only an audio thread needs. */
  host(): Promise<(artefact: Built, environment: SketchEnvironment) => Promise<Sketch>>;
  /** Started for every run, since a swap may change the language. */
  readonly services?: readonly Service[];
  inspect(artefact: Built): BuildInspector;
}

/** A build's audio thread. */
export interface RunningThread {
  /** The kernel's id, and Node's. */
  readonly threadId: number;
  readonly workerId: number;
  readonly isCleaningUp: boolean;
}

/** How the main thread looks into one build, and talks about it. */
export interface BuildInspector {
  /** For a language without `setup` and `render`: what runs during a block, and at other times, to begin a sentence. */
  readonly activities?: { rendering: string; otherwise: string };
  /** What to look for when it never returns, if that is not a loop or a call. */
  readonly stuckHint?: string;
  /** Said when check mode is asked for, and cannot help. */
  readonly checkModeRemark?: string;
  /** For a build in machine code, whose threads cannot be terminated, but only asked to leave it. */
  readonly nativeThreads?: { interrupt(threadId: number): void };
  /** Its global numbers, in `Sketch.variableMemory`. Never rejects. */
  listVariables(): Promise<VariableList>;
  /** The frames of a JavaScript stack that lie in the sketch, innermost first. */
  placesIn?(stack: string): Place[];
  /** The message of a thrown error, in the sketch's own terms. */
  reword?(message: string): string;
  /** `problem`, at the line that the thread is running, then a note for each caller. */
  locate?(problem: Diagnostic, thread: RunningThread, signal: AbortSignal): Promise<Diagnostic[]>;
}

/** `headline` at the innermost of `places`, then a note for each caller. */
export function atPlaces(headline: Diagnostic, [innermost, ...callers]: Place[]): Diagnostic[] {
  return [
    { ...headline, ...innermost },
    ...callers.map((place): Diagnostic => ({ severity: "note", message: "called from here", ...place })),
  ];
}

/** What a sketch's thread may add to the error that ends it. */
export interface TracedError extends Error {
  /** It is a promise's, which nothing caught. */
  unhandled?: boolean;
  /** The stack from which the work was begun that it came from. */
  begunAt?: string;
}

/** The last message of a thread that is exiting. */
export interface Exiting {
  type: "exiting";
  stack: string;
}
