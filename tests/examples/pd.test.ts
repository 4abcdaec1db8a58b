/** @module-tag long */
import { describe, expect, it } from "vitest";
import { listExamples } from "../../agent/src/examples.ts";
import { example, type RenderOptions, render } from "../support/luthier.ts";
import { amplitudeAt, between, frequency, maxError, mean, peak, RATE, signal } from "../support/signals.ts";

type Result = Awaited<ReturnType<typeof render>>;

const cosine = (hz: number, amplitude: number, offset = 0) =>
  signal(RATE, (frame) => offset + amplitude * Math.cos((2 * Math.PI * hz * frame) / RATE));
const left = ({ audio }: Result, from: number, to: number) => between(audio.channels[0]!, from, to);

const touch = (part: string, y?: number) => ({
  events: [
    { at: 0.1, part, touches: [{ x: 0.5, y, size: 0.5 }] },
    { at: 0.7, part, touches: [] },
  ],
  check(result: Result) {
    // Half-way along two octaves from 220 Hz, to within 0.02 of the sensor.
    expect(Math.abs(Math.log2(frequency(left(result, 0.3, 0.7)) / 440))).toBeLessThan(0.04);
    expect(peak(left(result, 0.9, 1))).toBeLessThan(1e-4);
  },
});

const CLAIMS: Record<string, RenderOptions & { check(result: Result): void }> = {
  "hello-sound": { check: ({ audio }) => expect(maxError(audio.channels[1]!, cosine(440, 0.5))).toBeLessThan(1e-3) },
  "analog-in": { check: ({ audio }) => expect(maxError(audio.channels[0]!, cosine(440, 0.4))).toBeLessThan(1e-3) },
  "analog-out": {
    check: ({ analog }) => expect(maxError(analog.channels[1]!, cosine(1, -0.5, 0.5))).toBeLessThan(1e-3),
  },
  "digital-out": {
    check({ digital }) {
      expect([mean(between(digital.channels[0]!, 0, 0.49)), mean(between(digital.channels[0]!, 0.51, 0.99))]).toEqual([
        1, 0,
      ]);
      expect(mean(digital.channels[1]!)).toBeCloseTo(0.25, 2);
    },
  },
  "drum-machine": {
    // The press chatters for 3 ms.
    events: [1, 0, 1, 0, 1]
      .map((value, bounce) => ({ at: 0.1 + 0.0007 * bounce, part: "button", value }))
      .concat({ at: 0.6, part: "button", value: 0 }),
    check(result) {
      const start = result.audio.channels[0]!.findIndex((sample) => sample !== 0);
      expect(Math.abs(start - 4410)).toBeLessThan(16);
      expect(mean(between(result.digital.channels[0]!, 0.1, 0.59))).toBe(1);
      expect(frequency(left(result, 0.2, 0.33))).toBeCloseTo(45, -1);
      expect(frequency(left(result, 0.6, 0.7))).toBeGreaterThan(3000);
    },
  },
  scope: {
    check({ scope }) {
      expect(maxError(scope.channels[0]!, cosine(440, 0.5))).toBeLessThan(1e-3);
      expect(maxError(scope.channels[1]!, cosine(2, 1))).toBeLessThan(1e-3);
    },
  },
  "trill-bar": touch("bar"),
  "trill-square": touch("square", 0.1),
  pinnacle: touch("pad", 0.1),
  "rubber-duck": {
    seconds: 2,
    events: [
      { at: 0.2, part: "duck", value: 0.8, over: 0.1 },
      { at: 1.5, part: "duck", value: 0, over: 0.1 },
    ],
    check(result) {
      expect(peak(left(result, 0, 0.2)) + peak(left(result, 1.3, 1.5))).toBeLessThan(0.01);
      expect(Math.min(peak(left(result, 0.2, 0.4)), peak(left(result, 1.5, 1.7)))).toBeGreaterThan(0.1);
    },
  },
  "nine-strings": {
    // From place 4.5 to 5.5, across only the string that is tuned to middle C.
    events: [{ at: 0.4, part: "tilt", x: 1 / 4.5 }],
    check(result) {
      expect(peak(left(result, 0, 0.4))).toBe(0);
      const at = (hz: number) => amplitudeAt(left(result, 0.5, 1), hz);
      expect(at(261.63)).toBeGreaterThan(10 * Math.max(at(220), at(293.66)));
    },
  },
};

/** -120 dB. The two round their sums alike, but their C libraries may differ in the last bit of a sine or a power. */
const TOLERANCE = 1e-6;

describe("the Pure Data examples", () => {
  it("all have a claim here", () => {
    const names = listExamples().flatMap(({ name, language }) => (language === "pd" ? name : []));
    expect(Object.keys(CLAIMS).sort()).toEqual(names.sort());
  });

  it.each(Object.entries(CLAIMS))(
    "%s does what its README says, with either libpd",
    async (name, { check, ...options }) => {
      const [native, portable] = await Promise.all(
        ["native", "portable"].map((LUTHIER_TOOLCHAIN) =>
          render(example(name, "pd"), { seconds: 1, env: { LUTHIER_TOOLCHAIN }, ...options }),
        ),
      );
      expect([native.stderr, portable.stderr]).toEqual(["", ""]);
      check(native);
      check(portable);
      for (const output of ["audio", "analog", "digital", "scope"] as const) {
        const errors = native[output].channels.map((channel, index) =>
          maxError(portable[output].channels[index]!, channel),
        );
        expect(Math.max(...errors), output).toBeLessThan(TOLERANCE);
      }
    },
  );
});
