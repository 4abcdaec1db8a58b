export interface NativeArtefact {
  language: "cpp";
  /** A shared library, linked with the C++ SDK. */
  path: string;
  /** Built for check mode. */
  checked?: boolean;
  /** By name, a digest of the type of each variable that it marks with `LUTHIER_KEEP`. */
  keptShapes?: Record<string, string>;
}
