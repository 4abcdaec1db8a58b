/** The one place in the engine that asks which system it is on. Every thread comes to the same answer. */
import { UserError } from "@luthier/protocol";
import { linuxSystem } from "./linux/index.ts";
import { plainSystem } from "./plain/index.ts";
import type { System } from "./system.ts";

const isLinux = process.platform === "linux";
const asked = process.env.LUTHIER_SYSTEM || undefined;

export const system: System = isLinux && asked !== "plain" ? linuxSystem() : plainSystem();

/** Throws if LUTHIER_SYSTEM names a system that this is not. */
export function checkSystem(): void {
  if (asked === undefined || asked === system.name) return;
  const choices = isLinux ? "native or plain" : "plain, since only Linux has the native system";
  throw new UserError(`LUTHIER_SYSTEM is "${asked}". Unset it, or set it to ${choices}.`);
}

/** For what only the native system has. Ends a sentence that begins with its name, and leads up to a remedy. */
export const NEEDS_NATIVE = isLinux ? "cannot be used while LUTHIER_SYSTEM is plain" : "can be used only on Linux";
