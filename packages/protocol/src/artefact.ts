export const LANGUAGES = ["ts", "cpp", "pd"] as const;
export type Language = (typeof LANGUAGES)[number];

/** A top-level variable of a TypeScript sketch that lives in shared memory. */
export interface ScriptGlobal {
  name: string;
  file: string;
  line: number;
  kind: "number" | "boolean" | "array";
  /** A hash of the declaration's code: a hot swap keeps the value only while it stays the same. */
  declaration: string;
}

/** A place that check mode has instrumented. The module passes its index to the engine's `ScriptChecker`. */
export type CheckSite = { file: string; line: number; column: number } & (
  | { kind: "allocation"; what: string }
  /** `limit` is the member of the context that the value must stay below: a count, or a buffer. */
  | { kind: "range"; what: string; limit: string }
  | { kind: "output"; what: string }
  | { kind: "render" }
);

export interface ScriptArtefact {
  language: "ts";
  /** An ES module; its source map is at `${path}.map`. */
  path: string;
  globals: ScriptGlobal[];
  /** Task threads to prepare beyond those that `setup` asks for, because the sketch creates tasks later too. */
  spareTaskThreads: number;
  /** Only in check mode. */
  checkSites?: CheckSite[];
}

export interface NativeArtefact {
  language: "cpp";
  /** A shared library, linked with the C++ SDK. */
  path: string;
  /** Built for check mode. */
  checked?: boolean;
  /** By name, a digest of the type of each variable that it marks with `LUTHIER_KEEP`. */
  keptShapes?: Record<string, string>;
}

export interface PatchArtefact {
  language: "pd";
  /** libpd. */
  path: string;
  /** The project's folder, and the main patch relative to it. */
  folder: string;
  patch: string;
  searchPaths: string[];
  /** Where each class is first named. */
  uses: Record<string, { file: string; line: number }>;
  mentionsSensors: boolean;
  /** Of every patch that the project uses. */
  digest: string;
}

/** Where an engine writes an output until it is whole. The agent removes what a dead engine has left. */
export const draftOf = (path: string, enginePid: number): string => `${path}.${enginePid}.part`;

/** What the compiler makes of a project, and the engine loads. */
export type Artefact = ScriptArtefact | NativeArtefact | PatchArtefact;
