import { describe, expect, it } from "vitest";
import { tryRender } from "../support/luthier.ts";
import { watch } from "./swapping.ts";

const IMPORTS = `import { analogWrite, audioRead, audioWrite, Bela_runAuxiliaryTask, Bela_stopRequested, keep, Oscillator, rt_printf, Scope, usleep } from "luthier";`;

/** `age` counts the blocks since the state began, and so is the board's own count only if no swap started afresh. */
const sketch = (build: string, top: string, block: string, shown: string) => ({
  "render.ts": `${IMPORTS}
    let age = 0;
    ${top}
    export function render(c) {
      ${block}
      age++;
      if (c.audioFramesElapsed % 4096 === 0) console.log("${build}", age > ${build === "OLD" ? "-1" : "c.audioFramesElapsed / 16 - 200"} ? "on" : "anew", ${shown});
    }`,
});

/** Gives the console's words, and what the new build first showed. */
async function swap(top: string, block: string, shown: string, [from, to]: string[]) {
  const run = watch(sketch("OLD", top, block, shown));
  await run.waitFor("OLD on", 4);
  const edit = (text: string) => text.replace(from, to);
  await run.save(sketch("NEW", edit(top), edit(block), edit(shown)), /Swapped in.*\n/);
  await run.waitFor(/NEW .*\n/, 2);
  const { stdout, stderr } = await run.stop();
  return {
    said: /Swapped in the new build\. (.*)/.exec(stderr)[1],
    shown: stdout.match(/NEW .*/g)[1].slice(4),
    stderr,
  };
}

const CHANGED = "const knob = 0.5; if (knob !== last) { last = knob;";

describe("a swap of a TypeScript sketch", () => {
  it.each([
    [
      "a sine's frequency",
      "const HZ = 440; let phase = 0;",
      "for (let n = 0; n < 16; n++) { phase += HZ / 7000.5; if (phase > Math.PI) phase -= 2 * Math.PI; }",
      "0",
      ["440", "660"],
      "age and phase",
    ],
    [
      "a delay's feedback",
      "const line = new Float32Array(65536); let head = 0; const scope = new Scope();",
      "for (let n = 0; n < 16; n++) { const y = Math.random() + 0.5 * line[(head - 999) & 65535]; line[head] = y; head = (head + 1) & 65535; scope.log(y); }",
      "0",
      ["0.5", "0.25"],
      "age, line and head",
    ],
    [
      "what only reads a cached value",
      "let last = -1, hz = 0;",
      `${CHANGED} hz = 1000 * knob; }`,
      "hz * 2 - 1000",
      ["* 2", "* 1 * 2"],
      "age, last and hz",
    ],
  ])("continues through an edit to %s", async (_, top, block, shows, edit, names) => {
    const { said, shown } = await swap(top, block, shows, edit);
    expect(said).toBe(`It continues where the old one was, with ${names}.`);
    expect(shown).toMatch(/ 0$/);
  });

  it.each([
    [
      "a list of objects and its count",
      "const voices = []; let count = 0;",
      "if (count < 2) voices[count++] = { hz: 100 };",
      '"sum", voices[0].hz + voices[count - 1].hz',
      ["sum", "total"],
      /voices changes as it plays.*\(render\.ts:5\)/,
      "total 200",
    ],
    ...[
      "notes.push.apply(notes, [60, 64])",
      "notes[method](60, 64)",
      "add(60, 64)",
      "[60, 64].forEach(function (note) { this.push(note); }, notes)",
    ].map((fill) => [
      `a list that is filled by ${fill}`,
      'const notes = [], add = notes.push.bind(notes), method = "push"; let filled = false;',
      `if (!filled) ${fill}; filled = true;`,
      '"sum", notes[0] + notes[1]',
      ["sum", "total"],
      /notes changes as it plays/,
      "total 124",
    ]),
    [
      "an iterator",
      "const notes = [60, 64].values(); let first = 0;",
      "if (first === 0) [first] = notes;",
      '"first", first',
      ['"first"', '"lowest"'],
      /notes changes as it plays/,
      "lowest 60",
    ],
    [
      "an oscillator's bound method",
      "const osc = new Oscillator(); const tune = osc.setFrequency.bind(osc); let tuned = false;",
      "if (!tuned) tune(500); tuned = true;",
      '"hz", osc.getFrequency()',
      ["hz", "pitch"],
      /the Oscillator in osc changes/,
      "pitch 500",
    ],
    [
      "a position that becomes an index",
      "const table = new Float32Array(1000).fill(0.25); let at = 0, out = 0;",
      "at = (at + 0.7311) % 1000; const i = Math.floor(at); out = table[i];",
      "out",
      ["0.7311) % 1000; const i = Math.floor(at)", "1) % 1000; const i = at"],
      /bears on at/,
      "0.25",
    ],
    [
      "two phases that come into unison",
      "let left = 0, right = 0;",
      "left = (left + 0.01) % 1; right = (right + 0.010013) % 1;",
      "left === right",
      ["0.010013", "0.01"],
      /bears on right/,
      "true",
    ],
    [
      "an oscillator that is tuned once",
      "const osc = new Oscillator(); let last = -1;",
      `${CHANGED} osc.setFrequency(1000 * knob); } audioWrite(c, 0, 0, 0.2 * osc.process());`,
      "osc.getFrequency()",
      ["0.2", "0.3"],
      /the Oscillator in osc changes/,
      "500",
    ],
    [
      "a cached value",
      "let last = -1, hz = 0;",
      `${CHANGED} hz = 100 + 1000 * knob; }`,
      "hz",
      ["1000", "4000"],
      /the edit bears on hz/,
      "2100",
    ],
    [
      "a delay line that gets shorter",
      "const line = new Float32Array(44100); let head = 0;",
      "line[head] = 0.25; if (++head === line.length) head = 0;",
      "head < 100, line[head]",
      ["44100", "100"],
      /line now starts with another value or size/,
      "true 0.25",
    ],
    [
      "a filter that has blown up",
      "let y = 0;",
      "y = Math.random() / 0 + 0.5 * y;",
      "y < 2",
      ["/ 0", "/ 2"],
      /y had blown up/,
      "true",
    ],
    [
      "an output that is set once",
      "let last = -1;",
      `${CHANGED} analogWrite(c, 0, 0, 0.75); }`,
      "c.analogOut[0]",
      ["0.75", "0.25"],
      /an output that is set only now and then/,
      "0.25",
    ],
    [
      "a timer",
      "let ticks = 0; setTimeout(() => ticks++, 1);",
      "",
      "ticks * 2",
      ["* 2", "* 3"],
      /timers, promises and listeners/,
      "3",
    ],
    [
      "a phase that a mistake had sent out of its range",
      "let phase = 0;",
      "phase += 440.1; if (phase >= 1) phase -= 1;",
      "phase < 1",
      ["440.1", "440.1 / 44100"],
      /phase, which is outside its usual range/,
      "true",
    ],
    [
      "a fade",
      "let gain = 1;",
      "gain += 0.00001; if (gain < 0) gain = 0;",
      "gain < 1",
      ["+=", "-="],
      /the edit bears on gain/,
      "true",
    ],
    [
      "a loop that no longer dies away",
      "const loop = new Float32Array(7); let at = 0;",
      "loop[at] = 0.5 * loop[at] + 0.1 * Math.random(); at = (at + 1) % 7;",
      "loop[0]",
      ["0.5 * loop[at] + 0.1", "1 * loop[at] + 0"],
      /the edit bears on loop/,
      "0",
    ],
    [
      "a task's own count",
      "Bela_runAuxiliaryTask(() => { for (let read = 0; !Bela_stopRequested(); usleep(1000)) read = age; });",
      "",
      "1",
      ["1000", "2000"],
      /what a task remembers/,
      "1",
    ],
    [
      "a starting time",
      "const began = Date.now();",
      "",
      "began > 1",
      ["> 1", "> 2"],
      /it reads the clock as it starts/,
      "true",
    ],
    [
      "a task's work",
      "let loaded = 0; Bela_runAuxiliaryTask(() => { loaded += 1; });",
      "",
      "loaded * 2 < 4",
      ["* 2", "* 3"],
      /a task changes loaded/,
      "true",
    ],
  ])(
    "starts afresh rather than mix with %s",
    { tags: ["long"] },
    async (_, top, block, shows, edit, reason, expected) => {
      const { said, shown } = await swap(top, block, shows, edit);
      expect(said).toMatch(/^It starts afresh, because /);
      expect(said).toMatch(reason);
      expect(shown).toBe(`anew ${expected}`);
    },
  );

  it("warns a fresh build that waits for a frame which has passed", { tags: ["long"] }, async () => {
    const { stderr } = await swap("let gain = 0;", "if (c.audioFramesElapsed === 0) gain = 0.5;", "gain", [
      "0.5",
      "0.7",
    ]);
    expect(stderr).toMatch(/render\.ts:5:11: warning: .*will not see frame 0\. Do this in setup/);
  });
});

describe("keep", () => {
  const top = `class Note { constructor(public pitch: number) {} get name() { return "n" + this.pitch; } }
    const tracks = [{ level: 0 }, { level: 0 }], lfo = new Oscillator(), other = { blocks: 0 };
    const song = keep("song", { notes: [], take: new Int16Array(4), extra: null, current: tracks[0], tracks, names: new Map(), title: "", lfo, size: 1 });`;
  const block = `other.blocks++;
    if (c.audioFramesElapsed === 16) {
      song.notes.push(new Note(60), new Note(64)); song.take[2] = 7; song.extra = Float32Array.of(0.5); song.current = tracks[1];
      song.current.level = 0.25; song.names.set("é", song.notes[1]); song.title = "Étude"; lfo.setFrequency(3);
    }`;
  const shows = `[song.notes.map((note) => note.name), song.take[2], song.extra, song.current === tracks[1], tracks[1].level,
    song.names.get("é") === song.notes[1], song.title, lfo.getFrequency()].join(" ")`;

  it("carries an object whole, with what was added to it, while the rest starts afresh", async () => {
    const { said, shown } = await swap(top, block, shows, ["size: 1", "size: 2"]);
    expect(said).toMatch(/^Kept: song\. Otherwise it starts afresh, because other changes /);
    expect(shown).toBe("anew n60,n64 7 0.5 true 0.25 true Étude 3");
  });

  it("has its contents in place before a task can look", async () => {
    const top =
      'const take = keep("take", new Int32Array(1)); let seen = -1; Bela_runAuxiliaryTask(() => { seen = take[0]; });';
    const { shown } = await swap(top, "if (c.audioFramesElapsed === 8192) take[0] = 5;", "Math.abs(seen)", [
      "-1",
      "-2",
    ]);
    expect(shown).toBe("anew 5");
  });

  it("warns where the kept object is replaced", { tags: ["long"] }, async () => {
    const { stderr } = await tryRender({
      "render.ts": `${IMPORTS}\nlet a = keep("a", {});\nexport function render() { a = {}; }`,
    });
    expect(stderr).toMatch(/^render\.ts:3:28: warning: This replaces an object that was given to keep/);
  });

  it.each([
    ["an array's length", ["Int16Array(4)", "Int16Array(5)"]],
    ["a field's name", ["size", "width"]],
    ["the fields of what was added", ["public pitch: number", "public pitch: number, public velocity = 1"]],
  ])("starts afresh when %s has changed", { tags: ["long"] }, async (_, edit) => {
    const { said, shown } = await swap(top, block, shows, edit);
    expect(said).toContain("song was not kept, because its shape has changed.");
    expect(shown).toBe("anew  0  false 0 true  0");
  });

  it.each([
    ['keep("a", 1);', /keep takes a name and an object/],
    ['keep("a", {}); keep("a", {});', /already kept as "a"/],
    ['keep("a", { scope: new Scope() });', /the Scope in it has state that cannot be copied/],
    ['keep("a", new (class Secret { #x = 0; })());', /the Secret in it/],
    ['setTimeout(() => keep("a", {}), 1);', /too late for keep/],
  ])("refuses %s", { tags: ["long"] }, async (line, message) => {
    const { status, stderr } = await tryRender({ "render.ts": `${IMPORTS}\n${line}\nexport function render() {}` });
    expect(stderr).toMatch(/^render\.ts:2:\d+: error: /);
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  });
});
