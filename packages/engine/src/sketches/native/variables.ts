import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { messageOf } from "@luthier/protocol";
import type { PlacedVariable, VariableList } from "../../interfaces/variables.ts";
import { DebugInfoReader } from "./debug-info.ts";

async function readVariables([command, ...args]: string[]): Promise<PlacedVariable[]> {
  const dump = spawn(command!, args, {
    env: { ...process.env, LD_PRELOAD: undefined, LC_ALL: "C" },
    windowsHide: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const reader = new DebugInfoReader();
  createInterface(dump.stdout).on("line", (line) => reader.take(line));
  const [status] = await once(dump, "close");
  if (status !== 0) throw new Error("its debugging information could not be read");
  return reader.finish();
}

/** `command` prints the build's DWARF. */
export async function listVariables(command: string[], remedy: string): Promise<VariableList> {
  try {
    return { variables: await readVariables(command) };
  } catch (error) {
    const remark = `The variables could not be listed (${messageOf(error)}). ${remedy}`;
    return { variables: [], remark };
  }
}
