import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SAMPLE_FORMATS, type SampleFormat, Transfer, transferBytes } from "./samples.ts";

function transferOf(format: SampleFormat, samples: number[]) {
  const transfer = new Transfer(new SharedArrayBuffer(transferBytes(samples.length)), format);
  transfer.floats.set(samples);
  transfer.encode();
  return transfer;
}

describe("a device's samples", () => {
  it.each([
    ["S16_LE", "s16"],
    ["S24_3LE", "s24"],
    ["S32_LE", "s32"],
    ["FLOAT_LE", "f32"],
  ] as const)("are laid out in %s as sox lays them out", (format, type) => {
    const samples = [0, 0.5, -0.5, -1, 1234 / 32768, -4321 / 32768];
    const input = Buffer.from(Float32Array.from(samples).buffer);
    const theirs = execFileSync("sox", ["-D", "-r", "8000", "-t", "f32", "-", "-t", type, "-"], {
      input,
      stdio: "pipe",
    });
    expect(Buffer.from(transferOf(format, samples).raw)).toEqual(theirs);
  });

  it("fill the low three bytes of S24_LE, whose fourth means nothing on the way in", () => {
    const transfer = transferOf("S24_LE", [1, -0.5]);
    expect(Buffer.from(transfer.raw).toString("hex")).toBe("ffff7f000000c0ff");
    transfer.raw[7] = 0;
    transfer.decode();
    expect(transfer.floats[1]).toBe(-0.5);
  });

  it("come back within one step in every format, and never wrap", () => {
    const formats = fc.constantFrom(...(Object.keys(SAMPLE_FORMATS) as SampleFormat[]));
    const property = fc.property(formats, fc.float({ min: -1, max: 1, noNaN: true }), (format, sample) => {
      const transfer = transferOf(format, [sample]);
      transfer.decode();
      const step = 2 ** (1 - Math.min(24, SAMPLE_FORMATS[format].bits));
      return Math.abs(transfer.floats[0]! - sample) <= step;
    });
    fc.assert(property, {
      seed: 1,
      numRuns: 500,
      examples: [
        ["S16_LE", 1],
        ["S32_LE", 1],
      ],
    });
  });
});
