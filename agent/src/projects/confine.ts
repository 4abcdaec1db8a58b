import { realpath } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { UserError } from "@luthier/protocol";
import { isGitPath } from "@luthier/protocol/files/project-names";
import { ifMissing, statOf } from "./disk.ts";
import { pathWithin, systemPathProblem } from "./local-paths.ts";

export function refuseIf(problem: string | undefined): void {
  if (problem !== undefined) throw new UserError(problem);
}

/** Like `realpath`, for a path whose last parts may not exist yet. Undefined if it passes a link to nowhere. */
async function resolveLinks(path: string): Promise<string | undefined> {
  const real = await realpath(path).catch(ifMissing);
  if (real !== undefined) return real;
  if ((await statOf(path))?.isSymbolicLink()) return undefined;
  const parent = await resolveLinks(dirname(path));
  return parent && join(parent, basename(path));
}

/**
 * Where `path` lies on disk, for a project in the real folder `root`. Refuses whatever leaves the project, and git's
 * own folder, where a file can be a program. With "link", a final link is itself meant, as when it is deleted.
 */
export async function confine(root: string, path: string, meaning: "target" | "link" = "target"): Promise<string> {
  const outside = `"${path}" leads outside the project, or to nothing. Copy the file into the project instead.`;
  const names = path.split("/");
  if (path.includes("\0") || names.some((name) => ["", ".", ".."].includes(name))) throw new UserError(outside);
  refuseIf(systemPathProblem(path));
  const last = meaning === "link" ? names.pop()! : "";
  const resolved = await resolveLinks(join(root, ...names));
  const real = resolved && join(resolved, last);
  const inner = real && pathWithin(root, real);
  if (!real || !inner) throw new UserError(outside);
  if (isGitPath(inner)) {
    throw new UserError(`"${path}" is one of git's own files. Use git to change it.`);
  }
  return real;
}
