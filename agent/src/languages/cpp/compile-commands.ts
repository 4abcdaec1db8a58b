import { join } from "node:path";
import { editorFlags } from "@luthier/compiler/native/flags";
import { installDir } from "../../paths.ts";
import { listFiles } from "../../projects/tree.ts";
import { readSettings } from "../../run/project-files.ts";

export interface CompileCommand {
  directory: string;
  file: string;
  arguments: string[];
}

const MAX_INDEXED_SOURCES = 200;
/** A project's flags can load plug-ins and write files. Until it is run, only these are taken from it. */
const HARMLESS_FLAG = /^-(I|isystem|iquote|D|U|std=)./;

async function flagsFor(projectDir: string, language: "c" | "c++"): Promise<string[]> {
  const own = editorFlags({ projectDir, installDir, makeParameters: [] }, language);
  try {
    const { makeParameters } = await readSettings(projectDir);
    const all = editorFlags({ projectDir, installDir, makeParameters }, language);
    return all.filter((flag) => own.includes(flag) || HARMLESS_FLAG.test(flag));
  } catch {
    // Broken settings are reported where they are edited, and by the build.
    return own;
  }
}

/** How the build compiles the project's sources, and so how to read them and the `open` files, which may be headers. */
export async function compileCommands(projectDir: string, open: string[]): Promise<CompileCommand[]> {
  const flags = { c: await flagsFor(projectDir, "c"), "c++": await flagsFor(projectDir, "c++") };
  const { entries } = await listFiles(projectDir);
  const sources = entries.flatMap(({ path, kind }) => (kind === "file" && /\.(c|cpp)$/.test(path) ? [path] : []));
  return [...new Set([...sources.slice(0, MAX_INDEXED_SOURCES), ...open])].sort().map((path) => {
    const language = path.endsWith(".c") ? "c" : "c++";
    const kind = /\.h\w*$/.test(path) ? "c++-header" : language;
    const file = join(projectDir, path);
    return { directory: projectDir, file, arguments: ["clang", "-x", kind, ...flags[language], file] };
  });
}
