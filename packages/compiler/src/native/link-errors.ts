/** Turns the linker's complaints into diagnostics at the sketch's own lines. */
import { posix } from "node:path";
import type { Diagnostic } from "@luthier/protocol";
import type { ProjectSources } from "./project-sources.ts";
import { SYSTEM_LIBRARIES } from "./system-libraries.ts";

const CALLBACKS: Record<string, string> = {
  setup: "bool setup(BelaContext* context, void* userData)",
  render: "void render(BelaContext* context, void* userData)",
};

type Place = Pick<Diagnostic, "file" | "line">;

/** The linker gives a line where there is code, and otherwise only a file or nothing: then the name is searched for. */
function placeOf(said: string, symbol: string, project: ProjectSources): Place {
  const [, path = said, line] = /(?:^|: ?)([^:]+):(?:(\d+)|\(\S+\))$/.exec(said) ?? [];
  const file = posix.normalize(path);
  if (line && project.code.has(file)) return { file, line: Number(line) };
  const name = /(\w+)(?:\[abi:\w+\])?(?:\(.*)?$/.exec(symbol)?.[1];
  const pattern = new RegExp(String.raw`^(?!\s*(?://|/?\*)).*\b${name}\b`);
  for (const candidate of project.code.has(file) ? [file, ...project.code.keys()] : project.code.keys()) {
    const index = name
      ? project.code
          .get(candidate)!
          .text.split("\n")
          .findIndex((text) => pattern.test(text))
      : -1;
    if (index >= 0) return { file: candidate, line: index + 1 };
  }
  return {};
}

function undefinedMessage(symbol: string, project: ProjectSources): string {
  const library = SYSTEM_LIBRARIES.find((each) => each.symbol.test(symbol));
  if (library) {
    return `'${symbol}' is used but never defined. If it is lib${library.name}'s, add LDLIBS=-l${library.name} to the make parameters.`;
  }
  const ignored = project.files.find((file) => /\.(?:cc|cxx|C|c\+\+)$/.test(file));
  const remedy = ignored
    ? `As on a Bela, only .cpp and .c files are compiled: rename ${ignored}.`
    : "Define it, add the file that does, or name its library in the make parameters (LDLIBS=-lNAME).";
  return `'${symbol}' is used but never defined. ${remedy}`;
}

const error = (message: string, place: Place = {}): Diagnostic => ({ severity: "error", message, ...place });

export function missingCallback(name: string, project: ProjectSources): Diagnostic {
  const message = `The project has no ${name}() that Bela can call. After #include <Bela.h>, define: ${CALLBACKS[name]}`;
  return error(message, {
    file: project.units.find((unit) => unit === "render.cpp") ?? project.units[0],
    ...placeOf("", name, project),
  });
}

/** `user` is where the linker says that it is used. */
export function undefinedSymbol(symbol: string, user: string, project: ProjectSources, reason?: string): Diagnostic {
  const message = reason ? `'${symbol}' is not available. ${reason}` : undefinedMessage(symbol, project);
  return error(message, placeOf(user, symbol, project));
}

export function definedTwice(symbol: string, [first, second]: [string, string], project: ProjectSources): Diagnostic {
  const { file, line } = placeOf(first, symbol, project);
  const also = file ? `, here and at ${file}:${line}` : "";
  const remedy =
    "Every .cpp and .c file in the project's folders is compiled: remove a spare copy, or in a header use extern, static or inline.";
  return error(`'${symbol}' is defined more than once${also}. ${remedy}`, placeOf(second, symbol, project));
}

export const missingLibrary = (name: string, explanation: string): Diagnostic =>
  error(`The library -l${name} ${explanation}`, { file: "settings.json" });

/** The first of each of the `problems` that were found in `output`; or that itself, if there were none. */
export function linkFailure(problems: Diagnostic[], output: string): Diagnostic[] {
  const firstOfEach = problems.filter(
    (each, index) => problems.findIndex(({ message }) => message === each.message) === index,
  );
  if (firstOfEach.length > 0) return firstOfEach.slice(0, 20);
  return [error(`The project could not be linked: ${output.trim().slice(0, 4000)}`)];
}

function readGnuLine(text: string, project: ProjectSources): Diagnostic | undefined {
  const callback = /luthier: missing (\w+)/.exec(text)?.[1];
  if (callback) return missingCallback(callback, project);
  const [, user, missing] = /^(.*): undefined reference to `(.+)'$/.exec(text) ?? [];
  if (missing) return undefinedSymbol(missing, user!, project);
  const [, second, twice, first = ""] =
    /^(.*): multiple definition of `(.+?)'(?:; (.*): first defined here)?/.exec(text) ?? [];
  if (twice) return definedTwice(twice, [first, second!], project);
  const library = /cannot find -l([^\s:]+)/.exec(text)?.[1];
  if (!library) return undefined;
  const debian = SYSTEM_LIBRARIES.find(({ name }) => name === library)?.debian ?? `often lib${library}-dev`;
  return missingLibrary(
    library,
    `is not installed. Install its development package (${debian}), or remove it from the make parameters.`,
  );
}

/** For GNU's linker. */
export function parseLinkerOutput(output: string, project: ProjectSources): Diagnostic[] {
  return linkFailure(
    output.split("\n").flatMap((text) => readGnuLine(text, project) ?? []),
    output,
  );
}
