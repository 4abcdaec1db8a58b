import { createRequire } from "node:module";
import { messageOf, UserError } from "@luthier/protocol";

/** One of Luthier's optional packages, which hold native code. `what` needs it, and begins a sentence. */
export function requireOptional<Package>(name: string, what: string): Package {
  try {
    return createRequire(import.meta.url)(name);
  } catch (error) {
    throw new UserError(
      `${what} needs the package ${name}, which did not load (${messageOf(error).split("\n")[0]}). ` +
        "Install Luthier again, with its optional packages.",
    );
  }
}
