/** A module's crash as a report, in the form of protocol/src/sketch-report.ts, and in words. */
import { messageOf } from "@luthier/protocol";
import { describeException, parseSketchReport } from "@luthier/protocol/sketch-report";

/** Each is matched against V8's message and the innermost function. */
const CAUSES: [RegExp, string][] = [
  [/Maximum call stack/, "with a stack overflow. Look for endless recursion"],
  [/luthier_move_stack/, "with a stack overflow. Look for endless recursion, or a very long local array"],
  [/__ubsan_handle_type_mismatch/, "because it used a null pointer"],
  [
    /write near address 0/,
    "because it wrote through a null pointer. Look for an empty vector, or a file that did not open",
  ],
  [
    /signature mismatch.*\.(?:__\w*flow|__fwritex|vfprintf|f(?:read|write|close|seek\w*))\b/,
    "because it used a file that is not open. Check that fopen did not give null",
  ],
  [
    /out of bounds|unaligned/,
    "because it used memory that is not its own. Check array indices and pointers, and the size of local arrays",
  ],
  [/by zero|result unrepresentable/, "because it divided an integer by zero"],
  [
    /signature mismatch/,
    "because it called a null pointer, or a function through a pointer of another type. The build warns of each such cast: make the two types agree",
  ],
  [/\babort\b/, "because it called abort() or failed an assertion"],
  [/unreachable/, "because it reached code that the compiler knew could not work, such as the use of a null pointer"],
];

/** The places in the module's file of a JavaScript stack's frames, innermost first. */
export const framesOf = (stack: string): number[] =>
  [...stack.matchAll(/wasm-function\[\d+\]:(0x[0-9a-f]+)/g)].map(([, offset]) => Number(offset));

/** With an `exception`, `error` is only for the stack from which that was thrown. */
export function reportOf(error: unknown, exception?: string): string {
  const stack = (error instanceof Error && error.stack) || "";
  const what =
    exception === undefined
      ? `trap ${stack.split("\n").slice(0, 2).join(" ") || messageOf(error)}`
      : `exception ${exception}`;
  return `${what}\nframes ${framesOf(stack).join(" ")}\n`;
}

/** `culprit` begins the sentence, as in "The sketch". */
export function readCrash(report: string, culprit: string): { message: string; frames: number[] } {
  const { facts } = parseSketchReport(report);
  const trap = facts.get("trap");
  const cause = trap && (CAUSES.find(([pattern]) => pattern.test(trap))?.[1] ?? `(${trap.replace(/ +at .*/, "")})`);
  return {
    message: cause ? `${culprit} crashed ${cause}.` : `${describeException(facts)}.`,
    frames: (facts.get("frames")?.match(/\d+/g) ?? []).map(Number),
  };
}
