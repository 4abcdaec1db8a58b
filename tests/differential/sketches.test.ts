/** A sketch computes what Node computes for the same source. */
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { playInLuthier, startPlainNode } from "./compare.ts";
import { THEMES } from "./themes.ts";

/** The quick suite plays every fourth sketch of each theme. */
const QUICK_STRIDE = 4;

let node: ReturnType<typeof startPlainNode>;
beforeAll(() => {
  node = startPlainNode();
});
afterAll(() => node.stop());

for (const { theme, sketches } of THEMES) {
  describe.concurrent(theme, () => {
    for (const [index, { name, files, blocks }] of sketches.entries()) {
      it(name, { tags: index % QUICK_STRIDE === 0 ? [] : ["long"] }, async () => {
        const expected = await node.play(files, blocks);
        expect(expected.stdout, "what plain Node prints").not.toBe("");
        const writesAudio = Object.values(files).some((text) => /audioWrite|audioOut\b/.test(text));
        expect(expected.samples.some(Boolean), "whether plain Node makes a sound").toBe(writesAudio);

        const actual = await playInLuthier(files, blocks);
        expect(actual.stderr).toBe("");
        expect(actual.stdout).toBe(expected.stdout);
        expect(actual.samples).toEqual(expected.samples);
        expect(actual.status).toBe(0);
      });
    }
  });
}

it("differs in one way: a top-level number or boolean with no first value starts at 0 or false", async () => {
  const sketch = (number: string, boolean: string) => ({
    "render.ts": `
      let count: number${number};
      let gate: boolean${boolean};
      export function render(): void {
        console.log(count, gate, typeof count, typeof gate, { count, gate });
        count += 0.5;
        gate = !gate;
      }`,
  });
  const expected = await node.play(sketch(" = 0", " = false"), 3);

  expect(await playInLuthier(sketch("", ""), 3)).toMatchObject({ ...expected, stderr: "", status: 0 });
});
