/** The way to native code. Call these when it is needed, never on import, since the plain system has none. */
import { UserError } from "@luthier/protocol";
import { NEEDS_NATIVE, system } from "./index.ts";
import type { NativeCode, NativeLibrary } from "./system.ts";

export const hasNativeCode = system.nativeCode !== undefined;

/** Refuses `what`, which begins a sentence, where it cannot be had. */
export function needNativeCode(what: string, remedy: string): NativeCode {
  if (!system.nativeCode) throw new UserError(`${what} ${NEEDS_NATIVE}. ${remedy}`);
  return system.nativeCode;
}

const nativeCode = (): NativeCode =>
  system.nativeCode ?? needNativeCode("A native build", "Set LUTHIER_TOOLCHAIN=portable.");

export const koffi = (): NativeCode["koffi"] => nativeCode().koffi;
export const libc = (): NativeLibrary => nativeCode().libc;
