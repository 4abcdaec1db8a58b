import type { Service } from "../../interfaces/service.ts";
import { MISSING_RING } from "./missing-link.ts";

const MAX_NAMES = 1000;

/** Names the objects that Pd could not create, in the console and to the pages that draw the patch. */
export const missingObjects: Service = {
  rings: { [MISSING_RING]: 1 << 16 },
  start(engine) {
    const { artefact } = engine.plan.sketch;
    if (artefact.language !== "pd") return {};
    const ring = engine.ring(MISSING_RING);
    const remedy = artefact.isPortable
      ? "add the abstraction to the project. The portable Pd cannot load externals"
      : "add the abstraction or external to the project";
    const names = new Set<string>();
    return {
      commands: { "pd.askMissing": (_, viewer) => engine.emit("pd.missing", { names: [...names] }, viewer) },
      poll() {
        ring.drain((bytes) => {
          const text = new TextDecoder().decode(bytes);
          const name = text.split(" ")[0]!;
          if (names.has(name) || names.size >= MAX_NAMES) return;
          names.add(name);
          const message = `Pd couldn't create [${text}]. Check its spelling, or ${remedy}.`;
          const place = Object.hasOwn(artefact.uses, name) ? artefact.uses[name] : undefined;
          engine.report({ severity: "warning", message, ...place });
          engine.emit("pd.missing", { names: [...names] });
        });
      },
    };
  },
};
