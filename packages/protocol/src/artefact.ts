import type { ScriptArtefact } from "./script-artefact.ts";

export const LANGUAGES = ["ts", "cpp", "pd"] as const;
export type Language = (typeof LANGUAGES)[number];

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
