/** Turns whatever a sketch threw into diagnostics at the user's own lines. */
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Artefact, codeOf, type Diagnostic, messageOf } from "@luthier/protocol";

const MAX_FRAMES = 8;

export function errorDiagnostic(message: string): Diagnostic {
  return { severity: "error", message };
}

type Place = Pick<Diagnostic, "file" | "line" | "column">;

/** The frames of a stack that lie in the sketch, innermost first. */
export function placesInSketch(stack: string, artefact: Artefact): Place[] {
  if (artefact.language !== "ts") return [];
  const url = pathToFileURL(artefact.path).href;
  let map: TraceMap;
  try {
    map = new TraceMap(readFileSync(`${artefact.path}.map`, "utf8"));
  } catch {
    return [];
  }
  const places = new Map<string, Place>();
  for (const frame of stack.split("\n")) {
    // Node loads a project's CommonJS files by itself, and heads a syntax error in one with its place.
    const [, path, row, at = 1] = /(?:^|\(|at )([^():]+\.c?js):(\d+)(?::(\d+))?\)?$/.exec(frame.trim()) ?? [];
    const file = path && relative(process.cwd(), path.replace(/^at /, ""));
    if (file && !/node_modules|^\.\./.test(file))
      places.set(`${file}:${row}`, { file, line: Number(row), column: Number(at) });
    const position = frame.includes(url) ? /:(\d+):(\d+)\)?$/.exec(frame) : null;
    if (!position) continue;
    const { source, line, column } = originalPositionFor(map, {
      line: Number(position[1]),
      column: Number(position[2]) - 1,
    });
    if (source !== null) places.set(`${source}:${line}`, { file: source, line, column: column + 1 });
  }
  return [...places.values()].slice(0, MAX_FRAMES);
}

/** @param culprit What was running, such as "render" or "A task". */
export function describeFault(error: unknown, culprit: string, artefact: Artefact): Diagnostic[] {
  if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY") {
    return [errorDiagnostic(`${culprit} ran out of memory. Look for a list or a string that grows without end.`)];
  }
  if (!(error instanceof Error)) return [errorDiagnostic(`${culprit} threw ${messageOf(error)}`)];
  const { diagnostics } = error as { diagnostics?: Diagnostic[] };
  if (error.name === "UserError" && diagnostics) return diagnostics;

  const overflow = error.message.includes("Maximum call stack")
    ? ". Look for a function that calls itself without end."
    : "";
  // The compiled module reaches a variable in shared memory through an object.
  const thrown = `${error.name}: ${error.message.replace(/\(0 , \$\$g\.([\w$]+)\)|\$\$g\./g, "$1")}${overflow}`;
  const how = "unhandled" in error ? "A promise that nothing catches was rejected with" : `${culprit} threw`;
  const message = error.name === "UserError" ? error.message : `${how} ${thrown}`;
  return withScriptStack(errorDiagnostic(message), error.stack ?? "", artefact);
}

/** `headline` at the innermost of the sketch's own lines in a JavaScript stack, then a note for each caller. */
export function withScriptStack(headline: Diagnostic, stack: string, artefact: Artefact): Diagnostic[] {
  const [innermost, ...callers] = placesInSketch(stack, artefact);
  return [
    { ...headline, ...innermost },
    ...callers.map((place): Diagnostic => ({ severity: "note", message: "called from here", ...place })),
  ];
}
