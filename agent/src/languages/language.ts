import type { Diagnostic } from "@luthier/protocol";
import type { Requirement } from "../doctor/requirement.ts";
import type { Library } from "../editor/entries.ts";

/** A crash of the engine, as the build that caused it has reported it. */
export interface Crash<Built> {
  /** The build whose code was running, if the report shows that. */
  artefact?: Built;
  explain(): Promise<Diagnostic[]>;
}

/** What the agent knows of a language, whose builds are of the type `Built`. */
export interface AgentLanguage<Built> {
  /** The one file that a new project starts with. */
  readonly template: { file: string; text: string };
  /** What it needs of this machine, for `luthier doctor`. */
  requirements?(): Promise<Requirement[]>;
  /** Warnings about a project's files that its compiler does not read. */
  checkAssets?(projectDir: string): Promise<Diagnostic[]>;
  /** Its libraries, for the Reference panel. */
  reference?(): Promise<Library[]>;
  /** What every engine's process needs in its environment. */
  engineEnvironment?(): Record<string, string>;
  /** For a language that is edited elsewhere: two builds with one digest are the same, and are not swapped. */
  digestOf?(artefact: Built): string;
  /** The crash that ended the engine with this process id, if one of these builds has left a report of it. */
  readCrash?(loaded: Built[], enginePid: number): Promise<Crash<Built> | undefined>;
}
