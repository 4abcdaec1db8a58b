import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "@luthier/protocol";
import { decodeText } from "@luthier/protocol/files/text";
import { guestPath } from "@luthier/wasi/paths";
import { translateBoardPaths } from "../board-paths.ts";
import { foldersOfOtherPrograms } from "./other-programs.ts";

export interface CodeFile {
  /** What the cache knows the file by. */
  bytes: Uint8Array;
  text: string;
  /** Whether the compiler needs a copy: it reads only UTF-8, and paths under /root/Bela are translated in `text`. */
  needsRecoding: boolean;
}

/** A project as the compiler sees it. Paths are relative, with forward slashes, and sorted. */
export interface ProjectSources {
  folder: string;
  files: string[];
  /** What Bela would compile. */
  units: string[];
  /** Folders, with their last slash, whose sources are not among `units`. */
  leftOut: string[];
  /** Sources and headers. */
  code: Map<string, CodeFile>;
}

const MAX_FILES = 50_000;
const CODE = /\.(?:c|cc|cpp|cxx|S|h|hh|hpp|hxx|inc|inl|ipp|tpp|tcc)$/;

/** Bela's `build` folder is stale output, and macOS leaves "._render.cpp" beside each file in an archive. */
const isSkipped = (path: string, name: string): boolean =>
  name.startsWith(".") || name === "__MACOSX" || name === "node_modules" || path === "build";

const isUnit = (path: string): boolean => /\.(?:c|cpp|S)$/.test(path) && !/^heavy\/.*\.cpp$/s.test(path);

function listFiles(root: string): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const visit = (prefix: string): void => {
    const folder = realpathSync(join(root, prefix));
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (isSkipped(path, entry.name)) continue;
      const kind = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry;
      if (kind?.isDirectory()) visit(`${path}/`);
      else if (kind?.isFile() && files.push(path) > MAX_FILES) {
        throw new UserError(`A C++ project may hold ${MAX_FILES} files. Move some out of ${root}.`);
      }
    }
  };
  visit("");
  return files.sort();
}

export function readProjectSources(folder: string): ProjectSources {
  const files = listFiles(folder);
  const code = new Map<string, CodeFile>();
  for (const path of files.filter((each) => CODE.test(each))) {
    const bytes = readFileSync(join(folder, path));
    const { text: written, encoding } = decodeText(bytes);
    const text = translateBoardPaths(written, guestPath(folder));
    if (text === written) code.set(path, { bytes, text, needsRecoding: encoding !== "utf-8" });
    else code.set(path, { bytes: Buffer.from(text), text, needsRecoding: true });
  }
  const sources = files.filter(isUnit);
  const leftOut = foldersOfOtherPrograms(sources, (unit) => code.get(unit)!.text);
  const units = sources.filter((unit) => !leftOut.some((prefix) => unit.startsWith(prefix)));
  return { folder, files, units, leftOut, code };
}

function standIn(file: string, target: string): void {
  try {
    symlinkSync(file, target);
  } catch {
    // Windows lets few users make links.
    copyFileSync(file, target);
  }
}

/** Fills `folder` with a stand-in for the project: its code in UTF-8, with `rewritten` files swapped in. */
export function mirrorProject(project: ProjectSources, folder: string, rewritten: ReadonlyMap<string, string>): void {
  for (const path of project.files) {
    const target = join(folder, path);
    const text = rewritten.get(path) ?? project.code.get(path)?.text;
    mkdirSync(dirname(target), { recursive: true });
    if (text === undefined) standIn(join(project.folder, path), target);
    else writeFileSync(target, text);
  }
}
