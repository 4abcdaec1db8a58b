/** @module-tag long */
import { describe, expect, it } from "vitest";
import { example, render } from "../support/luthier.ts";
import { amplitudeAt, between, frequency, peak } from "../support/signals.ts";

/** Renders an example, and gives its left channel between two times. */
async function play(name: string, seconds: number, events: object[] = [], language = "ts") {
  const { audio, stdout, stderr } = await render(example(name, language), { seconds, events });
  expect(stderr).not.toMatch(/warning|error/);
  return { stdout, heard: (from: number, to: number) => between(audio.channels[0]!, from, to) };
}

const touch = (at: number, part: string, ...touches: object[]) => ({ at, part, touches });
const expectPitch = (samples: Float32Array, hz: number) =>
  expect(Math.abs(frequency(samples) / hz - 1)).toBeLessThan(0.015);

describe("the sensor examples", () => {
  it.each(["ts", "cpp"])("trill-bar in %s plays a voice for each finger", async (language) => {
    const events = [touch(0.4, "bar", { x: 0, size: 0.5 }, { x: 1, size: 0.25 }), touch(0.8, "bar")];
    const { heard } = await play("trill-bar", 1.1, events, language);
    expectPitch(heard(0.2, 0.4), 440);
    expect(amplitudeAt(heard(0.6, 0.8), 220)).toBeCloseTo(0.1, 2);
    expect(amplitudeAt(heard(0.6, 0.8), 880)).toBeCloseTo(0.05, 2);
    expect(peak(heard(1, 1.1))).toBeLessThan(1e-4);
  });

  it("trill-square has pitch across and brightness upwards", async () => {
    const { heard } = await play("trill-square", 1, [
      touch(0.4, "square", { x: 0, y: 0 }),
      touch(0.7, "square", { x: 0, y: 1 }),
    ]);
    expectPitch(heard(0.2, 0.4), 440);
    expectPitch(heard(0.55, 0.7), 220);
    expect(amplitudeAt(heard(0.85, 1), 660)).toBeGreaterThan(3 * amplitudeAt(heard(0.55, 0.7), 660));
  });

  it("trill-craft plays a harmonic for each pad", async () => {
    const { heard } = await play("trill-craft", 0.4);
    const [first, second, third] = [110, 220, 330].map((hz) => amplitudeAt(heard(0.2, 0.4), hz));
    expect(first! / second!).toBeCloseTo(0.6 / 0.4, 1);
    expect(third).toBeLessThan(0.001);
  });

  it("trill-ring rises an octave in a turn, across the seam, and its button resets it", async () => {
    const turn = [0.35, 0.6, 0.85, 0.1].map((x, step) => touch(0.3 + 0.05 * step, "ring", { x }));
    const { heard } = await play("trill-ring", 1.1, [...turn, { at: 0.8, part: "ring", buttons: [1] }]);
    expectPitch(heard(0.15, 0.3), 220);
    expectPitch(heard(0.6, 0.8), 440);
    expectPitch(heard(0.95, 1.1), 220);
  });

  it("trill-hex has pitch upwards and modulation across", async () => {
    const { heard } = await play("trill-hex", 0.8, [
      touch(0, "hex", { x: 0, y: 0.5 }),
      touch(0.4, "hex", { x: 0.5, y: 0.5 }),
    ]);
    expectPitch(heard(0.2, 0.4), 220);
    expect(amplitudeAt(heard(0.2, 0.4), 440)).toBeLessThan(0.001);
    expect(amplitudeAt(heard(0.6, 0.8), 440)).toBeGreaterThan(0.02);
  });

  it("trill-flex plucks the string under the finger", async () => {
    const { heard } = await play("trill-flex", 0.8);
    expectPitch(heard(0.1, 0.3), 440);
    expect(peak(heard(0.7, 0.8)) / peak(heard(0.1, 0.2))).toBeCloseTo(Math.exp(-1), 1);
  });

  it("trill-multiple gives each sensor a voice", async () => {
    const { heard } = await play("trill-multiple", 0.3);
    for (const hz of [110, 220 * 2 ** 0.583, 440 * 2 ** 0.333])
      expect(amplitudeAt(heard(0.2, 0.3), hz)).toBeGreaterThan(0.08);
  });

  it("trill-detect lists the sensors", async () => {
    const { stdout } = await play("trill-detect", 0.01);
    expect(stdout).toBe("0x20  Trill Bar\n0x2B  Trill Square\n0x48  Trill Flex\n3 found on bus 1\n");
  });

  it("trill-settings scans eight pads 500 times a second", async () => {
    const { stdout } = await play("trill-settings", 1.1);
    const scans = [...stdout.matchAll(/scan +(\d+): 0.00 0.00 0.[1-9]\d( 0.00){5}\n/g)].map(([, count]) =>
      Number(count),
    );
    expect(Math.abs(scans.at(-1)! - scans.at(-2)! - 250)).toBeLessThanOrEqual(2);
  });

  it("trill-custom-slider has a pitch half and a tremolo half", async () => {
    const { heard } = await play("trill-custom-slider", 1, [
      touch(0.4, "flex", { x: 0, size: 0.8 }, { x: 15 / 29, size: 0.8 }),
    ]);
    expectPitch(heard(0.2, 0.4), 440);
    expect(amplitudeAt(heard(0.5, 1), 220 + 12)).toBeGreaterThan(0.3 * amplitudeAt(heard(0.5, 1), 220));
  });

  it("mpr121 plays the touched key, louder when firmer", async () => {
    const { heard } = await play("mpr121", 0.6, [{ at: 0.3, part: "keys", pads: [1] }]);
    expectPitch(heard(0.15, 0.3), 440);
    expectPitch(heard(0.45, 0.6), 261.63);
    expect(peak(heard(0.45, 0.6)) / peak(heard(0.15, 0.3))).toBeCloseTo(2, 1);
  });

  it.each(["ts", "cpp"])("pinnacle-absolute in %s follows the finger", async (language) => {
    const { heard } = await play(
      "pinnacle-absolute",
      1,
      [touch(0.4, "pad", { x: 1, y: 0 }), touch(0.7, "pad")],
      language,
    );
    expectPitch(heard(0.2, 0.4), 440);
    expectPitch(heard(0.55, 0.7), 880);
    expect(peak(heard(0.9, 1))).toBeLessThan(1e-4);
  });

  it("pinnacle-relative moves an octave in a stroke, and a tap returns it", async () => {
    const stroke = [touch(0.2, "pad", { x: 0 }), { ...touch(0.25, "pad", { x: 1 }), over: 0.2 }, touch(0.5, "pad")];
    const { heard, stdout } = await play("pinnacle-relative", 1.2, [
      ...stroke,
      touch(0.8, "pad", { x: 0.5 }),
      touch(0.88, "pad"),
    ]);
    expectPitch(heard(0.1, 0.2), 220);
    expectPitch(heard(0.6, 0.8), 440);
    expectPitch(heard(1.05, 1.2), 220);
    expect(stdout).toBe("<RelativeReport Left: 1 Right: 0 Middle: 0 X: 0 Y: 0 Scroll: 0>\n");
  });

  it("pinnacle-anymeas sounds two strips at once", async () => {
    const { heard } = await play("pinnacle-anymeas", 0.8, [touch(0.4, "pad", { x: 0.1 }, { x: 0.63 })]);
    expectPitch(heard(0.2, 0.4), 440);
    expect([220, 275, 330, 440].map((hz) => amplitudeAt(heard(0.6, 0.8), hz) > 0.05)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });
});
