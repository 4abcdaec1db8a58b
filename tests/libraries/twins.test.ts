/** The same cases for the TypeScript and C++ libraries. Each sketch in fixtures/ saves its results as out/NAME.wav. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { luthier, makeProject, render, tempDir } from "../support/luthier.ts";
import { maxError, RATE } from "../support/signals.ts";
import { readWav, writeWav } from "../support/wav.ts";
import { detector, dft, recur, series, stage, TAU, tableCosine } from "./formulas.ts";

const assets = tempDir();
const sox = (args, input?) =>
  execFileSync("sox", ["-R", "-D", ...args.split(" ")], { cwd: assets, input, stdio: "pipe" });
const soxGives = (file, effects) => [...new Float32Array(Uint8Array.from(sox(`${file} -t f32 - ${effects}`)).buffer)];

sox("-r 44100 -n -e float -b 32 input.wav synth 1000s whitenoise vol 0.2");
sox("-r 44100 -c 2 -n -e float -b 32 stereo.wav synth 100s whitenoise pinknoise vol 0.3");
const FORMATS = ["8.wav", "24.wav", "32.wav", "16.aiff", "24.flac"];
for (const name of FORMATS)
  sox(`stereo.wav -e ${name === "8.wav" ? "un" : ""}signed -b ${Number.parseInt(name, 10)} ${name}`);
for (const type of ["wav", "flac"]) {
  writeFileSync(join(assets, `piped.${type}`), sox(`-r 44100 -c 2 -t s16 - -t ${type} -`, sox("stereo.wav -t s16 -")));
}
const ramp = (frame) => (frame + 1) / 32768;
writeWav(join(assets, "ramp.wav"), [series(30000, ramp)]);
sox("ramp.wav -b 16 ramp.flac");

const input = soxGives("input.wav", "remix 1");
const x = (n) => input[n] ?? 0;
const [left, right] = [soxGives("stereo.wav", "remix 1"), soxGives("stereo.wav", "remix 2")];

const wiring = {
  version: 1,
  parts: [
    ...[0, 1, 2].map((pin) => ({ id: `wire${pin}`, type: "wire", from: `digital${pin}`, to: `digital${pin + 8}` })),
    { id: "dial", type: "encoder", pins: ["digital4", "digital5"] },
    { id: "button", type: "button", pin: "digital6" },
    { id: "selector", type: "potentiometer", pin: "analogIn0", value: 0 },
  ],
};
const events = [
  { at: 0.05, part: "dial", turn: 3 },
  { at: 0.5, part: "dial", turn: -2 },
  // A press that bounces once.
  ...[0.1, 0.11, 0.11 + 100 / RATE, 0.2].map((at, n) => ({ at, part: "button", value: 1 - (n % 2) })),
  ...[0.3, 0.5, 0.52].map((value, n) => ({ at: 0.1 * (n + 1), part: "selector", value })),
];

/** The sox effect that equals each type of biquad at 1000 Hz with a Q of 2. Sox places a shelf by its midpoint. */
function soxFilter(type, gainDb) {
  const root = 10 ** (Math.abs(gainDb) / 40);
  const midpoint = (factor) => (Math.atan(Math.tan((Math.PI * 1000) / RATE) * factor) * RATE) / Math.PI;
  return [
    ...["lowpass", "highpass", "bandpass", "bandreject"].map((effect) => `${effect} 1000 2q`),
    `equalizer 1000 ${2 / root}q ${gainDb}`,
    `bass ${gainDb} ${midpoint(Math.sqrt(root))} 1s`,
    `treble ${gainDb} ${midpoint(1 / Math.sqrt(root))} 1s`,
  ][type];
}

describe.each(["ts", "cpp"])("the %s libraries", (language) => {
  const dir = makeProject({ "wiring.json": wiring });
  let result: Awaited<ReturnType<typeof render>>;
  beforeAll(async () => {
    cpSync(new URL(`fixtures/${language}`, import.meta.url), dir, { recursive: true });
    cpSync(assets, dir, { recursive: true });
    mkdirSync(join(dir, "out"));
    result = await render(dir, { seconds: 1, events });
  });
  const saved = (name) => readWav(join(dir, "out", `${name}.wav`));
  const near = (name, expected, tolerance = 1e-6) => {
    const [actual] = saved(name).channels;
    const shown = expected.length < 20 ? `${name}: ${actual}` : name;
    expect(maxError(actual, expected), shown).toBeLessThanOrEqual(tolerance);
  };

  it("draws the Oscillator's four shapes", () => {
    const phase = (n) => TAU * (((437 * n) / RATE + 0.5) % 1) - Math.PI;
    const shapes = [Math.sin, (p) => (2 * Math.abs(p)) / Math.PI - 1, (p) => (p > 0 ? 1 : -1), (p) => p / Math.PI];
    for (const [type, shape] of shapes.entries())
      near(
        `oscillator-${type}`,
        series(1000, (n) => shape(phase(n))),
        1e-4,
      );
  });

  it.each([1024, 2, 100, 8192])("sums an OscillatorBank with a table of %i, in blocks of 1 to 40 frames", (length) => {
    const phase = (k, n) => k / 8 + ((1500 * k - 1700) * n) / RATE;
    const partials = (n) => series(7, (k) => 0.02 * (k + 1) * tableCosine(length, phase(k, n)));
    near(
      `bank-${length}`,
      series(820, (n) => partials(n).reduce((a, b) => a + b)),
      1e-5,
    );
    near(`bank-state-${length}`, [phase(3, 820) % 1, 0, 0.08, length, 7, -1], 1e-5);
  });

  it("filters with OnePole", () => {
    near("one-pole-0", soxGives("input.wav", "lowpass -1 1000"));
    const b = -Math.exp(-TAU * (0.5 - 1000 / RATE));
    near(
      "one-pole-1",
      recur(1000, (n, y) => (1 + b) * x(n) + b * y(n - 1)),
    );
  });

  it.each(series(7, (type) => type))("filters with a Biquad of type %i as sox does", (type) => {
    for (const gain of [6, -6]) near(`biquad-${type}-${gain}`, soxGives("input.wav", soxFilter(type, gain)));
    if (type < 4) near(`quad-${type}`, soxGives("input.wav", soxFilter(type, 0)), 1e-5);
  });

  it("retunes a Biquad", () => {
    near("biquad-retuned", soxGives("input.wav", soxFilter(4, 6)));
    near("filter-state", [4, 1000 / RATE, 2, 6, -1]);
  });

  it("cascades an IirFilter as sox does, from given states", () => {
    near("iir", soxGives("input.wav", "biquad 0.1 0.2 0.1 1 -1 0.4 biquad 0.5 -0.3 0.2 1 0.1 0.2"));
    near("iir-states", [54321, 7]);
  });

  it("shapes an ADSR, whose sustain ignores a new level", () => {
    const level = (n) => {
      if (n < 100) return stage(0, 1, 99.5, 0.3, n + 1);
      return n < 600 ? stage(1, 0.5, 300, 0.0001, n - 99) : stage(0.5, 0, 400, 0.0001, n - 599);
    };
    near("adsr", series(1000, level));
    near("adsr-states", [1, 2, 3, 4, 0, stage(0, 1, 99.5, 0.3, 50)]);
  });

  it("follows an envelope in every mode", () => {
    const [attack, release] = [0.001, 0.005].map((seconds) => Math.exp(-1 / (seconds * RATE)));
    for (let mode = 0; mode < 16; mode++) {
      const levels = input.map([Math.abs, (v) => v * v, (v) => v * v, (v) => v][mode & 3]);
      const envelope = detector(levels, attack, release, (mode & 4) > 0, mode < 8);
      near(`detector-${mode}`, (mode & 3) === 2 ? envelope.map(Math.sqrt) : envelope, 1e-5);
    }
    // Only the release was set after the mode, so only it goes 99% of the way in its time.
    near(
      "detector-digital",
      series(1000, (n) => (n < 500 ? 1 - Math.exp(-(n + 1) / 10) : 0.01 ** ((n - 499) / 50))),
      1e-5,
    );
  });

  it("echoes with a DelayLine", () => {
    const tap = (n, stored) => 0.75 * stored(n - 25) + 0.25 * stored(n - 26);
    const line = recur(1000, (n, stored) => x(n) + 0.5 * tap(n, stored));
    near(
      "delay-echo",
      series(1000, (n) => 0.75 * x(n) + 0.25 * tap(n, (at) => line[at] ?? 0)),
    );
    // A delay of 0, and one that is too long, both give the oldest of the 101 samples.
    near(
      "delay-taps",
      series(1000, (n) => (x(n - 10) + 2 * x(n - 101)) / 3),
    );
    near(
      "delay-external",
      recur(1000, (n, y) => x(n - 10) - 0.5 * 0.99 * y(n - 11)),
    );
    near("delay-state", [0.99, 1, 0, 1]);
  });

  it("transforms with an Fft and back", () => {
    for (const length of [256, 2, 8]) {
      const bins = Array.from({ length: length / 2 + 1 }, (_, bin) => dft(x, () => 0, length, bin));
      near(
        `fft-${length}`,
        bins.flatMap(([re, im]) => [re, im, Math.hypot(re, im)]),
        1e-5,
      );
      near(`ifft-${length}`, input.slice(0, length));
    }
    near(
      "ifft-sine",
      series(8, (n) => Math.sin((TAU * n) / 8)),
    );
    near("fft-sizes", [-1, 0, 1, 2, 4, 64, 128]);
  });

  it("convolves in place, in blocks of any size", () => {
    const response = right.slice(0, 37);
    near(
      "convolver",
      series(1000, (n) => response.reduce((sum, weight, tap) => sum + weight * x(n - tap), 0)),
    );
    near("convolver-interleaved", [1, 0, -1, 13, 0, -1, 35, 4, -1, 57, 8, -1, 3, 1]);
  });

  if (language === "cpp") {
    it("has Ne10's complex FFT and FIR, and libsndfile", () => {
      const bin = (_, k) =>
        dft(
          (n) => x(2 * n),
          (n) => x(2 * n + 1),
          60,
          k,
        );
      near("ne10-c2c", Array.from({ length: 60 }, bin).flat(), 1e-5);
      near("ne10-c2c-back", input.slice(0, 120));
      near("ne10-fir", soxGives("input.wav", "biquad 0.7 0.2 0.1 1 0 0"));
      near("sndfile", [2, 100]);
    });
  }

  it("debounces switches and encoders", () => {
    near("debounce", [0, 11, 10, 10, 10, -1, 0, 11, 10, 10, 10, -1]);
    const steps = [{ 6: 1, 14: -1 }, { 6: -1, 11: -1 }, { 14: -1 }];
    for (const [polarity, at] of steps.entries())
      near(
        `encoder-${polarity}`,
        series(16, (n) => at[n] ?? 0),
      );
    near("stepped-pot", [10, 0, 0, 0, 11, 1, 1, 12]);
  });

  it("manages digital channels, leaving the others alone", () => {
    near("manager", [77, 1, 1, 77, 3, 0, 0x0014, 0x8012]);
    near("manager-modes", [1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0]);
  });

  it("reads the virtual board's parts", () => {
    near("turns", [1, 2, 3, 2, 1]);
    near("edges", [1, -1]);
    near("lineEdges", [1, -1]);
    near("pulses", [-4410, 441, -100, 3869]);
    near("steps", [0, 1]);
    near("bad-pins", [1, 1]);
  });

  it("clocks bits out of one shift register and into another", () => {
    const trace = (pin) => result.digital.channels[pin].subarray(0, 22).join("");
    expect(trace(0)).toBe("0001110001111110000000");
    expect(trace(1)).toBe("0000110110110110110000");
    expect(trace(2)).toBe("0011111111111111110000");
    near("received", [1, 0, 1, 1, 0]);
  });

  it("loads files as people save them, whole or in part", () => {
    for (const name of [...FORMATS, "stereo.wav"]) near(`load-${name}`, soxGives(name, "remix 2"));
    for (const name of ["piped.wav", "piped.flac"]) near(`load-${name}`, right, 2e-5);
    near("load-mono", left);
    near("load-part", left.slice(10, 15));
    near("get-samples", [0, 1, 1, ...right.slice(20, 24)]);
    near("file-facts", [2, 100, -1, -1, 0, 0, 2, 0, 1]);
    expect(result.stderr).toContain("There is no audio file gone.wav. Check its name");
    expect(result.stderr).toMatch(/Cannot read frames 98 to 101 .* it has 100 frames/);
  });

  it("writes float files", () => {
    near("write-results", [2, 2, -1, 0, 1]);
    for (const name of ["padded", "interleaved"]) {
      expect(saved(name)).toEqual({
        sampleRate: 22050,
        frames: 2,
        channels: [Float32Array.of(0.5, 0.25), Float32Array.of(-0.5, 0)],
      });
    }
    expect(result.stderr).toMatch(/nowhere\/a\.wav.*folder exists/);
  });

  it("streams to the end of a file, and loops to the sample", () => {
    near("stream-end", [left[98], right[98], left[99], right[99], 0, 0, 0, 0, 0, 0, 0]);
    near("stream-facts", [30000, 1, RATE, 1, 0]);
    const looped = (n) => (n < 24577 ? n : 4095 + ((n - 24577) % (24577 - 4095)));
    const freed = (n) => looped(50000) + n - 50000;
    near(
      "stream-loop",
      series(70000, (n) => (n < 50000 ? ramp(looped(n)) : freed(n) < 30000 ? ramp(freed(n)) : 0)),
      0,
    );
  });

  it("copies a stream to its last sample, to the same bytes offline and in real time", {
    tags: "realtime",
  }, async () => {
    const copy = join(dir, "out/copy.wav");
    expect(soxGives(copy, "remix 1")).toEqual(series(40000, (n) => ramp(n % 30000)));
    const offline = readFileSync(copy);
    rmSync(copy);
    const { status, stderr } = await luthier(["run", dir]);
    expect(status, stderr).toBe(0);
    expect(readFileSync(copy).equals(offline)).toBe(true);
  });
});
