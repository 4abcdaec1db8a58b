/**
 * With GNU's library, `abs` takes whole numbers unless <math.h> or <stdlib.h> is included, and with LLVM's it never does.
 * clang warns of the lost fraction. g++ can only warn of every one, so its other warnings of that kind are left out.
 */
import type { Diagnostic } from "@luthier/protocol";
import type { ProjectSources } from "./project-sources.ts";

export const GCC_FRACTION_FLAGS = ["-Wfloat-conversion", "-Wno-error=float-conversion"];

const MESSAGE = "abs drops the fraction here, because it is C's, for whole numbers. Use fabsf or std::abs.";

/** Whether the innermost call that is open at the end of `code` is to `abs`. */
function isInAbs(code: string): boolean {
  const closed = code.replace(/\([^()]*\)/, "");
  return closed === code ? /\babs\s*\(+[^(]*$/.test(code) : isInAbs(closed);
}

export function keepAbsWarnings(diagnostics: Diagnostic[], { code }: ProjectSources): Diagnostic[] {
  return diagnostics.flatMap((each) => {
    if (!each.message.endsWith("[-Wfloat-conversion]")) return each;
    const text = code.get(each.file!)?.text.split("\n")[each.line! - 1] ?? "";
    return / to 'int' /.test(each.message) && isInAbs(text.slice(0, each.column! - 1))
      ? { ...each, message: MESSAGE }
      : [];
  });
}
