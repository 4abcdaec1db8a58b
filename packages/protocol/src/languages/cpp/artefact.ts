export interface NativeArtefact {
  language: "cpp";
  /** A shared library or a WebAssembly module, linked with the C++ SDK. */
  path: string;
  /** For a module: the arguments with which Node runs the LLVM tool that follows them. */
  llvm?: string[];
  /** Built for check mode. */
  checked?: boolean;
  /** By name, a digest of the type of each variable that it marks with `LUTHIER_KEEP`. */
  keptShapes?: Record<string, string>;
}
