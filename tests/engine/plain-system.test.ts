/** The system that Windows and macOS take, forced on Linux. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  copyOf,
  example,
  luthier,
  makeProject,
  ROOT,
  render,
  start,
  tempDir,
  tryRender,
  writeFiles,
} from "../support/luthier.ts";
import { maxError, sine } from "../support/signals.ts";
import { LINE, typescript, watch } from "./swapping.ts";

/** Loading koffi would fail, as would a call of the C library. */
const env = { LUTHIER_SYSTEM: "plain", NODE_OPTIONS: "--no-addons" };
const coarse = {
  ...env,
  NODE_OPTIONS: `--no-addons -r ${JSON.stringify(join(ROOT, "tests/engine/fixtures/coarse-timers.cjs"))}`,
};
const TONE = "audioWrite(c, n, 0, 0.5 * Math.sin((2 * Math.PI * 441 * (c.audioFramesElapsed + n)) / 44100));";
const SLEEPER = {
  top: "let wakes = 0;",
  task: "while (!Bela_stopRequested()) { usleep(10000); wakes++; }",
  setup: "Bela_scheduleAuxiliaryTask(worker);",
};

describe("the plain system, offline", () => {
  it("renders, prints and runs a task in step, with no garbage", async () => {
    const sketch = typescript("one", {
      ...SLEEPER,
      frame: `${TONE} audioWrite(c, n, 1, wakes / 4096);`,
      cleanup: 'rt_printf("%5.2f|%#x|%g\\n", 0.125, 255, 1e-5);',
    });
    const { audio, stdout, stats } = await render(sketch, { seconds: 30, env });
    expect(maxError(audio.channels[0]!, sine(441, 30 * 44100, 0.5))).toBeLessThan(1e-6);
    expect(audio.channels[1]![Math.round(20.005 * 44100)]).toBe(2000 / 4096);
    expect(stdout).toContain(" 0.12|0xff|1e-05\n");
    expect(stats.audioThreadCollections).toBe(0);
  });

  it.each([
    ["midi-synth", [{ at: 0.1, midi: [144, 60, 100] }]],
    ["trill-bar", [{ at: 0.1, part: "bar", touches: [{ x: 0.5, size: 0.5 }] }]],
    ["sample-streamer", []],
  ])("renders %s as the native system does", async (name, events) => {
    const [native, plain] = await Promise.all(
      [{}, env].map((env) => render(copyOf(example(name)), { seconds: 1, events, env })),
    );
    expect(plain!.audio.channels[0]!.some((sample) => Math.abs(sample) > 0.01)).toBe(true);
    // Only denormals may differ.
    expect(maxError(plain!.audio.channels[0]!, native!.audio.channels[0]!)).toBeLessThan(1e-30);
    expect(plain!.stdout).toBe(native!.stdout);
  });

  it("refuses a serial port, and says why", async () => {
    const { stdout, stderr } = await render(
      {
        "render.ts": `import { Serial, rt_printf } from "luthier";
          export function setup() { rt_printf("%d\\n", new Serial().setup("COM3", 115200)); return true; }
          export function render() {}`,
      },
      { env },
    );
    expect(stdout).toBe("-1\n");
    expect(stderr).toMatch(
      /Cannot open the serial port COM3: Serial ports .* LUTHIER_SYSTEM is plain\. Flash the project/,
    );
  });

  it("is not taken for granted when it is misspelt", async () => {
    const { status, stderr } = await tryRender(typescript("one"), { env: { LUTHIER_SYSTEM: "plane" } });
    expect(stderr).toContain('LUTHIER_SYSTEM is "plane". Unset it, or set it to native or plain.');
    expect(status).toBe(1);
  });
});

describe("the plain system, in real time", () => {
  it("is held to the clock by Windows' coarse timer", { tags: ["long"] }, async () => {
    const path = join(tempDir(), "stats.json");
    const project = makeProject(typescript("one", { ...SLEEPER, frame: TONE }));
    const { status } = await luthier(["run", project, "--seconds", "1", "--stats", path], { env: coarse });
    const { blocks, elapsedSeconds } = JSON.parse(readFileSync(path, "utf8"));
    expect([status, blocks]).toEqual([0, Math.ceil(44100 / 16)]);
    expect(elapsedSeconds).toBeGreaterThan(0.95);
  });

  it("swaps with its state, and takes the board back from a build that hangs", async () => {
    const parts = { frame: "audioWrite(c, n, 0, blocks / 2 ** 20);" };
    const run = watch(typescript("one", parts), { env: coarse });
    await run.waitFor("one plays");
    await run.save(typescript("two", parts));
    await run.next("two plays");
    await run.save(typescript("three", { ...parts, block: "for (;;);" }), "render has not returned");
    await run.next("two plays");
    const { stderr, stats, audio } = await run.stop();
    expect(stderr).toContain(`render.ts:${LINE.block}:`);
    expect(stats.swaps).toBe(1);
    expect(audio[0]!.at(-1)).toBe(stats.blocks / 2 ** 20);
  });

  it("stops although a thread is stuck in the kernel", { tags: ["long"] }, async () => {
    const project = makeProject({
      "render.ts": `import { readSync } from "node:fs";
        export function render() { console.log("reading"); readSync(0, Buffer.alloc(1)); }`,
    });
    const run = start(["run", project], { env });
    const { status, stderr } = await run.done;
    expect(stderr).toContain("render has not returned for 3 seconds");
    expect(status).toBe(1);
  });

  it.each([
    [{ audio: { backEnd: "alsa" } }, /ALSA cannot be used while LUTHIER_SYSTEM is plain\. Use --board desktop/],
    [{ lines: [{ digital: 0, chip: "gpiochip0", line: 1 }] }, /GPIO lines .* Take them out of the profile/],
  ])("refuses the Linux hardware of %j", async (profile, refusal) => {
    const path = join(writeFiles(tempDir(), { "profile.json": profile }), "profile.json");
    const { status, stderr } = await luthier(["run", example("minimal"), "--board", "hardware", "--profile", path], {
      env,
    });
    expect(stderr).toMatch(refusal);
    expect(status).toBe(1);
  });
});
