/** The only place where the agent asks which system it is on. */
import { linux } from "./linux.ts";
import { macos } from "./macos.ts";
import type { System } from "./system.ts";
import { windows } from "./windows.ts";

/** By Node's names for them. */
const SYSTEMS: Record<string, System> = { linux, darwin: macos, win32: windows };

/** For the BSDs and the like. */
const otherUnix: System = { ...linux, name: process.platform, canBeBoard: false, hasApt: false };

/** LUTHIER_PLATFORM lets the tests take another system's code on this one. */
export const system: System = SYSTEMS[process.env.LUTHIER_PLATFORM || process.platform] ?? otherUnix;
