import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { messageOf } from "@luthier/protocol";
import { readModuleDebugInfo } from "@luthier/protocol/module-debug-info";
import type { VariableList } from "../../interfaces/variables.ts";
import { DebugInfoReader } from "./debug-info.ts";

async function list(read: (reader: DebugInfoReader) => Promise<void>, remedy: string): Promise<VariableList> {
  try {
    const reader = new DebugInfoReader();
    await read(reader);
    return { variables: reader.finish() };
  } catch (error) {
    return { variables: [], remark: `The variables could not be listed (${messageOf(error)}). ${remedy}` };
  }
}

export const libraryVariables = (path: string): Promise<VariableList> =>
  list(async (reader) => {
    const readelf = spawn("readelf", ["--debug-dump=info", "--wide", path], {
      env: { PATH: process.env.PATH, LC_ALL: "C" },
      stdio: ["ignore", "pipe", "ignore"],
    });
    createInterface(readelf.stdout).on("line", (line) => reader.take(line));
    const [status] = await once(readelf, "close");
    if (status !== 0) throw new Error("readelf failed");
  }, "Check that the binutils package is installed.");

export const moduleVariables = (path: string): Promise<VariableList> =>
  list(async (reader) => readModuleDebugInfo(await readFile(path), reader), "Run the project again.");
