/** Finds where code names a file in a way that works on a Mac or on Windows, and would not on a board. */
import { posix } from "node:path";
import type { Diagnostic } from "@luthier/protocol";
import { parentOf } from "@luthier/protocol/files/project-names";
import { folded } from "./local-paths.ts";
import { filesIn, textsOf } from "./spelling.ts";

const CODE = /^(?!build\/).*\.(?:m?ts|c|cc|cpp|h|hh|hpp|pd)$/;
/** Each matches comments too, so as to pass over them. */
const IN_STRINGS = /\/\/.*|\/\*[\s\S]*?\*\/|(?<quote>["'`])(?<name>(?:\\.|(?!\k<quote>)[^\\\n]){1,2048})\k<quote>/g;
const IN_PATCHES = /^#X text .*|(?<name>(?:\\ |[^\s,;\\])+)/gm;
/** What imports and abstractions leave out. */
const ENDINGS = ["", ".ts", ".pd"];
const MAX_WARNINGS = 10;

function explain(named: string, file: string): string {
  return named.normalize() === file.normalize()
    ? `The accents in the name of ${file} look like those here, but are stored in another way, as macOS may do. ` +
        "Elsewhere that makes it another name. Rename the file by typing its name, and type it here too."
    : `This names ${named}, and the file is ${file}. On Linux, and so on a board, capitals matter. Make the two agree.`;
}

export async function findMisspellings(projectDir: string): Promise<Diagnostic[]> {
  const files = await filesIn(projectDir);
  const exact = new Set(files.map(({ path }) => path));
  const byFolded = new Map([...exact].map((path) => [folded(path), path]));

  function faultOf(name: string, folder: string): string | undefined {
    const places = [posix.join(name), posix.join(folder, name)];
    for (const ending of ENDINGS) {
      if (places.some((place) => exact.has(place + ending))) return undefined;
      for (const place of places) {
        const file = byFolded.get(folded(place + ending));
        // A plain word that differs from a file's name in its capitals need not mean that file at all.
        const isMeant = /\.\w+$|\//.test(name) || file?.normalize() === (place + ending).normalize();
        if (file && isMeant) return explain(place + ending, file);
      }
    }
    return undefined;
  }

  const warnings: Diagnostic[] = [];
  for await (const { path, text } of textsOf(files, CODE)) {
    for (const { groups, index } of text.matchAll(path.endsWith(".pd") ? IN_PATCHES : IN_STRINGS)) {
      const name = groups?.name?.replaceAll("\\ ", " ");
      const message = name && /[^\d\s.-]/.test(name) && faultOf(name, parentOf(path));
      if (!message) continue;
      const before = text.slice(0, index).split("\n");
      warnings.push({
        severity: "warning",
        message,
        file: path,
        line: before.length,
        column: before.at(-1)!.length + 1,
      });
      if (warnings.length === MAX_WARNINGS) return warnings;
    }
  }
  return warnings;
}
