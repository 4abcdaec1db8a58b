import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { tempDir } from "../support/luthier.ts";

/** A machine with nothing but Node on its path, and the engine's system of a Mac or of Windows. */
export function onlyNode() {
  const bin = tempDir();
  symlinkSync(process.execPath, join(bin, "node"));
  return {
    PATH: bin,
    CXX: undefined,
    LUTHIER_SANITIZE: undefined,
    LUTHIER_TOOLCHAIN: undefined,
    LUTHIER_SYSTEM: "plain",
  };
}

export const NATIVE = { LUTHIER_TOOLCHAIN: "native", LUTHIER_SYSTEM: undefined };
