/** @module-tag long */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { example, render } from "../support/luthier.ts";
import { amplitudeAt, between, frequency, maxError, peak, RATE, sine } from "../support/signals.ts";
import { copyOf, freePort } from "./peers.ts";

/** The example on a free port, so that the test passes while the example itself is playing. */
async function onFreePort(name: string, language: string, port: number) {
  const file = `render.${language}`;
  const source = readFileSync(join(example(name, language), file), "utf8");
  expect(source).toContain(`= ${port};`);
  return copyOf(example(name, language), { [file]: source.replace(`= ${port};`, `= ${await freePort()};`) });
}

describe.each(["ts", "cpp"])("the examples in %s", (language) => {
  it("midi-synth greets, plays chords, bends and brightens", async () => {
    const events = [
      { at: 1, midi: [0x90, 57, 127, 64, 64] },
      { at: 1.5, midi: [0x90, 64, 0, 0xe0, 0, 0] },
      { at: 2.2, midi: [0xb0, 1, 127] },
      { at: 2.5, midi: [0x80, 57, 0] },
    ];
    const { audio, digital } = await render(example("midi-synth", language), { seconds: 3.5, events });
    const part = (from: number, to: number) => between(audio.channels[0], from, to);
    const bent = 220 * 2 ** (-2 / 12);
    expect(amplitudeAt(part(0, 0.1), 440)).toBeGreaterThan(0.05);
    expect(amplitudeAt(part(1.1, 1.5), 220)).toBeCloseTo(0.12, 3);
    expect(amplitudeAt(part(1.1, 1.5), 220 * 2 ** (7 / 12))).toBeCloseTo((0.12 * 64) / 127, 3);
    expect(frequency(part(2, 2.2))).toBeCloseTo(bent, 1);
    expect(amplitudeAt(part(2, 2.2), 3 * bent)).toBeLessThan(0.001);
    expect(amplitudeAt(part(2.3, 2.5), 3 * bent)).toBeGreaterThan(0.02);
    expect(peak(part(3.3, 3.5))).toBeLessThan(0.0001);
    expect([0.5, 1.2, 3].map((seconds) => digital.channels[0][seconds * RATE])).toEqual([0, 1, 0]);
  });

  it("sensor-logging writes 50 rows a second, and keeps an earlier log", async () => {
    const dir = copyOf(example("sensor-logging", language), { "sensors.csv": "earlier" });
    const { stdout } = await render(dir, { seconds: 1.99 });
    const [header, ...rows] = readFileSync(join(dir, "sensors1.csv"), "utf8").trimEnd().split("\n");
    expect(header).toBe("seconds,knob,sway");
    expect(rows).toHaveLength(100);
    rows.forEach((row, n) => {
      const [seconds, knob, sway] = row.split(",").map(Number);
      expect([seconds, knob]).toEqual([n / 50, 0.25]);
      expect(sway).toBeCloseTo(0.5 + 0.4 * Math.sin((2 * Math.PI * n) / 50), 3);
    });
    expect(stdout).toBe(`${rows[49]}\n${rows[99]}\n`);
  });

  it("osc plays the pitch that its knob sends", async () => {
    const events = [{ at: 0.3, part: "knob", value: 0 }];
    const { audio, stdout } = await render(await onFreePort("osc", language, 7562), { seconds: 0.7, events });
    expect(stdout).toBe("/pitch 440.0\n/pitch 110.0\n");
    expect(frequency(between(audio.channels[0], 0.05, 0.3))).toBeCloseTo(440, 1);
    expect(frequency(between(audio.channels[0], 0.4, 0.7))).toBeCloseTo(110, 1);
  });
});

it("midi-controller sends its knob and button, as a scenario that the synth plays", async () => {
  const dir = copyOf(example("midi-controller"));
  const events = [
    { at: 0.1, part: "knob", value: 0 },
    { at: 0.9, part: "key", value: 1 },
    { at: 1.3, part: "key", value: 0 },
  ];
  await render(dir, { seconds: 1.4, events, flags: ["--midi-out", join(dir, "take.json")] });
  const take = JSON.parse(readFileSync(join(dir, "take.json"), "utf8")).events;
  expect(take.flatMap(({ midi }) => midi)).toEqual([0xb0, 1, 64, 0xb0, 1, 0, 0x90, 60, 100, 0x80, 60, 0]);
  const { audio } = await render(example("midi-synth"), {
    seconds: 1.4,
    flags: ["--scenario", join(dir, "take.json")],
  });
  expect(frequency(between(audio.channels[0], 1, 1.3))).toBeCloseTo(440 * 2 ** (-9 / 12), 1);
});

it("udp-audio plays its input 2,048 frames later", async () => {
  const { audio } = await render(await onFreePort("udp-audio", "ts", 7570), { seconds: 1 });
  expect(peak(audio.channels[0].subarray(0, 2048))).toBe(0);
  expect(maxError(audio.channels[0].subarray(2048), sine(330, RATE - 2048, 0.25))).toBeLessThan(1e-4);
});
