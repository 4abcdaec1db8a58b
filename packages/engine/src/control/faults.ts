/** Turns whatever a sketch threw into diagnostics at the user's own lines. */

import { codeOf, type Diagnostic, messageOf } from "@luthier/protocol";
import { atPlaces, type BuildInspector, type TracedError } from "../interfaces/language.ts";

export function errorDiagnostic(message: string): Diagnostic {
  return { severity: "error", message };
}

/** @param culprit What was running, such as "render" or "A task". */
export function describeFault(error: unknown, culprit: string, inspector: BuildInspector): Diagnostic[] {
  if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY") {
    return [errorDiagnostic(`${culprit} ran out of memory. Look for a list or a string that grows without end.`)];
  }
  if (!(error instanceof Error)) return [errorDiagnostic(`${culprit} threw ${messageOf(error)}`)];
  const { diagnostics } = error as { diagnostics?: Diagnostic[] };
  if (error.name === "UserError" && diagnostics) return diagnostics;

  const overflow = error.message.includes("Maximum call stack")
    ? ". Look for a function that calls itself without end."
    : "";
  const thrown = `${error.name}: ${inspector.reword?.(error.message) ?? error.message}${overflow}`;
  const { unhandled, stack = "", begunAt = "" }: TracedError = error;
  const thrownAt = inspector.placesIn?.(stack) ?? [];
  const [origin] = thrownAt.length > 0 ? [] : (inspector.placesIn?.(begunAt) ?? []);
  const failed = origin ? "What was begun here failed with" : `${culprit} threw`;
  const how = unhandled ? "A promise that nothing catches was rejected with" : failed;
  const message = error.name === "UserError" ? error.message : `${how} ${thrown}`;
  return atPlaces(errorDiagnostic(message), origin ? [origin] : thrownAt);
}
