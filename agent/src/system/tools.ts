import { UserError } from "@luthier/protocol";
import { system } from "./index.ts";
import type { Invocation, Tool } from "./system.ts";

/** LUTHIER_NPM and LUTHIER_CLANGD name programs other than those on the path. */
export function findTool(tool: Tool): Invocation | undefined {
  const named = tool === "npm" || tool === "clangd" ? process.env[`LUTHIER_${tool.toUpperCase()}`] : undefined;
  return named ? [named] : system.find(tool);
}

export function missingTool(tool: Tool): UserError {
  return new UserError(`${tool} is not installed on the machine that runs Luthier. ${system.howToInstall(tool)}.`);
}

export function requireTool(tool: Tool): Invocation {
  const found = findTool(tool);
  if (!found) throw missingTool(tool);
  return found;
}
