export interface PatchArtefact {
  language: "pd";
  /** libpd. */
  path: string;
  /** It is a WebAssembly module, and not a shared library. */
  isPortable: boolean;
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
