import { blockFormat, DEFAULT_SETTINGS } from "@luthier/protocol";
import { describe, expect, it, vi } from "vitest";
import { PACER_BYTES, Pacer } from "./pacer.ts";

const machine = vi.hoisted(() => ({ seconds: 1, sleeps: [] as number[] }));

// The plain system on Windows: whole milliseconds, and then the next of 64 ticks a second.
vi.mock("../../system/time.ts", async () => ({
  tickSeconds: (await import("../../system/plain/waits.ts")).plainClock.tickSeconds,
  monotonicSeconds: () => machine.seconds,
  sleepMicroseconds(microseconds: number) {
    machine.sleeps.push(microseconds);
    machine.seconds = Math.ceil(64 * (machine.seconds + Math.ceil(microseconds / 1000) / 1000)) / 64;
  },
}));

/** Ten seconds of blocks at a load of 30%, of which every thousandth is held up. */
function play(heldSeconds: number) {
  const format = blockFormat(DEFAULT_SETTINGS);
  const blockSeconds = format.audioFrames / format.sampleRate;
  const pacer = new Pacer(new SharedArrayBuffer(PACER_BYTES), format);
  const started = machine.seconds;
  let late = 0;
  for (let block = 1; block * blockSeconds < 10; block++) {
    late += pacer.waitForBlock();
    machine.seconds += 0.3 * blockSeconds + (block % 1000 === 0 ? heldSeconds : 0);
  }
  return { late, seconds: machine.seconds - started };
}

describe("the virtual board, on a coarse timer", () => {
  it("keeps time through hold-ups of under 20 ms, and never asks for a sleep that Windows would spend spinning", () => {
    const { late, seconds } = play(0.018);
    expect(late).toBe(0);
    expect(Math.abs(seconds - 10)).toBeLessThan(0.02);
    expect(Math.min(...machine.sleeps)).toBeGreaterThan(2000);
  });

  it("still counts the blocks that a longer one costs", () => {
    expect(play(0.05).late).toBeGreaterThan(0);
  });
});
