/**
 * What a sketch writes about a crash, a finding of check mode, or where it is stuck: lines of "KEY VALUE". In C++,
 * "frame OFFSET LIBRARY" lines give the stack, innermost first.
 */
import type { Diagnostic } from "./diagnostic.ts";

/** The ring that carries check mode's reports. Their keys are "build", "kind" and "message", then "place" or frames. */
export const FINDINGS_RING = "findings";

export interface SketchReport {
  facts: ReadonlyMap<string, string>;
  /** The command that looks up the frames in the sketch's own library; absent if there are none. */
  lookUp?: string[];
}

export interface StackFrame {
  name: string;
  file: string;
  line: number;
}

const MAX_FRAMES = 12;

export function parseSketchReport(text: string): SketchReport {
  const facts = new Map([...text.matchAll(/^(\w+) (.*)$/gm)].map(([, key, value]) => [key!, value!]));
  // The engine loads a numbered copy of each build, which it has since removed.
  const own = [...text.matchAll(/^frame (\w+) (.*\/)tmp-\d+-\w+-(\w+\.so)$/gm)];
  if (!own[0]) return { facts };
  const [, , folder, library] = own[0];
  const offsets = own.map(([, offset]) => offset!);
  // Inlined functions come out as frames of their own.
  return {
    facts,
    lookUp: ["addr2line", "--functions", "--inlines", "--demangle", "--exe", folder! + library!, ...offsets],
  };
}

export function describeException(facts: SketchReport["facts"]): string {
  return `The sketch threw an exception that nothing caught (${facts.get("exception")})`;
}

function withoutDots(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0) parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** The frames in the project's own files, from what `lookUp` printed. Those alone have relative paths. */
export function projectFrames(output: string): StackFrame[] {
  const frames = new Map<string, StackFrame>();
  for (const [, name, path, line] of output.matchAll(/^(.+)\n(.+):(\d+|\?).*$/gm)) {
    const frame = { name: name!, file: withoutDots(path!), line: Number(line) };
    const key = `${frame.file}:${line}`;
    if (frame.line > 0 && !/^(?:[/<{]|[A-Za-z]:\/)/.test(frame.file) && !frames.has(key)) frames.set(key, frame);
  }
  return [...frames.values()].slice(0, MAX_FRAMES);
}

/** `headline` at the innermost frame, then a note for each frame, unless there is only the one. */
export function withStack(headline: Diagnostic, frames: StackFrame[]): Diagnostic[] {
  const [innermost] = frames;
  if (!innermost) return [headline];
  const notes = frames.map(
    ({ name, file, line }, depth): Diagnostic => ({
      severity: "note",
      file,
      line,
      message: `${depth === 0 ? "in" : "called from"} ${name}`,
    }),
  );
  return [{ ...headline, file: innermost.file, line: innermost.line }, ...(frames.length > 1 ? notes : [])];
}
