/**
 * What the README of each signal-processing example claims.
 * @module-tag long
 */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { example, render } from "../support/luthier.ts";
import { amplitudeAt, between, frequency, maxError, peak, RATE, rms, signal, sine } from "../support/signals.ts";

const decibels = (ratio) => 20 * Math.log10(ratio);
const analogAt = (channel, seconds) => channel[Math.round(seconds * 22050)];
const set = (at, values) => Object.entries(values).map(([part, value]) => ({ at, part, value }));

function sound(dir, file) {
  return new Float32Array(Uint8Array.from(execFileSync("sox", [join(dir, file), "-t", "f32", "-"])).buffer);
}

/** A sum of sines of amplitude 0.1. */
function chord(frequencies, seconds) {
  const voice = (hz, frame) => 0.1 * Math.sin((2 * Math.PI * hz * frame) / RATE);
  return signal(seconds * RATE, (frame) => frequencies.reduce((sum, hz) => sum + voice(hz, frame), 0));
}

/** The times at which a signal jumps above `level`. */
function jumps(samples, level, sampleRate) {
  return [...samples.keys()].filter((n) => samples[n] > level && !(samples[n - 1] > level)).map((n) => n / sampleRate);
}

describe.each(["ts", "cpp"])("in %s", (language) => {
  it("level-meter lights an LED for each 3 dB, and passes the sound", async () => {
    const steps = [-31, -29, -13, -2];
    const input = sine(1000, 0.4 * RATE).map((sample, frame) => sample * 10 ** (steps[Math.floor(frame / 4410)] / 20));
    const audioIn = [new Float32Array(input.length), input];
    const { audio, digital } = await render(example("level-meter", language), { seconds: 1.5, audioIn });
    const row = (seconds) =>
      digital.channels
        .slice(0, 10)
        .map((pin) => pin[Math.round(seconds * RATE)])
        .join("");
    expect([0.09, 0.19, 0.29, 0.39, 1.49].map(row)).toEqual([
      "0000000000",
      "1000000000",
      "1111110000",
      "1111111111",
      "0000000000",
    ]);
    expect(maxError(between(audio.channels[1], 0, 0.4), input)).toBe(0);
  });

  it("piezo-sample plays one note at the start and one for each strike, louder for a harder one", async () => {
    const events = [...set(1, { disc: 0.2 }), ...set(2, { disc: 0.4 })];
    const { audio, analog, dir } = await render(example("piezo-sample", language), { seconds: 3, events });
    const marimba = sound(dir, "marimba.wav");
    const gains = [0, 1, 2].map((second) => {
      const heard = between(audio.channels[0], second, second + 1);
      const delay = heard.findIndex(Boolean) - marimba.findIndex(Boolean);
      const gain = peak(heard) / peak(marimba);
      expect(delay / RATE).toBeLessThan(0.003);
      expect(
        maxError(
          heard,
          signal(RATE, (frame) => gain * (marimba[frame - delay] ?? 0)),
        ),
      ).toBeLessThan(1e-6);
      return gain;
    });
    expect(gains[2] / gains[1]).toBeCloseTo(2, 1);
    expect(jumps(analog.channels[0], 0.1, 22050).map(Math.round)).toEqual([1, 2]);
  });

  it("fft-input lights the input's octave bands and names its strongest frequency", async () => {
    const input = chord([1010, 1010, 4000], 1);
    const { analog, stdout } = await render(example("fft-input", language), { seconds: 1, audioIn: [input] });
    expect(stdout).toBe("Strongest frequency: 1010 Hz\n".repeat(2));
    const expected = [0, 0, 0, 0, 1 + decibels(0.2) / 50, 0, 1 + decibels(0.1) / 50, 0];
    expect(
      maxError(
        Float32Array.from(analog.channels, (channel) => analogAt(channel, 0.9)),
        expected,
      ),
    ).toBeLessThan(0.02);
  });

  it("iir-filter is a Butterworth low-pass until the resonance is raised", async () => {
    const events = [...set(0, { cutoff: 0.5, resonance: 0, sweep: 0 }), ...set(1, { resonance: 1 })];
    const audioIn = [chord([100, 800, 1600], 1.5)];
    const { audio } = await render(example("iir-filter", language), { seconds: 1.5, events, audioIn });
    const gain = (hz, from) => decibels(amplitudeAt(between(audio.channels[0], from, from + 0.3), hz) / 0.1);
    expect([100, 800, 1600].map((hz) => Math.round(gain(hz, 0.7)) + 0)).toEqual([0, -3, -24]);
    expect(gain(800, 1.2)).toBeCloseTo(decibels(0.5412 * 10), 0);
  });

  it("oscillator-bank gathers from a swarm into a chord on A, which a knob moves", async () => {
    const events = [...set(0, { scatter: 0 }), ...set(4, { pitch: 1 })];
    const { audio } = await render(example("oscillator-bank", language), { seconds: 5.5, events });
    for (const channel of audio.channels) {
      // The share of the power that lies at multiples of 55 Hz.
      const inTune = (from, root) => {
        const part = between(channel, from, from + 0.4);
        const harmonics = Array.from({ length: 48 }, (_, n) => amplitudeAt(part, (root / 2) * (n + 1)));
        return Math.hypot(...harmonics) ** 2 / 2 / rms(part) ** 2;
      };
      expect(inTune(0.3, 110)).toBeLessThan(0.3);
      expect(inTune(3.6, 110)).toBeGreaterThan(0.8);
      expect(inTune(5.1, 220)).toBeGreaterThan(0.8);
      expect(peak(channel)).toBeLessThan(1);
    }
  });

  it("sample-streamer loops its file, pauses, and plays on from the same place", async () => {
    const events = [4.5, 4.6, 5, 5.1].flatMap((at, n) => set(at, { pause: 1 - (n % 2) }));
    const { audio, dir } = await render(example("sample-streamer", language), { seconds: 5.5, events });
    const guitar = sound(dir, "guitar.flac");
    const from = (first, frames) => signal(frames, (frame) => guitar[(first + frame) % guitar.length]);
    const heard = audio.channels[1];
    expect(maxError(between(heard, 0.1, 4.4), from(4410, 189630))).toBe(0);
    expect(peak(between(heard, 4.6, 4.99))).toBe(0);
    // It stopped when the 50 ms fade ended, give or take the blocks in which the button was pressed.
    const resumed = between(heard, 5.2, 5.3);
    const errors = Array.from({ length: 97 }, (_, n) => maxError(resumed, from(4.75 * RATE + n - 48, 4410)));
    expect(errors).toContain(0);
  });
});

it("keyboard-samples plays its beat at once, and obeys its keys", async () => {
  const dir = example("keyboard-samples");
  const [beat, snare] = [sound(dir, "beat.flac"), sound(dir, "snare.wav")];
  // One key is read in each block of 16 frames.
  const { audio } = await render(dir, { seconds: 0.5, input: `${" ".repeat(100)}sk${" ".repeat(898)}a` });
  const expected = signal(RATE / 2, (frame) => {
    const loop = frame < 1600 ? beat[frame] : (beat[frame - 16000] ?? 0);
    return 0.5 * (loop + (snare[frame - 1616] ?? 0));
  });
  expect(maxError(audio.channels[0], expected)).toBeLessThan(1e-6);
});

it("fir-filter splits the input into two bands that add up to it, 127 frames later", async () => {
  const input = chord([500, 2000], 1.5);
  const events = [0, 0.5, 1].flatMap((at) => set(at, { balance: at }));
  const { audio } = await render(example("fir-filter"), { seconds: 1.5, events, audioIn: [input] });
  const part = (from) => between(audio.channels[0], from + 0.25, from + 0.5);
  const gain = (from, hz) => decibels(amplitudeAt(part(from), hz) / 0.1);
  expect(Math.max(Math.abs(gain(0, 500)), Math.abs(gain(1, 2000)))).toBeLessThan(0.01);
  expect(Math.max(gain(0, 2000), gain(1, 500))).toBeLessThan(-70);
  expect(maxError(part(0.5), input.subarray(0.75 * RATE - 127, RATE - 127))).toBeLessThan(1e-5);
});

it("phase-vocoder only delays the sound until it is given an interval", async () => {
  const input = chord([440, 1234], 2);
  const events = [...set(0, { interval: 0.5, mix: 1 }), ...set(0.5, { interval: 19 / 24 }), ...set(1, { interval: 0 })];
  const { audio } = await render(example("phase-vocoder"), { seconds: 1.5, events, audioIn: [input] });
  expect(maxError(audio.channels[0].subarray(2560, 22050), input.subarray(0, 22050 - 2560))).toBeLessThan(1e-5);
  for (const [from, ratio] of [
    [0.7, 2 ** (7 / 12)],
    [1.2, 0.5],
  ]) {
    const part = between(audio.channels[0], from, from + 0.3);
    const amplitudes = [440, 1234].map((hz) => amplitudeAt(part, hz * ratio));
    expect(Math.min(...amplitudes)).toBeGreaterThan(0.085);
    expect(Math.hypot(...amplitudes) / Math.SQRT2 / rms(part)).toBeGreaterThan(0.99);
  }
});

it("hackable-box plays a pattern through its wires, and changes when they are cut", async () => {
  const cut = (at, part) => ({ at, part, connected: false });
  const events = [...set(0, { key: 0.5 }), cut(1.2, "clock"), ...set(1.5, { pad: 1 }), cut(3, "pitch"), cut(6, "tone")];
  const { audio, analog } = await render(example("hackable-box"), { seconds: 9, events });
  const heard = audio.channels[0];
  // Four notes a second; the ramp starts from 0, so its first turn comes half a note late.
  const notes = jumps(between(analog.channels[2], 0, 1.2, 22050), 0.7, 22050);
  expect(maxError(Float32Array.from(notes), [0, 0.375, 0.625, 0.875, 1.125])).toBeLessThan(0.015);
  expect(frequency(between(heard, 0.2, 0.35))).toBeCloseTo(220, -0.5);
  expect(amplitudeAt(between(heard, 0.4, 0.6), 220 * 2 ** (7 / 12))).toBeGreaterThan(0.03);
  expect(new Set(between(analog.channels[0], 1.3, 9, 22050)).size).toBe(1);
  const brightness = (from) =>
    amplitudeAt(between(heard, from, from + 0.4), 880) / amplitudeAt(between(heard, from, from + 0.4), 110);
  expect(amplitudeAt(between(heard, 5.5, 5.9), 110)).toBeGreaterThan(0.05);
  expect(brightness(8.5)).toBeLessThan(brightness(5.5) / 100);
  expect(peak(heard)).toBeLessThan(1);
});
