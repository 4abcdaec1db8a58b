import { expect, it } from "vitest";
import { Readiness } from "./readiness.ts";

const BLOCK_SECONDS = 0.001;

interface Machine {
  cores?: number;
  playingLoad?: number;
  /** The part of a core that the candidate gets. */
  share?: number;
  missedCrossfades?: number;
  abandonedFades?: number;
}

/** The first decision about a build whose load is a function of the processor time that it has had. */
function decide(loadAt: (cpuSeconds: number) => number, machine: Machine = {}) {
  const { cores = 2, playingLoad = 0.1, share = 1, missedCrossfades = 0, abandonedFades = 0 } = machine;
  const readiness = new Readiness(cores);
  let [cpuSeconds, elapsedSeconds] = [0, 0];
  for (let audioSeconds = BLOCK_SECONDS; audioSeconds < 60; audioSeconds += BLOCK_SECONDS) {
    const work = loadAt(cpuSeconds) * BLOCK_SECONDS;
    cpuSeconds += work;
    elapsedSeconds = Math.max(elapsedSeconds, audioSeconds) + work / share;
    const caughtUp = elapsedSeconds < audioSeconds + BLOCK_SECONDS;
    const verdict = readiness.judge({
      audioSeconds,
      cpuSeconds,
      elapsedSeconds,
      playingLoad,
      caughtUp,
      missedCrossfades,
      abandonedFades,
    });
    if (verdict !== "wait" && verdict !== "hurry") return { verdict, seconds: elapsedSeconds, load: readiness.load };
  }
  throw new Error("It was never decided.");
}

it("lets a light build in within a few hundredths of a second", () => {
  const { verdict, seconds } = decide(() => 0.1);
  expect(verdict).toBe("crossfade");
  expect(seconds).toBeLessThan(0.03);
});

it("waits for a cold build to catch up", () => {
  // It renders 10 ms in its first 100, then gains 0.75 s in each second of audio.
  const { verdict, seconds } = decide((cpuSeconds) => (cpuSeconds < 0.1 ? 10 : 0.25));
  expect(verdict).toBe("crossfade");
  expect(seconds).toBeCloseTo(0.01 + 0.09 / 0.75, 1);
});

it.each<[string, number, Machine, string]>([
  ["two builds that share one core easily", 0.3, { cores: 1, playingLoad: 0.3, share: 0.7 }, "crossfade"],
  ["two builds that do not fit on one core", 0.6, { cores: 1, playingLoad: 0.6, share: 0.4 }, "cut"],
  ["the same on two cores", 0.6, { playingLoad: 0.6 }, "crossfade"],
  ["a good build on a machine too busy to run it", 0.3, { share: 0.1 }, "cut"],
  ["a build whose crossfade was heard to turn back", 0.1, { missedCrossfades: 1, abandonedFades: 1 }, "cut"],
  ["a build that has been late for one crossfade after another", 0.1, { missedCrossfades: 100 }, "cut"],
  ["a build that only just keeps up", 0.95, {}, "cut"],
  ["a slow build in place of one as slow", 1.5, { playingLoad: 1.5 }, "cut"],
  ["a slow build in place of a far quicker one", 3, { playingLoad: 1.5 }, "refuse"],
])("with %s, decides", (_, load, machine, verdict) => {
  expect(decide(() => load, machine).verdict).toBe(verdict);
});

it("refuses a build that cannot keep up after two seconds, and knows its load", () => {
  expect(decide(() => 1.2)).toEqual({ verdict: "refuse", seconds: expect.closeTo(2, 1), load: expect.closeTo(1.2) });
});
