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

/** There is an artefact exactly when no diagnostic is an error. */
export interface BuildResult {
  artefact?: Artefact;
  /** Absolute paths of the user's files that the build read, whether or not it succeeded. They may lie outside the project. */
  inputs?: string[];
  diagnostics: Diagnostic[];
}
