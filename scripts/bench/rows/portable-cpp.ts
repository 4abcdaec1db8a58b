/** The portable toolchain beside the native one. */
import { setTimeout as delay } from "node:timers/promises";
import { example } from "../../../tests/support/luthier.ts";
import { bestOf, fixture, median, milliseconds, renderTime } from "../measure.ts";
import type { Benchmark, Row } from "../row.ts";
import { watching } from "./swap.ts";

const TOOLCHAINS = ["portable", "native"];
const SAVES = 9;

async function using<Result>(toolchain: string, work: () => Promise<Result>): Promise<Result> {
  process.env.LUTHIER_TOOLCHAIN = toolchain;
  try {
    return await work();
  } finally {
    delete process.env.LUTHIER_TOOLCHAIN;
  }
}

function row(work: string, [portable, native]: number[], atMost: number, more = ""): Row {
  const detail = `${milliseconds(portable!)} and ${milliseconds(native!)}${more}`;
  return { work, against: "the native toolchain", value: portable! / native!, unit: "×", target: { atMost }, detail };
}

async function rendering(name: string, project: string, seconds: number): Promise<Row> {
  const times = await bestOf(
    5,
    ...TOOLCHAINS.map((toolchain) => () => using(toolchain, () => renderTime(project, seconds))),
  );
  return row(`Portable C++, ${name}`, times, 1.5, ` for ${seconds} s`);
}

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
    await rendering("512 biquads", fixture("biquads-cpp"), 60),
    await rendering("`sinetone`", example("sinetone", "cpp"), 200),
    await rendering("`fft-input`", example("fft-input", "cpp"), 100),
    await rebuilding(),
  ],
};
