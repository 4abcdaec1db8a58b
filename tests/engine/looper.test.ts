/** @module-tag long */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { example, ROOT, render, tempDir, writeFiles } from "../support/luthier.ts";
import { maxError, RATE } from "../support/signals.ts";
import { LANGUAGES, watch } from "./swapping.ts";

describe.each(LANGUAGES)("the $language looper", ({ file, isCpp }) => {
  const project = example("looper", isCpp ? "cpp" : "ts");
  const [PRESSED, RELEASED] = [0.1 * RATE, 0.2 * RATE + 441];
  const events = [PRESSED, RELEASED].map((frame, index) => ({ at: frame / RATE, part: "record", value: 1 - index }));
  const tone = (frame: number) => 0.5 * Math.sin((2 * Math.PI * 220 * frame) / RATE);
  const expected = (frames: number) =>
    Array.from({ length: frames }, (_, frame) => {
      if (frame < RELEASED) return frame < PRESSED ? 0 : tone(frame);
      return 0.8 * tone(PRESSED + ((frame - RELEASED) % (RELEASED - PRESSED)));
    });

  it("plays what it heard while the button was held and the LED lit, round and round", async () => {
    const { audio, digital } = await render(project, { seconds: 1, events });
    expect(maxError(audio.channels[0]!, expected(RATE))).toBeLessThan(1e-4);
    expect([digital.channels[1]!.indexOf(1), digital.channels[1]!.lastIndexOf(1)]).toEqual([PRESSED, RELEASED - 1]);
  });

  it("plays on through a swap without missing a frame", { tags: "realtime" }, async () => {
    const read = (name: string) => readFileSync(join(project, name), "utf8");
    const scenario = join(writeFiles(tempDir(), { "s.json": { version: 1, events } }), "s.json");
    const tick = isCpp
      ? `if (context->audioFramesElapsed % 16000 + frame == 0) rt_printf("tick\\n");`
      : `if (context.audioFramesElapsed % 16000 + frame === 0) console.log("tick");`;
    const source = read(file).replace("output = 0;", `$& ${tick}`);
    const run = watch({ [file]: source, "wiring.json": read("wiring.json") }, { flags: ["--scenario", scenario] });
    await run.waitFor("tick", 2);
    await run.save({ [file]: source.replace("tick", "tock") });
    await run.next("tock");
    const sound = (await run.stop()).audio[0]!;
    expect(maxError(sound, expected(sound.length))).toBeLessThan(1e-4);
  });
});

it("the C++ looper builds as a stock Bela does, with a Bela.h that has no such macro", () => {
  const include = writeFiles(tempDir(), {
    "Bela.h": `#include "${ROOT}/packages/bela-sdk/include/luthier/context.h"`,
  });
  const flags = ["-std=c++11", "-Wall", "-Werror", `-I${include}`, "-S", "-o", "-"];
  const assembly = execFileSync("clang++", [...flags, join(example("looper", "cpp"), "render.cpp")], {
    encoding: "utf8",
  });
  expect(assembly).toContain("gLoop");
  expect(assembly).not.toContain("luthierKeeps");
});
