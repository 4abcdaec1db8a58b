/** The sound back end of Windows and macOS, under the plain system. Its library's Linux build is a client of JACK. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { makeProject, start, tempDir, writeFiles } from "../support/luthier.ts";
import { amplitudeAt } from "../support/signals.ts";
import { JackServer, jackDevice } from "./jack.ts";
import { STALL, sketch } from "./listening-sketch.ts";

const RATE = 48000;
const jack = new JackServer(jackDevice("monitor", ["system:playback_1"], ["system:monitor_1"]), 256);
beforeAll(() => jack.start(RATE));
afterAll(() => jack.dispose());

let run: ReturnType<typeof start>;
afterEach(async () => {
  run.child.kill();
  await run.done;
});

function play(project: string, flags: string[], system = "plain") {
  run = start(["run", project, ...flags], { env: { ...jack.env, LUTHIER_SYSTEM: system } });
}

const hearAgain = (text: string) => run.waitFor(text, run.printed.stdout.split(text).length);
/** What it plays comes back on its first input. */
const loopBack = () => vi.waitFor(() => jack.run("jack_connect", ["system:monitor_1", "cpal_client_in:in_0"]), 60_000);

describe("the desktop's sound", () => {
  it("plays and records, through a hot swap, an xrun, and its device's loss and return", {
    tags: "realtime",
  }, async () => {
    const project = makeProject({ "render.ts": sketch(1000) });
    // Long, since none of its threads has priority over other tests.
    const dir = writeFiles(tempDir(), { "profile.json": { audio: { period: 2048 } } });
    play(project, [
      "--board",
      "hardware",
      "--profile",
      join(dir, "profile.json"),
      "--watch",
      "--stats",
      join(dir, "stats.json"),
    ]);
    await run.waitFor("heard 0 Hz");
    expect(run.printed.stderr).toContain(
      '"default": 48000 Hz, FLOAT_LE, 2 in, 2 out, periods of 4096 frames, 4096 frames',
    );
    expect(run.printed.stderr).toContain("cannot run at 44100 Hz, so the sketch runs at 48000 Hz");
    await loopBack();
    await run.waitFor("heard 1000 Hz at 0.50");

    const recording = join(dir, "recording.raw");
    await jack.run("arecord", [
      "-D",
      "monitor",
      "-f",
      "FLOAT_LE",
      "-r",
      `${RATE}`,
      "-t",
      "raw",
      "-s",
      "24000",
      recording,
    ]);
    const recorded = new Float32Array(Uint8Array.from(readFileSync(recording)).buffer);
    // The best tenth, since a busy machine may leave a gap.
    const tenths = [0, 1, 2, 3, 4].map((tenth) => recorded.subarray(4800 * tenth, 4800 * (tenth + 1)));
    expect(Math.max(...tenths.map((part) => amplitudeAt(part, 1000, RATE)))).toBeCloseTo(0.5, 3);

    writeFiles(project, {
      "render.ts": sketch(2000).replace("analogWrite(context, 0, 3, 0.75);", "$& stall();") + STALL,
    });
    await run.waitFor("Swapped in");
    await run.waitFor("stalled");
    await run.waitFor(/Xrun \d+ at/);
    await hearAgain("heard 2000 Hz at 0.50");

    await jack.kill("SIGKILL");
    await run.waitFor(/"default" was lost at/);
    await hearAgain("heard 0 Hz at 0.00");
    await jack.start(RATE);
    await run.waitFor('"default" is back at');
    await loopBack();
    await hearAgain("heard 2000 Hz at 0.50");

    run.child.kill("SIGINT");
    const { status, stderr } = await run.done;
    expect(stderr).not.toMatch(/Restarting|Real-time priority|Memory cannot/);
    expect(status).toBe(0);
    expect(JSON.parse(readFileSync(join(dir, "stats.json"), "utf8"))).toMatchObject({ swaps: 1 });
  });

  it("keeps the device's time under the native system too, in blocks that do not divide its period", async () => {
    const tone = { id: "tone", type: "generator", pin: "audioIn0", shape: "sine", frequency: 300, amplitude: 0.25 };
    const dir = writeFiles(tempDir(), { "profile.json": { audio: { captureDevice: "No Such Microphone" } } });
    const project = makeProject({ "render.ts": sketch(500), "wiring.json": { version: 1, parts: [tone] } });
    const files = ["--profile", join(dir, "profile.json"), "--stats", join(dir, "stats.json")];
    play(project, ["--board", "desktop", "--seconds", "1", ...files, "--", "-p", "48"], "native");
    const { status, stdout, stderr } = await run.done;
    expect(stderr).toMatch(/Cannot open the sound device "No Such Microphone" to record.*plays without its inputs/);
    expect(stderr).toContain("0 in, 2 out, periods of 512 frames, 560 frames");
    expect(stdout).toContain("heard 300 Hz at 0.25");
    expect(status).toBe(0);
    const { blocks, elapsedSeconds } = JSON.parse(readFileSync(join(dir, "stats.json"), "utf8"));
    expect(blocks).toBe(RATE / 48);
    expect(elapsedSeconds).toBeGreaterThan(0.9);
  });

  it("refuses a device that is not there, and names those that are", async () => {
    play(makeProject({ "render.ts": sketch(500) }), ["--board", "hardware", "--device", "Scarlett"]);
    const { status, stderr } = await run.done;
    expect(stderr).toMatch(/Cannot open the sound device "Scarlett" to play \(it is not one of: .*cpal_client_out/);
    expect(status).toBe(1);
  });
});
