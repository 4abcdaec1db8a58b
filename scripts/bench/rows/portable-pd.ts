import { patch } from "../../../tests/pd/patch.ts";
import { example, makeProject } from "../../../tests/support/luthier.ts";
import type { Benchmark } from "../row.ts";
import { rendering } from "../toolchains.ts";
import { VOICES } from "./pd.ts";

export const benchmark: Benchmark = {
  name: "portable-pd",
  run: async () => [
    await rendering(
      "Portable Pd, 100 oscillators and filters",
      makeProject({ "_main.pd": patch(...VOICES) }),
      100,
      2.2,
    ),
    await rendering("Portable Pd, `nine-strings`", example("nine-strings", "pd"), 200, 2.2),
  ],
};
