import type { Artefact, Diagnostic } from "@luthier/protocol";

export interface BuildRequest {
  /** Absolute. A build never writes into it. */
  projectDir: string;
  /** Luthier's cache, shared by every process of this user: write by content hash, and finish with a rename. */
  cacheDir: string;
  /** The installed package's folder, which holds `dist` and `packages/bela-sdk`. */
  installDir: string;
  /** From settings.json, one `make` argument each, such as "CPPFLAGS=-DX -DY". */
  makeParameters: string[];
  /** More builds of this project are likely, as in the IDE: worth preparing for in the background. */
  watching?: boolean;
  /** Build for check mode. */
  check?: boolean;
  /** Aborting kills whatever the build has started, and rejects. */
  signal?: AbortSignal;
  /** Says what a slow step is doing. */
  onProgress?(message: string): void;
}

/** A build that can be played again later, though the cache has been cleared or the project edited since. */
export interface HeldArtefact {
  /** Puts back what it needs on the disk, for a project that is now at `projectDir`. The `note` is for the user. */
  restore(projectDir: string): Promise<{ artefact: Artefact; note?: string }>;
}

/** There is an artefact exactly when no diagnostic is an error. */
export interface BuildResult {
  artefact?: Artefact;
  /** Comes with the artefact, when `watching`. */
  held?: HeldArtefact;
  /** Absolute paths of the user's files that the build read or looked for, whether or not it succeeded. They may lie outside the project. */
  inputs?: string[];
  diagnostics: Diagnostic[];
}
