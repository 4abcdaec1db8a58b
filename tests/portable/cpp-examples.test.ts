import { describe, expect, it } from "vitest";
import { listExamples } from "../../agent/src/examples.ts";
import { copyOf, render } from "../support/luthier.ts";
import { maxError, RATE, signal, sine } from "../support/signals.ts";
import { NATIVE, onlyNode } from "./only-node.ts";

/** Of full scale: docs/portable.md states it. The compilers round and reorder arithmetic differently. */
const TOLERANCE = 1e-4;

const inputs = {
  seconds: 1,
  audioIn: [sine(220, RATE, 0.5), sine(3000, RATE, 0.25)],
  analogIn: Array.from({ length: 8 }, (_, channel) => signal(22050, (frame) => (channel + frame / 22050) / 8)),
};

describe("with nothing but Node", { tags: ["long"] }, () => {
  it.each(listExamples().filter(({ language }) => language === "cpp"))(
    "$name renders what g++ makes of it",
    async ({ path }) => {
      const native = await render(copyOf(path), { ...inputs, env: NATIVE });
      const portable = await render(copyOf(path), { ...inputs, env: onlyNode() });
      expect(portable.stdout).toBe(native.stdout);
      for (const output of ["audio", "analog", "digital"] as const) {
        expect(portable[output].channels.length).toBe(native[output].channels.length);
        for (const [index, channel] of native[output].channels.entries()) {
          expect(maxError(portable[output].channels[index], channel), `${output} ${index}`).toBeLessThan(TOLERANCE);
        }
      }
    },
  );
});
