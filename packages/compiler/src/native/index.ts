export { buildNative } from "./build.ts";
export { readNativeCrash } from "./crash.ts";
export { editorFlags } from "./flags.ts";
