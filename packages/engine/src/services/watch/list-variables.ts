import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { type Artefact, messageOf, type ScriptArtefact } from "@luthier/protocol";
import { MAX_VARIABLE_NAME_LENGTH } from "@luthier/protocol/messages/watch";
import { MAX_VARIABLES } from "../../audio/variable-probe.ts";
import { DebugInfoReader } from "./debug-info.ts";
import type { PlacedVariable } from "./encoding.ts";

export interface VariableList {
  variables: PlacedVariable[];
  remark?: string;
}

function scriptVariables({ globals }: ScriptArtefact): PlacedVariable[] {
  return globals.flatMap(({ name, file = "", line, slot: kind }, index): PlacedVariable[] => {
    if (!kind) return [];
    return [
      { name, file, line, type: kind, kind: kind === "number" ? "real" : kind, offset: 8 * index, encoding: "float64" },
    ];
  });
}

async function nativeVariables(library: string): Promise<PlacedVariable[]> {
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

/** Two files may each have a variable of one name, and one C++ function may have two. */
function withUniqueNames(variables: PlacedVariable[]): PlacedVariable[] {
  const fileOf = new Map<string, string | undefined>();
  for (const { name, file } of variables)
    fileOf.set(name, !fileOf.has(name) || fileOf.get(name) === file ? file : undefined);
  const uses = new Map<string, number>();
  return variables.map((variable) => {
    const full = fileOf.get(variable.name) ? variable.name : `${variable.file}:${variable.name}`;
    const name = full.slice(5 - MAX_VARIABLE_NAME_LENGTH);
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return { ...variable, name: use > 1 ? `${name}#${use}` : name };
  });
}

/** Never rejects. */
export async function listVariables(artefact: Artefact): Promise<VariableList> {
  if (artefact.language === "pd")
    return { variables: [], remark: "A patch has no variables. Use [print], or the scope." };
  try {
    const all = artefact.language === "ts" ? scriptVariables(artefact) : await nativeVariables(artefact.path);
    const remark =
      all.length > MAX_VARIABLES ? `Only the first ${MAX_VARIABLES} of ${all.length} are shown.` : undefined;
    return { variables: withUniqueNames(all.slice(0, MAX_VARIABLES)), remark };
  } catch (error) {
    const remark = `The variables could not be listed (${messageOf(error)}). Check that the binutils package is installed.`;
    return { variables: [], remark };
  }
}
