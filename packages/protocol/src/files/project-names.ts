import type { Language } from "../artefact.ts";

const MAX_NAME_BYTES = 255;
const MAX_PATH_BYTES = 2048;
const MAX_DEPTH = 64;
const EXAMPLE_ID = /^example:\w+\//;

/** It holds a slash, so no folder can have the same name. */
export function exampleId({ language, name }: { language: Language; name: string }): string {
  return `example:${language}/${name}`;
}

export function isExampleId(project: string): boolean {
  return EXAMPLE_ID.test(project);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Empty for something at the top of its project. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The folders that lead to `path`, outermost first. */
export function ancestorsOf(path: string): string[] {
  const parent = parentOf(path);
  return parent === "" ? [] : [...ancestorsOf(parent), parent];
}

export function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

export function isWithin(path: string, folder: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

export function isGitPath(path: string): boolean {
  return /(^|\/)\.git(\/|$)/i.test(path);
}

/** What file managers leave behind. */
export function isLitter(path: string): boolean {
  return /(^|\/)(__MACOSX|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)(\/|$)/.test(path);
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** Why this cannot name a new file or folder, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (name.trim() === "") return "A name cannot be empty. Type one.";
  const shown = JSON.stringify(name.slice(0, 80));
  if (name === "." || name === "..") return `${shown} stands for a folder, so it cannot be a name. Choose another.`;
  if (/[/\\]/.test(name)) return `${shown} holds a slash, which separates folders. Leave it out.`;
  if (/[\p{Cc}\p{Cs}]/u.test(name)) return `${shown} holds a control character. Leave it out.`;
  if (byteLength(name) > MAX_NAME_BYTES) return `${shown} is longer than ${MAX_NAME_BYTES} bytes. Shorten it.`;
  return undefined;
}

export function projectNameProblem(name: string): string | undefined {
  const problem = nameProblem(name);
  if (problem) return problem;
  if (name.startsWith(".")) return `"${name}" starts with a dot, which would hide the project. Leave it out.`;
  if (name !== name.trim()) return `"${name}" starts or ends with a space. Leave it out.`;
  return undefined;
}

/** Why this cannot be the path of a new file or folder in a project, if it cannot. */
export function pathProblem(path: string): string | undefined {
  const names = path.split("/");
  if (path.startsWith("/") || names.includes("..")) {
    return `${JSON.stringify(path.slice(0, 200))} leads outside the project. Use a path inside it.`;
  }
  if (byteLength(path) > MAX_PATH_BYTES) return `A path is longer than ${MAX_PATH_BYTES} bytes. Shorten it.`;
  if (names.length > MAX_DEPTH) return `A path is more than ${MAX_DEPTH} folders deep. Flatten it.`;
  return names.map(nameProblem).find((problem) => problem !== undefined);
}
