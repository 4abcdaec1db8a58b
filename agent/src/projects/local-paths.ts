/** Between this machine's paths and a project's, which have forward slashes everywhere. */
import { isAbsolute, relative, sep } from "node:path";
import { pathProblem, projectNameProblem } from "@luthier/protocol/files/project-names";
import { system } from "../system/index.ts";

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** The project-style path of `path` in the folder `root`. Undefined unless it lies inside. */
export function pathWithin(root: string, path: string): string | undefined {
  const inner = withSlashes(relative(root, path));
  return inner === "" || /^\.\.(\/|$)/.test(inner) || isAbsolute(inner) ? undefined : inner;
}

/** Why a system cannot have a file at this path of a project, if it cannot. */
export function systemPathProblem(path: string, { nameProblem } = system): string | undefined {
  return path.split("/").map(nameProblem).find(Boolean);
}

/** Why this cannot be the path of a new file or folder on this machine, if it cannot. */
export function newPathProblem(path: string): string | undefined {
  return pathProblem(path) ?? systemPathProblem(path);
}

export function newProjectProblem(name: string): string | undefined {
  return projectNameProblem(name) ?? system.nameProblem(name);
}

/** The same for two names that a disk which ignores capitals and the forms of accents takes for one. */
export function folded(path: string): string {
  return path.normalize().toLowerCase();
}

/** Two different paths that such a disk could not hold together. */
export function findTwins(paths: string[]): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const path of paths) {
    const other = seen.get(folded(path)) ?? path;
    if (other !== path) return [other, path];
    seen.set(folded(path), path);
  }
  return undefined;
}
