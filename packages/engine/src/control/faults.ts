/** Turns whatever a sketch threw into diagnostics at the user's own lines. */

import { codeOf, type Diagnostic, messageOf } from "@luthier/protocol";
import { atPlaces, type BuildInspector } from "../interfaces/language.ts";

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
  const how = "unhandled" in error ? "A promise that nothing catches was rejected with" : `${culprit} threw`;
  const message = error.name === "UserError" ? error.message : `${how} ${thrown}`;
  return atPlaces(errorDiagnostic(message), inspector.placesIn?.(error.stack ?? "") ?? []);
}
