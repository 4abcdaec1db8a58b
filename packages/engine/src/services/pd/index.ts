import { sendToAgent } from "../../control/agent-link.ts";
import type { Service } from "../../interfaces/service.ts";
import { MISSING_RING } from "./link.ts";

const MAX_NAMES = 1000;

/** Names the objects that Pd could not create, in the console and to the pages that draw the patch. */
const missingObjects: Service = {
  rings: { [MISSING_RING]: 1 << 16 },
  start(engine) {
    const { artefact } = engine.plan.sketch;
    if (artefact.language !== "pd") return {};
    const ring = engine.ring(MISSING_RING);
    const names = new Set<string>();
    return {
      commands: { "pd.askMissing": (_, viewer) => engine.emit("pd.missing", { names: [...names] }, viewer) },
      poll() {
        ring.drain((bytes) => {
          const text = new TextDecoder().decode(bytes);
          const name = text.split(" ")[0]!;
          if (names.has(name) || names.size >= MAX_NAMES) return;
          names.add(name);
          const message = `Pd couldn't create [${text}]. Check its spelling, or add the abstraction or external to the project.`;
          const place = Object.hasOwn(artefact.uses, name) ? artefact.uses[name] : undefined;
          sendToAgent({ type: "notice", diagnostic: { severity: "warning", message, ...place } });
          engine.emit("pd.missing", { names: [...names] });
        });
      },
    };
  },
};

export const pdServices: Service[] = [missingObjects];
