import { accessSync, constants, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import type { Tool } from "./system.ts";

/** A path that can never exist, since it lies beneath a file. */
export const NOWHERE = join(process.execPath, "nowhere");

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path's folders, but for those that are relative. */
export function programFolders(): string[] {
  const listed = (process.env.PATH ?? "").split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
  return listed.filter((folder) => isAbsolute(folder));
}

/** A service has a short path, and npm usually lies beside Node. */
export function foldersFor(tool: Tool): string[] {
  return [...programFolders(), ...(tool === "npm" ? [dirname(process.execPath)] : [])];
}

export function findProgram(file: string, folders = programFolders()): string | undefined {
  return folders.map((folder) => join(folder, file)).find(isProgram);
}
