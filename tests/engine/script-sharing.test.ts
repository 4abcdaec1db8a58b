/** Whatever a task and `render` both touch is really shared, or the build says so at that line. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { type Files, render, tryRender } from "../support/luthier.ts";

interface Parts {
  top: string;
  setup?: string;
  /** Run once in `render`, then `task` once, and then `shown` in `cleanup`. */
  before?: string;
  task: string;
  shown?: string;
  files?: Files;
}

const TASK_LINE = 4;
const project = ({ top, setup = "", before = "", task, shown = "", files }: Parts) => ({
  ...files,
  "render.ts": `import * as L from "luthier"; import fs from "node:fs";
    let handle = 0;
    ${top}
    function work() { ${task} }
    export function setup(c) { ${setup}; handle = L.Bela_createAuxiliaryTask(work); }
    export function render(c) { if (c.audioFramesElapsed === 16) { ${before}; L.Bela_scheduleAuxiliaryTask(handle); } }
    export function cleanup() { ${shown && `console.log(${shown});`} }`,
});

const RING = `class Ring { data = new Float32Array(4); index = 0; push(x) { this.data[this.index++] = x; } }`;

describe.concurrent("a task really shares", () => {
  it.each<[string, Parts, string]>([
    [
      "arrays that setup makes, maps and lists",
      {
        top: "const buffers = []; let ramp;",
        setup:
          "buffers.push(new Float32Array(4), new Float32Array(4)); ramp = new Float32Array(4).map((_, i) => i + 1)",
        before: "ramp[0] = 7",
        task: "console.log(buffers.length, ramp[0], ramp[3]); buffers[1][2] = 9;",
        shown: "buffers[1][2]",
      },
      "2 7 4\n9\n",
    ],
    [
      "arrays in fields, statics and maps, and views of them",
      {
        top: `class Bank { static table = new Int32Array(2); levels = new Float64Array(2); sum() { return Bank.table[0] + this.levels[1]; } }
          const banks = new Map(); const raw = new ArrayBuffer(8); const words = new Int32Array(raw), second = words.subarray(1);`.replace(
          "\n",
          "",
        ),
        setup: 'banks.set("a", new Bank())',
        before: 'Bank.table[0] = 3; banks.get("a").levels[1] = 0.5; second[0] = 6',
        task: 'console.log(banks.get("a").sum(), new DataView(raw).getInt32(4, true)); words[0] = 8;',
        shown: "new Int32Array(raw)[0]",
      },
      "3.5 6\n8\n",
    ],
    [
      "arrays in closures and private fields",
      {
        top: "const cell = (() => { const a = new Int32Array(1); return { get: () => a[0], set(x) { a[0] = x; } }; })(); class Box { #a = new Int32Array(1); get x() { return this.#a[0]; } set x(v) { this.#a[0] = v; } } const box = new Box();",
        setup: "cell.set(1)",
        before: "cell.set(cell.get() + 1); box.x = 5",
        task: "console.log(cell.get(), box.x); box.x = 6;",
        shown: "box.x",
      },
      "2 5\n6\n",
    ],
    [
      "undefined, null and NaN",
      {
        top: "let a: number | undefined = 1, b = 1, c2 = 1, d = false;",
        before: "a = undefined; b = null; c2 = NaN; d = 3",
        task: "console.log(a, b, c2, d); a = true;",
        shown: "a",
      },
      "undefined null NaN 3\ntrue\n",
    ],
    [
      "what setup left in objects, text and functions",
      {
        top: 'const config = { rate: 0, names: ["a"], shape: Math.tanh }; let label = "", chosen = twice, osc; function twice(x) { return 2 * x; } const half = (x) => x / 2; enum Mode { A, B }',
        setup:
          'config.rate = c.audioSampleRate; config.names.push("b"); label = "set"; chosen = half; osc = new L.Oscillator(); osc.setFrequency(5)',
        task: "console.log(config.rate, config.names, config.shape(0), label, chosen(8), osc.getFrequency(), Mode[1]);",
      },
      "44100 [ 'a', 'b' ] 0 set 4 5 B\n",
    ],
    [
      "a sound that setup loads",
      {
        top: "let sound;",
        setup:
          'L.AudioFileUtilities.write("a.wav", [[0.5, 0.25]], 44100); sound = L.AudioFileUtilities.loadMono("a.wav")',
        task: "sound.reverse();",
        shown: "...sound",
      },
      "0.25 0.5\n",
    ],
    [
      "nothing, and says nothing, where each has its own object of one class",
      {
        top: `${RING} const mine = new Ring(), yours = new Ring();`,
        before: "mine.push(1)",
        task: "yours.push(2); console.log(yours.index);",
        shown: "mine.index",
      },
      "1\n1\n",
    ],
    [
      "a package's object in a let, and closures from a pattern",
      {
        top: 'import Counter from "./counter.cjs"; let counter = new Counter(); let { next } = ((n) => ({ next: () => ++n }))(0); const out = new Float32Array(counter.n);',
        task: "out[0] = counter.up() + next();",
        shown: "out[0]",
        files: { "counter.cjs": "module.exports = class { n = 2; up() { return ++this.n; } };" },
      },
      "4\n",
    ],
    [
      "with a task that is made through a file which passes luthier on",
      {
        top: 'import { Bela_runAuxiliaryTask as start } from "./all.ts"; const cell = new Int32Array(1); function other() { cell[0] = 3; }',
        setup: "start(other)",
        task: "",
        shown: "cell[0]",
        files: { "all.ts": 'export * from "luthier";' },
      },
      "3\n",
    ],
    [
      "the closures and private objects that setup picked, reordered and removed",
      {
        top: "const shapes = { a: () => 1, b: () => 2, gone: () => 0 }; let shape = shapes.a; class Voice { #n; constructor(n) { this.#n = n; } get n() { return this.#n; } } const voices = [3, 4].map((n) => new Voice(n)); let lead = voices[0];",
        setup: "shape = shapes.b; lead = voices[1]; voices.reverse(); delete shapes.gone",
        task: "console.log(shape(), lead.n, voices[0] === lead, voices[1].n, Object.keys(shapes).length);",
      },
      "2 4 true 3 2\n",
    ],
    [
      "a number that comes out of a map of names",
      { top: 'const notes = new Map([["A4", 440]]); let hz = 0;', task: 'hz = notes.get("A4") ?? 0;', shown: "hz" },
      "440\n",
    ],
    [
      "what the sketch has added to the language, and to the environment",
      {
        top: "let offset = 1; Array.prototype.last = function () { return this.at(-offset); }; Math.random = () => 0.5; globalThis.extra = 3;",
        setup: 'process.env.LEVEL = "4"',
        before: "new Promise(() => {})",
        task: "new Promise(() => {}); console.log([1, 2].last(), Math.random(), globalThis.extra, process.env.LEVEL);",
      },
      "2 0.5 3 4\n",
    ],
    [
      "a library's object beside ones that it does not use",
      {
        top: "const unused = new L.Fft(64), pair = { fft: new L.Fft(8), size: 0 };",
        setup: "pair.size = 8",
        before: "pair.fft.timeDomain.fill(1)",
        task: "pair.fft.fft(); console.log(pair.size);",
        shown: "pair.fft.fdr(0)",
      },
      "8\n8\n",
    ],
  ])("%s", async (_, parts, expected) => {
    expect(await render(project(parts))).toMatchObject({ stdout: expected, stderr: "" });
  });
});

describe.concurrent("the build warns at a task's use of", { tags: ["long"] }, () => {
  it.each<[string, Parts, RegExp]>([
    [
      "a field",
      {
        top: "const voices = [{ level: 0 }];",
        before: "for (const voice of voices) voice.level = 5",
        task: "console.log(voices[0].level);",
      },
      /own copy of voices\[0\]\.level,.*keep this in one of those/,
    ],
    [
      "a static",
      { top: "class Stats { static hits = 0; }", task: "Stats.hits++;", shown: "Stats.hits" },
      /own copy of Stats\.hits/,
    ],
    [
      "a ring's index",
      {
        top: `${RING} const ring = new Ring();`,
        before: "ring.push(1)",
        task: "console.log(ring.data[ring.index - 1]);",
      },
      /own copy of ring\.index/,
    ],
    [
      "an array that is replaced",
      { top: "let sample = new Float32Array(0);", task: "sample = new Float32Array(9);", shown: "sample.length" },
      /own copy of sample,.*copy into it with set\(\)/,
    ],
    ["text", { top: 'let name = "";', before: 'name = "kick"', task: "console.log(name);" }, /own copy of name/],
    [
      "a map, through a helper",
      {
        top: "const held = new Map(); const hold = (into, key) => into.set(key, 1);",
        before: "hold(held, 60)",
        task: "console.log(held.size);",
      },
      /own copy of held/,
    ],
    [
      "an oscillator",
      { top: "const osc = new L.Oscillator();", before: "osc.process()", task: "osc.setFrequency(2);" },
      /own copy of osc,.*Oscillator on one thread only/,
    ],
    [
      "the context's clock",
      { top: "let saved;", setup: "saved = c", task: "console.log(saved.audioFramesElapsed);" },
      /Copy it into a top-level number/,
    ],
    [
      "a sensor that setup makes",
      { top: "let bar;", setup: "bar = new L.Trill()", task: "if (handle < 0) bar.readI2C();" },
      /Trill was made in setup\. Make it at the top level/,
    ],
    [
      "a closure that setup makes",
      { top: "let scale;", setup: "scale = (x) => x * 2", task: "if (handle < 0) scale(1);" },
      /cannot call scale, because it was made in setup/,
    ],
    [
      "a weak map that setup fills",
      { top: "const key = {}, weak = new WeakMap();", setup: "weak.set(key, 1)", task: "weak.get(key);" },
      /own copy of weak/,
    ],
    [
      "the variables of a CommonJS file",
      {
        top: 'import state from "./state.cjs";',
        task: "state.level = 1;",
        shown: "state.level",
        files: { "state.cjs": "exports.level = 0;" },
      },
      /own copy of state\.cjs,.*make it a \.ts or \.mjs file/,
    ],
    [
      "a package's object",
      {
        top: 'import Counter from "./counter.cjs"; const counter = new Counter();',
        before: "counter.up()",
        task: "counter.up();",
        files: { "counter.cjs": "module.exports = class { up() {} };" },
      },
      /own copy of counter,.*on one thread only/,
    ],
    ...["q.push.call(q, 1)", "q.push.apply(q, [1])", "add(1)", "q[method](1)", "[1].forEach(q.push, q)"].map(
      (before): [string, Parts, RegExp] => [
        `a list that is changed by ${before}`,
        { top: 'const q = [], add = q.push.bind(q), method = "push";', before, task: "console.log(q.length);" },
        /own copy of q,/,
      ],
    ),
    [
      "a buffer, of which it prints a byte",
      { top: "const packet = Buffer.alloc(4);", before: "packet[0] = 1", task: "console.log(packet[0]);" },
      /own copy of packet,/,
    ],
  ])("%s", async (_, parts, message) => {
    const { stderr } = await render(project(parts));
    expect(stderr).toMatch(new RegExp(`^render\\.ts:${TASK_LINE}:\\d+: warning: `));
    expect(stderr.split("\n")[0]).toMatch(message);
  });
});

describe.concurrent("the top level's side effects", { tags: ["long"] }, () => {
  const log = (dir: string) => readFileSync(join(dir, "log.csv"), "utf8");

  it.each<[string, Parts]>([
    [
      "a statement",
      {
        top: 'fs.writeFileSync("log.csv", "");',
        setup: 'fs.appendFileSync("log.csv", "head\\n")',
        task: 'fs.appendFileSync("log.csv", "row\\n");',
      },
    ],
    [
      "a descriptor",
      {
        top: 'const file = fs.openSync("log.csv", "w");',
        setup: 'fs.writeSync(file, "head\\n")',
        task: 'fs.writeSync(file, "row\\n");',
      },
    ],
    [
      "a closure that the task calls",
      {
        top: 'function open(path) { fs.writeFileSync(path, ""); return (text) => fs.appendFileSync(path, text); } const add = open("log.csv");',
        setup: 'add("head\\n")',
        task: 'add("row\\n");',
      },
    ],
  ])("happen once for %s", async (_, parts) => {
    const { dir, stderr } = await render(project(parts));
    expect([log(dir), stderr]).toEqual(["head\nrow\n", ""]);
  });

  it("give the task the very numbers that the top level drew", async () => {
    const { stdout } = await render(
      project({ top: "const drawn = [Math.random()];", task: "console.log(drawn[0]);", shown: "drawn[0]" }),
    );
    const [task, audio] = stdout.split("\n");
    expect(task).toBe(audio);
  });

  it("are pointed out where chance would give a task another value", async () => {
    const { stderr } = await render(project({ top: "const id = ((n) => () => n)(Math.random());", task: "id();" }));
    expect(stderr).toMatch(/^render\.ts:3:\d+: warning: This line draws a random value/);
  });

  it("are pointed out where they must happen again", async () => {
    const top =
      'import { execSync } from "node:child_process"; const say = ((text) => () => console.log(text))(execSync("echo hi").toString().trim());';
    const { stdout, stderr } = await render(project({ top, task: "say();" }));
    expect(stdout).toBe("hi\n");
    expect(stderr).toMatch(
      /^render\.ts:3:\d+: warning: This line runs a program, and each task's thread runs it again/,
    );
  });
});

it("frees the scratch arrays of a setup, also when a task can reach their kind", async () => {
  const { stdout } = await render(
    project({
      top: "const zeros = () => new Float32Array(262144); let last;",
      setup:
        "for (let take = 0; take < 600; take++) zeros().fill(take); last = zeros(); console.log(process.memoryUsage.rss() < 400 * 2 ** 20)",
      task: "last[0] = 1;",
      shown: "last[0]",
    }),
  );
  expect(stdout).toBe("true\n1\n");
});

it("refuses a callback that exists only inside setup", async () => {
  const { stderr, status } = await tryRender(
    project({ top: "", setup: "function poll() {} L.Bela_runAuxiliaryTask(poll)", task: "" }),
  );
  expect(stderr).toMatch(/^render\.ts:5:\d+: error: .*Move it to the top level/);
  expect(status).toBe(1);
});
