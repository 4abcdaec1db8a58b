import { belaPinCode } from "../bela-calls.ts";
import type { LanguageFacts } from "../facts.ts";
import type { NativeArtefact } from "./artefact.ts";

export const cpp: LanguageFacts<NativeArtefact> = {
  name: "C++",
  badge: "C++",
  mainFile: (paths) =>
    paths.find((path) => path === "render.cpp") ?? paths.find((path) => /^[^./][^/]*\.(c|cc|cpp)$/.test(path)),
  needs: "a C or C++ file",
  sources: /\.(c|cc|cpp|h|hh|hpp|S)$/,
  hasReference: true,
  stockBelaRefusal: null,
  pinCode: (pin) => belaPinCode(pin, pin.kind === "digital" ? "int" : "float"),
  sensorCode: "trill.setup(1, Trill::BAR);",
};
