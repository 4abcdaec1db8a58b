/** Reads what g++ and clang++ print. */
import { isAbsolute, posix } from "node:path";
import type { Diagnostic } from "@luthier/protocol";

const MESSAGE =
  /^(.+?):(\d+):(?:(\d+):)? (fatal error|error|Error|sorry, unimplemented|internal compiler error|warning|note): (.*)$/;
const UNPLACED = /^(?:[\w+./<> -]+: )?(?:fatal error|error|Error): (.*)$/;
/** How the compiler came to a place: the includes and template instantiations that lead there. */
const TRAIL =
  /^(?:In file included from|\s+from|\s+inlined from .* at) (.+?):(\d+)(?::(\d+))?[:,]$|^(.+?):(\d+):(\d+): +(?:recursively )?required /;
const INSTANTIATION = /^in (?:instantiation of|call to|expansion of macro)/;
const MAX_NOTES = 4;

type Place = Pick<Diagnostic, "file" | "line" | "column">;

function placeOf(file: string, line: string, column = "1"): Place {
  return { file: posix.normalize(file), line: Math.max(1, Number(line)), column: Math.max(1, Number(column)) };
}

export function isInProject({ file }: Place): boolean {
  return file !== undefined && !isAbsolute(file) && !/^[<{]/.test(file);
}

/** Every message, as the compiler meant it, except that an error in a library is moved to the line that led there. */
export function parseCompilerOutput(output: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  let trail: Place | undefined;
  let stray: Diagnostic | undefined;
  for (const text of output.split("\n")) {
    const step = TRAIL.exec(text);
    if (step) {
      const place = step[1] ? placeOf(step[1], step[2]!, step[3]) : placeOf(step[4]!, step[5]!, step[6]);
      if (isInProject(place)) trail = place;
      continue;
    }
    const match = MESSAGE.exec(text);
    if (!match) {
      const message = UNPLACED.exec(text)?.[1];
      if (message && !message.startsWith("too many errors")) diagnostics.push({ severity: "error", message });
      continue;
    }
    const [, file, line, column, kind, said] = match;
    const severity = kind === "warning" || kind === "note" ? kind : "error";
    const message = /^(?:sorry|internal)/.test(kind!) ? `${kind}: ${said}` : said!;
    const place = placeOf(file!, line!, column);
    if (severity === "note") {
      // clang names the instantiation after the error, and g++ the macro that was expanded.
      if (stray && INSTANTIATION.test(message) && isInProject(place)) {
        Object.assign(stray, place);
        stray = undefined;
      } else diagnostics.push({ severity, message, ...place });
      continue;
    }
    const moved = severity === "error" && !isInProject(place);
    const diagnostic: Diagnostic = { severity, message, ...(moved ? (trail ?? place) : place) };
    stray = moved ? diagnostic : undefined;
    diagnostics.push(diagnostic);
  }
  return diagnostics;
}

/** Leaves out what a sketch's author cannot act on: warnings in libraries, and long lists of candidates. */
export function forAuthor(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  let notesLeft = 0;
  return diagnostics.filter((diagnostic) => {
    if (diagnostic.severity === "note")
      return !/^\/usr\/include|\/sysroot-\w+\/include\//.test(diagnostic.file ?? "") && notesLeft-- > 0;
    const kept = diagnostic.severity === "error" || isInProject(diagnostic);
    notesLeft = kept ? MAX_NOTES : 0;
    return kept;
  });
}

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === "error");

/** The files after the colon of a make rule, as `-MD` writes it. */
export function parseDependencies(rule: string): string[] {
  const words =
    rule
      .slice(rule.indexOf(":") + 1)
      .replaceAll("\\\n", " ")
      .match(/(?:\\[ \t#]|[^ \t\n])+/g) ?? [];
  return [...new Set(words.map((word) => posix.normalize(word.replace(/\\([ \t#])/g, "$1").replaceAll("$$", "$"))))];
}
