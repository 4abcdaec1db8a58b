/** The ALSA board on a clocked device whose outputs come back on its inputs. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { makeProject, start, tempDir, writeFiles } from "../support/luthier.ts";
import { amplitudeAt } from "../support/signals.ts";
import { JackServer, loopDevice } from "./jack.ts";
import { STALL, sketch } from "./listening-sketch.ts";
import { engineOf } from "./machine.ts";

const RATE = 48000;
const DEVICES = `${loopDevice("loop", 4)}
pcm.speakers { type jack playback_ports { 0 "system:playback_1" } }
pcm.whole { type lfloat slave { pcm loop format FLOAT_LE } }
`;

const jack = new JackServer(DEVICES, 512);
beforeAll(() => jack.start(RATE));
afterAll(() => jack.dispose());

let run: ReturnType<typeof start>;
afterEach(async () => {
  run.child.kill();
  await run.done;
});

function play(project: string, ...flags: string[]) {
  run = start(["run", project, "--board", "alsa", ...flags], { env: jack.env });
}

async function hearAgain(text: string) {
  await run.waitFor(text, run.printed.stdout.split(text).length);
}

describe("the ALSA board", () => {
  it("plays and records, through an xrun, a hot swap, and its server's death and return", {
    tags: "realtime",
  }, async () => {
    const project = makeProject({ "render.ts": sketch(1000) });
    const dir = writeFiles(tempDir(), {
      "profile.json": {
        audio: { device: "loop", periods: 3 },
        analogOut: [{ analog: 3, channel: 2, range: [-1, 1] }],
        analogIn: [{ analog: 5, channel: 2 }],
      },
    });
    play(project, "--profile", join(dir, "profile.json"), "--watch", "--stats", join(dir, "stats.json"));
    // 0.75 of the way from -1 to 1 is 0.5.
    await run.waitFor("heard 1000 Hz at 0.50, 0.500");
    expect(run.printed.stdout).toMatch(/^48000 Hz, 16 frames\n/);
    expect(run.printed.stderr).toContain(
      "48000 Hz, FLOAT_LE, 4 in, 4 out, periods of 512 frames, 1536 frames (32.0 ms)",
    );
    expect(run.printed.stderr).toContain("cannot run at 44100 Hz, so the sketch runs at 48000 Hz");

    const recording = join(dir, "recording.raw");
    await jack.run("arecord", [
      ...["-D", "loop", "-c", "4", "-f", "FLOAT_LE", "-r", `${RATE}`],
      ...["-t", "raw", "-s", "24000", recording],
    ]);
    const recorded = new Float32Array(Uint8Array.from(readFileSync(recording)).buffer).filter((_, at) => at % 4 === 0);
    // The best tenth, since a busy machine may leave a gap.
    const tenths = [0, 1, 2, 3, 4].map((tenth) => recorded.subarray(4800 * tenth, 4800 * (tenth + 1)));
    expect(Math.max(...tenths.map((part) => amplitudeAt(part, 1000, RATE)))).toBeCloseTo(0.5, 2);

    writeFiles(project, { "render.ts": sketch(2000) });
    await run.waitFor("heard 2000 Hz at 0.50, 0.500");
    expect(run.printed.stderr).toContain("Swapped in");

    writeFiles(project, {
      "render.ts": sketch(2000).replace("analogWrite(context, 0, 3, 0.75);", "$& stall();") + STALL,
    });
    await run.waitFor(/Xrun \d+ at \d+\.\d{3} s \(\d\d:\d\d:\d\d\)/);
    await run.waitFor("stalled");
    await hearAgain("heard 2000 Hz at 0.50, 0.500");

    const engine = engineOf(run.child.pid!);
    await jack.kill("SIGKILL");
    await run.waitFor(/"loop" was lost at \d+\.\d{3} s \(\d\d:\d\d:\d\d\); loss \d/);
    await hearAgain("heard 0 Hz at 0.00, 0.000");
    await jack.start(RATE);
    await run.waitFor('"loop" is back at');
    await hearAgain("heard 2000 Hz at 0.50, 0.500");
    expect(engineOf(run.child.pid!)).toBe(engine);

    run.child.kill("SIGINT");
    const { status, stderr } = await run.done;
    expect(stderr).toMatch(/xruns: [1-9]\d*\. Times lost: [1-9]/);
    expect(stderr.split("\n").filter((line) => !/^(note|warning|Swapped|$)/.test(line))).toEqual([]);
    expect(stderr).not.toContain("could not be made safe");
    expect(status).toBe(0);
    const stats = JSON.parse(readFileSync(join(dir, "stats.json"), "utf8"));
    expect(stats).toMatchObject({ swaps: 2 });
    expect(stats.lateBlocks).toBeGreaterThan(0);
  });

  it("takes the device back from a build that fails in the middle of a period", async () => {
    const project = makeProject({ "render.ts": sketch(1000) });
    play(project, "--device", "loop", "--watch");
    await run.waitFor("heard 1000 Hz at 0.50");
    for (const [index, failure] of ['throw new Error("broken")', "for (;;)"].entries()) {
      const count = `let blocks${index} = 0;`;
      const failing = `$& if (++blocks${index} > 9000 && context.audioFramesElapsed % 512 === 80) ${failure};`;
      writeFiles(project, { "render.ts": sketch(2000).replace("analogWrite(context, 0, 3, 0.75);", failing) + count });
      await hearAgain("heard 2000 Hz at 0.50");
      await run.waitFor(index === 0 ? "render threw Error: broken" : "render has not returned for 0.25 seconds");
      await hearAgain("heard 1000 Hz at 0.50");
    }
    expect(run.printed.stderr).not.toMatch(/was lost|Restarting/);
  });

  it("converts for a device of whole numbers, in blocks that do not divide its period", async () => {
    play(makeProject({ "render.ts": sketch(500) }), "--device", "whole", "--", "-p", "48");
    await run.waitFor("heard 500 Hz at 0.50");
    expect(run.printed.stderr).toContain("S32_LE");
    expect(run.printed.stdout).toMatch(/^48000 Hz, 48 frames\n/);
  });

  it("keeps a device's time when it cannot record, and leaves the inputs to virtual parts", async () => {
    const tone = { id: "tone", type: "generator", pin: "audioIn0", shape: "sine", frequency: 300, amplitude: 0.25 };
    const stats = join(tempDir(), "stats.json");
    const project = makeProject({ "render.ts": sketch(500), "wiring.json": { version: 1, parts: [tone] } });
    play(project, "--device", "speakers", "--seconds", "1", "--stats", stats);
    const { status, stdout, stderr } = await run.done;
    expect(stderr).toMatch(/Cannot open the sound device "speakers" to record.*plays without its inputs/);
    expect(stdout).toContain("heard 300 Hz at 0.25");
    expect(status).toBe(0);
    const { blocks, elapsedSeconds } = JSON.parse(readFileSync(stats, "utf8"));
    expect(blocks).toBe(RATE / 16);
    expect(elapsedSeconds).toBeGreaterThan(0.9);
  });
});
