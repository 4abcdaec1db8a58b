import { cacheDir } from "../../agent/src/paths.ts";

/** Makes the agent, the engine and the compiler take the code that they take on a Mac. */
export const AS_MACOS = {
  LUTHIER_PLATFORM: "darwin",
  LUTHIER_SYSTEM: "plain",
  LUTHIER_TOOLCHAIN: "portable",
  LUTHIER_CACHE: cacheDir(),
};
