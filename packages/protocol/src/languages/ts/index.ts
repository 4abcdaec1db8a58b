import { belaPinCode } from "../bela-calls.ts";
import type { LanguageFacts } from "../facts.ts";
import type { ScriptArtefact } from "./artefact.ts";

export const ts: LanguageFacts<ScriptArtefact> = {
  name: "TypeScript",
  badge: "TS",
  mainFile: (paths) => paths.find((path) => path === "render.ts"),
  needs: "a render.ts",
  sources: /\.m?ts$/,
  usesNpm: true,
  hasReference: true,
  stockBelaRefusal:
    "a TypeScript sketch, which a stock Bela cannot run: it needs Luthier's engine and Node 20, and " +
    "Bela's image has Node 8. Use C++ or Pure Data there, or flash a board that runs the Luthier agent.",
  pinCode: (pin) => belaPinCode(pin, "const"),
  sensorCode: "trill.setup(1, Trill.BAR);",
};
