import { readFileSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import type { Place } from "../../interfaces/language.ts";

const MAX_FRAMES = 8;
/** A path may hold brackets, and begin with a drive or a server. */
const COMMONJS_FRAME = /(?:^|\(|^at (?:async )?)((?:\/|[a-z]:\\|\\\\).*\.c?js):(\d+)(?::(\d+))?\)?$/i;

/** The frames of a stack that lie in the sketch, innermost first. */
export function placesInSketch(stack: string, artefact: ScriptArtefact): Place[] {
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
    const [, path, row, at = 1] = COMMONJS_FRAME.exec(frame.trim()) ?? [];
    const file = path && relative(process.cwd(), path).replaceAll(sep, "/");
    if (file && !isAbsolute(file) && !/node_modules|^\.\./.test(file))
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
