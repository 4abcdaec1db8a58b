import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { messageOf } from "@luthier/protocol";
import { system } from "../system/index.ts";
import { DEBIAN_PACKAGES } from "../system/linux.ts";
import type { Tool } from "../system/system.ts";
import { findTool } from "../system/tools.ts";

/** Something that a part of Luthier needs of this machine. */
export interface Requirement {
  name: string;
  found: boolean;
  /** Its version, or what is wrong. */
  detail: string;
  neededFor: string;
  /** The Debian packages that provide it, separated by spaces. */
  debian?: string;
  /** How to get it on a system that has no Debian packages. */
  remedy?: string;
  /** Luthier is of little use without it. */
  essential?: boolean;
  /** Provides it once its Debian packages are there. */
  install?(onProgress: (message: string) => void): Promise<void>;
}

type Described = Omit<Requirement, "found" | "detail">;

/** `probe` gives the detail, or throws it. */
export async function check(requirement: Described, probe: () => Promise<string>): Promise<Requirement> {
  try {
    return { ...requirement, found: true, detail: await probe() };
  } catch (error) {
    return { ...requirement, found: false, detail: messageOf(error) };
  }
}

export async function checkTool(tool: Tool, neededFor: string, versionFlag = "--version"): Promise<Requirement> {
  const described = { name: tool, neededFor, debian: DEBIAN_PACKAGES[tool], remedy: system.howToInstall(tool) };
  return check(described, async () => {
    const [program, ...first] = findTool(tool) ?? [];
    if (!program) throw new Error("not installed");
    const { stdout, stderr } = await promisify(execFile)(program, [...first, versionFlag]).catch(() =>
      Promise.reject(`${program} does not run`),
    );
    return (stdout || stderr).split(/\r?\n/)[0]!;
  });
}
