import { setTimeout as delay } from "node:timers/promises";
import { example } from "../../../tests/support/luthier.ts";
import { fixture, median } from "../measure.ts";
import type { Benchmark, Row } from "../row.ts";
import { rendering, row, TOOLCHAINS, using } from "../toolchains.ts";
import { watching } from "./swap.ts";

const SAVES = 9;

async function rebuilding(): Promise<Row> {
  const medians: number[] = [];
  for (const toolchain of TOOLCHAINS) {
    const times = await using(toolchain, () =>
      watching("render.cpp", async ({ swap }) => {
        const all: number[] = [];
        for (let save = 0; save < SAVES; save++, await delay(400)) all.push(await swap());
        return all;
      }),
    );
    medians.push(median(times));
  }
  return row("Portable C++, save to new sound", medians, 3);
}

export const benchmark: Benchmark = {
  name: "portable-cpp",
  run: async () => [
    await rendering("Portable C++, 512 biquads", fixture("biquads-cpp"), 60, 1.5),
    await rendering("Portable C++, `sinetone`", example("sinetone", "cpp"), 200, 1.5),
    await rendering("Portable C++, `fft-input`", example("fft-input", "cpp"), 100, 1.5),
    await rebuilding(),
  ],
};
