/**
 * Generated programs compute what Node computes. LUTHIER_PROGRAMS says how many to try, and LUTHIER_SEED is the first
 * one's seed; the others count up from it.
 */
import { describe, expect, it } from "vitest";
import { playInLuthier, startPlainNode } from "./compare.ts";
import { generateProgram, generateSketch } from "./generator.ts";

const FIRST_SEED = Number(process.env.LUTHIER_SEED ?? 1);
const PROGRAMS = Number(process.env.LUTHIER_PROGRAMS ?? 120);
const PROGRAMS_PER_RUN = 20;
const BLOCKS = 4;

function explain(seed: number) {
  const sources = Object.entries(generateProgram(seed)).map(([path, text]) => `--- ${path}\n${text}`);
  return `Repeat with LUTHIER_SEED=${seed} LUTHIER_PROGRAMS=1\n${sources.join("")}`;
}

const linesOf = (seed: number, stdout: string) => stdout.split("\n").filter((line) => line.startsWith(`${seed} `));

describe.concurrent("generated programs", () => {
  for (let done = 0; done < PROGRAMS; done += PROGRAMS_PER_RUN) {
    const seeds = Array.from({ length: Math.min(PROGRAMS_PER_RUN, PROGRAMS - done) }, (_, i) => FIRST_SEED + done + i);

    it(`seeds ${seeds[0]} to ${seeds.at(-1)}`, { tags: done === 0 ? [] : ["long"] }, async () => {
      const files = generateSketch(seeds);
      const node = startPlainNode();
      const expected = await node.play(files, BLOCKS).finally(node.stop);
      const actual = await playInLuthier(files, BLOCKS);

      const blamed = /\bp(\d+)\//.exec(actual.stderr)?.[1];
      expect(actual.stderr, blamed && explain(Number(blamed))).toBe("");
      for (const seed of seeds) {
        const lines = linesOf(seed, expected.stdout);
        expect(lines.length).toBeGreaterThanOrEqual(3 * BLOCKS);
        expect(linesOf(seed, actual.stdout), explain(seed)).toEqual(lines);
      }
      expect(actual.stdout).toBe(expected.stdout);
      expect(actual.status).toBe(0);
    });
  }
});
