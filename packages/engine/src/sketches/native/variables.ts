import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { messageOf } from "@luthier/protocol";
import type { PlacedVariable, VariableList } from "../../interfaces/variables.ts";
import { DebugInfoReader } from "./debug-info.ts";

async function readVariables(library: string): Promise<PlacedVariable[]> {
  const readelf = spawn("readelf", ["--debug-dump=info", "--wide", library], {
    env: { PATH: process.env.PATH, LC_ALL: "C" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const reader = new DebugInfoReader();
  createInterface(readelf.stdout).on("line", (line) => reader.take(line));
  const [status] = await once(readelf, "close");
  if (status !== 0) throw new Error("readelf failed");
  return reader.finish();
}

export async function nativeVariables(library: string): Promise<VariableList> {
  try {
    return { variables: await readVariables(library) };
  } catch (error) {
    const remark = `The variables could not be listed (${messageOf(error)}). Check that the binutils package is installed.`;
    return { variables: [], remark };
  }
}
