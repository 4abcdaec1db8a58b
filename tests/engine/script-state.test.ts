import { describe, expect, it } from "vitest";
import { render, tryRender } from "../support/luthier.ts";

describe("a TypeScript sketch's top-level state", () => {
  it("behaves as plain JavaScript does, in every form and across files", async () => {
    const { stdout, stderr } = await render({
      "lib/counter.ts": `
        export let count = 0;
        let phase = 10;
        export function bump(): number { phase++; return ++count + phase; }`,
      "render.ts": `
        import * as luthier from "luthier";
        import * as counter from "./lib/counter.ts";
        import { bump, count } from "./lib/counter";
        enum Mode { Off, On }
        type Hz = number;
        let phase = 0.5, ready = false, label = "a";
        export let hz: Hz = 440;
        let mode: Mode = Mode.Off;
        let maybe: number | undefined = 1;
        let mixed: number | string = 0;
        let big = 1n;
        let late: number;
        let derived = half(hz);
        const word = new Float32Array(1);
        const bits = new Uint32Array(word.buffer);
        const tables = [2, 3].map((size) => new Int16Array(size).fill(size));
        const squares = Float64Array.from([1, 2, 3], (x) => x * x);
        class Voice { level = 1; #id = 5; static ids(all: Voice[]) { return all.map((voice) => voice.#id); } scaled(values: number[]) { return values.map((x) => x * this.level); } }
        function half(x: number): number { return x / 2; }
        export function setup() {
          ({ phase, ready = true } = { phase: 2, ready: undefined } as never);
          [hz, late] = [hz + 1, 7];
          for (derived of [derived + 1]) label += derived;
          ready &&= phase > 1;
          mode = Mode.On; maybe = undefined; mixed = "text"; big *= 3n; word[0] = 1;
          const shadow = (phase: number) => phase + 1;
          bump();
          console.log(JSON.stringify({ phase, ready, label, hz, mode, maybe, mixed, late, count, viaModule: counter.count, sum: bump(),
            shadow: shadow(40), bits: bits[0].toString(16), tables: tables.map((t) => [...t]), squares: [...squares],
            type: typeof ready, big: String(big), voice: new Voice().scaled([4]), ids: Voice.ids([new Voice()]), mapped: luthier.map(1, 0, 2, 0, 10) }));
        }
        export const render = () => {};`,
    });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual({
      ...{ phase: 2, ready: true, label: "a221", hz: 441, mode: 1, mixed: "text", late: 7, count: 1, viaModule: 1 },
      ...{
        sum: 14,
        shadow: 41,
        bits: "3f800000",
        tables: [
          [2, 2],
          [3, 3, 3],
        ],
        squares: [1, 4, 9],
      },
      ...{ type: "boolean", big: "3", voice: [4], ids: [5], mapped: 5 },
    });
  });

  it("may hold a long table, and be too deep for the build to follow", { tags: ["long"] }, async () => {
    const { stdout } = await render({
      "render.ts": `const table = new Int32Array([${Array.from({ length: 150_000 }, (_, i) => -i)}]);
        let sum = ${Array.from({ length: 3000 }, (_, i) => `table[${i}]`).join(" + ")};
        export function render() {}
        export function cleanup() { console.log(table.at(-1), sum); }`,
    });
    expect(stdout).toBe(`-149999 ${-(2999 * 3000) / 2}\n`);
  });

  it("makes no garbage on the audio thread", async () => {
    const source = `
      import { audioWrite, Scope } from "luthier";
      const scope = new Scope();
      let phase = 0.1;
      export function setup(c) { scope.setup(6, c.audioSampleRate); }
      export function render(c) {
        for (let n = 0; n < c.audioFrames; n++) {
          phase = (phase + 0.01) % 6.28;
          audioWrite(c, n, 0, Math.sin(phase));
          scope.log(phase, 0.5, phase / 2, 1.5, 2.5, phase * 3);
          GARBAGE
        }
      }`;
    const collections = async (garbage: string) =>
      (await render({ "render.ts": source.replace("GARBAGE", garbage) }, { seconds: 20 })).stats.audioThreadCollections;
    expect(await collections("")).toBe(0);
    expect(await collections("globalThis.kept = [phase];")).toBeGreaterThan(0);
  });

  it("has a Math.random that is white, even, repeatable and free of garbage", async () => {
    const noise = () =>
      render(
        {
          "render.ts": `import { audioWrite } from "luthier";
            export function render(c) { for (let n = 0; n < c.audioFrames; n++) audioWrite(c, n, 0, Math.random()); }`,
        },
        { seconds: 20 },
      );
    const [first, second] = await Promise.all([noise(), noise()]);
    const [samples, again] = [first, second].map(({ audio }) => audio.channels[0]);
    const meanOf = (term: (sample: number, at: number) => number) =>
      samples.reduce((sum, sample, at) => sum + term(sample, at), 0) / samples.length;
    expect(meanOf((x) => x)).toBeCloseTo(1 / 2, 2);
    expect(meanOf((x) => (x - 0.5) ** 2)).toBeCloseTo(1 / 12, 3);
    expect(meanOf((x, at) => (x - 0.5) * (samples.at(at - 1)! - 0.5))).toBeCloseTo(0, 3);
    expect(meanOf((x, at) => Math.abs(x - again[at]))).toBe(0);
    expect(first.stats.audioThreadCollections).toBe(0);
  });
});

describe("mistakes in a TypeScript sketch", () => {
  it.each([
    ["a syntax error", 'const é = "é" +;\nexport function render() {}', /^render\.ts:1:16: error: /m],
    ["no render", "export function setup() {}", /^render\.ts:1:1: error: The sketch exports no render/m],
    [
      "a missing import",
      "export function render(c) {\n  audioWrite(c, 0, 0, 1);\n}",
      /render\.ts:2:3: .*audioWrite is not defined. Add it to the import/,
    ],
    [
      "an unknown export",
      'import { audioWrit } from "luthier";\nexport function render() { audioWrit(); }',
      /render\.ts:2:28: .*no export named audioWrit/,
    ],
    [
      "a missing file",
      'import { a } from "./gone.ts";\nexport function render() { a(); }',
      /render\.ts:1:19: .*gone\.ts.*Check the name/,
    ],
  ])("reports %s at its line", async (_, source, message) => {
    const { status, stderr } = await tryRender({ "render.ts": source });
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  });

  it("maps a thrown error back through several files", async () => {
    const { status, stderr } = await tryRender({
      "dsp/gain.ts":
        'interface Unused { a: 1 }\nlet level = 0;\n\nexport function apply(): void {\n  level += 1; throw new Error("too loud");\n}',
      "render.ts": 'import { apply } from "./dsp/gain.ts";\nexport function render() {\n  apply();\n}',
    });
    expect(stderr).toBe(
      "dsp/gain.ts:5:21: error: render threw Error: too loud\nrender.ts:3:3: note: called from here\n",
    );
    expect(status).toBe(1);
  });

  it("warns of a setup that is not exported", async () => {
    const { stderr } = await render({ "render.ts": "function setup() {}\nexport function render() {}" });
    expect(stderr).toMatch(/^render\.ts:1:10: warning: setup is not exported/);
  });
});
