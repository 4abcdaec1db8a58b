import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { engineOf } from "../hardware/machine.ts";
import { frequency, peak } from "../support/signals.ts";
import { cpp, LANGUAGES, typescript, watch } from "./swapping.ts";

const RATE = 44100;
const steps = (signal: Float32Array) => signal.subarray(1).map((sample, frame) => sample - signal[frame]!);
/** The values that a signal goes through. */
const course = (signal: Float32Array) => [...signal.filter((sample, frame) => sample !== signal[frame - 1])];

describe.each(LANGUAGES)("a swap in $language", ({ source, isCpp }) => {
  const elapsed = isCpp ? "c->audioFramesElapsed" : "c.audioFramesElapsed";
  const tone = (hz: number) => `0.5 * ${isCpp ? "" : "Math."}sin(${(2 * Math.PI * hz) / RATE} * (${elapsed} + n))`;

  it("crossfades for 10 ms, and leaves unchanged what both builds play", { tags: "realtime" }, async () => {
    const wiring = {
      version: 1,
      parts: [{ id: "in", type: "generator", pin: "audioIn0", shape: "sine", frequency: 100, amplitude: 0.5 }],
    };
    const playing = (name: string, level: number) =>
      source(name, {
        frame: `audioWrite(c, n, 0, audioRead(c, n, 0) / 2 + ${tone(220)}); audioWrite(c, n, 1, ${level});`,
      });
    const run = watch({ ...playing("A", 0.25), "wiring.json": wiring });
    await run.waitFor("A plays");
    await run.save(playing("B", 0.75));
    await run.next("B plays");
    const { audio, stats } = await run.stop();

    const [common, level] = audio as [Float32Array, Float32Array];
    const sine = (hz: number, frame: number) => Math.sin((2 * Math.PI * hz * frame) / RATE);
    expect(peak(common.map((sample, frame) => sample - 0.25 * sine(100, frame) - 0.5 * sine(220, frame)))).toBeLessThan(
      1e-4,
    );
    const start = level.findIndex((sample) => sample !== 0.25);
    const fade = Array.from({ length: 441 }, (_, frame) => 0.5 - 0.25 * Math.cos((Math.PI * (frame + 0.5)) / 441));
    expect(peak(level.subarray(start).map((sample, frame) => sample - (fade[frame] ?? 0.75)))).toBeLessThan(1e-4);
    expect(stats).toMatchObject({ swaps: 1, blocks: level.length / 16 });
  });

  it("plays on through a build that fails, and changes without a click", async () => {
    const playing = (name: string, hz: number, setup = "") =>
      source(name, { setup, frame: `audioWrite(c, n, 0, ${tone(hz)});` });
    const run = watch(playing("A", 220));
    await run.waitFor("A plays");
    await run.save(playing("B", 220, "not valid;"), "That build failed");
    await run.save(playing("B", 220, "return false;"), "setup returned false");
    await run.save(playing("B", 330));
    await run.next("B plays");
    await run.next("B plays");
    const [sound] = (await run.stop()).audio as [Float32Array];

    expect(frequency(sound.subarray(0, 7000))).toBeCloseTo(220, 0);
    expect(frequency(sound.subarray(-7000))).toBeCloseTo(330, 0);
    // The steeper tone's own slope, and that of a raised cosine of 4 ms across the whole range.
    expect(peak(steps(sound))).toBeLessThan((0.5 * 2 * Math.PI * 330) / RATE + Math.PI / 2 / (0.004 * RATE));
  });

  it("prints each block's message once, and cleans the old build up first", {
    tags: ["long", "realtime"],
  }, async () => {
    const counting = (name: string) =>
      source(name, {
        block: `rt_printf("block %d\\n", ${isCpp ? "(int)" : ""}${elapsed} / 16);`,
        cleanup: `rt_printf("${name} cleans up\\n");`,
      });
    const run = watch(counting("A"));
    await run.waitFor("A plays");
    await run.save(counting("B"));
    await run.next("B plays");
    const { stdout } = await run.stop();
    const blocks = stdout.match(/(?<=block )\d+/g)!.map(Number);
    expect(blocks).toEqual(blocks.map((_, index) => index));
    expect(stdout.match(/. cleans up/g)).toEqual(["A cleans up", "B cleans up"]);
  });

  it("holds the outputs, except those that a new setup writes", { tags: ["long"] }, async () => {
    const outputs =
      "pinMode(c, 0, 0, OUTPUT); pinMode(c, 0, 1, OUTPUT); pinMode(c, 0, 2, OUTPUT); pinMode(c, 0, 3, OUTPUT);";
    const latch = `if (${elapsed} == 0) { ${[0, 1, 2, 3].map((n) => `digitalWrite(c, 0, ${n}, 1); analogWrite(c, 0, ${n}, 0.75);`).join(" ")} }`;
    const run = watch(source("A", { setup: outputs, block: latch }));
    await run.waitFor("A plays");
    await run.save(source("B", { setup: outputs, block: latch }));
    const rewritten =
      "pinMode(c, 0, 0, OUTPUT); pinMode(c, 0, 1, OUTPUT); digitalWrite(c, 0, 1, 0); pinMode(c, 0, 2, INPUT);";
    await run.save(
      source("C", { setup: `${rewritten} analogWrite(c, 0, 1, 0); analogWrite(c, 0, 2, 0.25);`, block: latch }),
    );
    await run.next("C plays");
    const { analog, digital, stderr } = await run.stop();

    expect(analog.slice(0, 5).map(course)).toEqual([[0.75], [0.75, 0], [0.75, 0.25], [0.75], [0]]);
    expect(digital.slice(0, 5).map(course)).toEqual([[1], [1, 0], [1, 0], [1], [0]]);
    expect(stderr.match(/digital\d+ is still an output/g)).toEqual(["digital3 is still an output"]);
  });
});

it("holds the outputs of a sketch that continues, although both setups clear them", async () => {
  const latching = (name: string) =>
    typescript(name, {
      top: "let latched = false;",
      setup: "pinMode(c, 0, 0, OUTPUT); digitalWrite(c, 0, 0, 0); analogWrite(c, 0, 0, 0);",
      block: "if (!latched) { latched = true; digitalWrite(c, 0, 0, 1); analogWrite(c, 0, 0, 0.75); }",
    });
  const run = watch(latching("A"));
  await run.waitFor("A plays");
  await run.save(latching("B"));
  await run.next("B plays");
  const { analog, digital, stderr } = await run.stop();
  expect(stderr).toMatch(/Swapped in.*latched/);
  expect([course(analog[0]!), course(digital[0]!)]).toEqual([[0.75], [1]]);
});

it("fades through silence, without a click, where one core has no room for both builds", {
  tags: ["long"],
}, async () => {
  // Each takes 60% of a block's time, by its own thread's clock.
  const top =
    "double used() { timespec t; clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t); return t.tv_sec + 1e-9 * t.tv_nsec; }";
  const block = "for (double until = used() + 0.6 * c->audioFrames / c->audioSampleRate; used() < until;);";
  const heavy = (name: string) => cpp(name, { top, block, frame: "audioWrite(c, n, 0, 0.5);" });
  const run = watch(heavy("A"), { flags: ["--", "-p", "64"] });
  await run.waitFor("A plays");
  execFileSync("taskset", ["--all-tasks", "--pid", "1", `${engineOf(run.child.pid!)}`]);
  await run.save(heavy("B"));
  await run.next("B plays");
  const sound = (await run.stop()).audio[0]!;
  const dip = sound.findLastIndex((sample) => sample < 0.5) - sound.findIndex((sample) => sample < 0.5);
  expect(peak(sound.map((sample) => 0.5 - sample))).toBeCloseTo(0.5, 3);
  // Two ramps of 4 ms, the first of which is followed by the rest of its block.
  expect(dip).toBeLessThan(2 * 176 + 64);
  expect(peak(steps(sound))).toBeLessThan((0.51 * Math.PI) / 2 / 176);
});

it("restarts instead when the board's settings change", async () => {
  const run = watch(typescript("A", { block: `if (blocks === 1) rt_printf("%d frames\\n", c.audioFrames);` }));
  await run.waitFor("16 frames");
  await run.save({ "settings.json": { CLArgs: { "-p": "32" } } }, "32 frames");
  expect(run.printed.stderr).toContain("Restarting instead of swapping, because the board's settings have changed");
});
