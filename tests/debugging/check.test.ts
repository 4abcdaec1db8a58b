import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { lines } from "../native/fixtures.ts";
import { luthier, makeProject, ROOT, render, tryRender } from "../support/luthier.ts";

const CHECK = { flags: ["--check"] };
const placed = (stderr: string, severity = "warning") =>
  lines(stderr).flatMap((text) => {
    const [, file, line, message] = new RegExp(`^(.+):(\\d+):\\d+: ${severity}: (.*)$`).exec(text) ?? [];
    return file ? [{ file, line: Number(line), message }] : [];
  });

describe("check mode", () => {
  it.each([
    ["careless-cpp", "render.cpp"],
    ["careless-ts", "render.ts"],
  ])("names each mistake of %s once, at its line, and plays on", async (name, file) => {
    const project = join(ROOT, "tests/debugging/fixtures", name);
    const expected = lines(readFileSync(join(project, file), "utf8")).flatMap((text, index) => {
      const comment = /; \/\/ (.*)$/.exec(text)?.[1];
      return comment ? [{ file, line: index + 1, message: expect.stringMatching(comment) }] : [];
    });
    const { status, stdout, stderr, audio } = await tryRender(project, { ...CHECK, seconds: 0.2 });
    expect(placed(stderr).sort((a, b) => a.line - b.line)).toEqual(expected);
    expect(stderr).toContain(`Check mode found ${expected.length} problems.`);
    expect(status).toBe(1);
    expect(stdout).toContain("played on");
    expect(audio.channels[0].at(-1)).toBe(0.25);
  });

  it("names the call that reaches five classes, and its cure", async () => {
    const stages = [1, 2, 3, 4, 5].map(
      (n) => `new (class { y = 0; process(x) { return (this.y += 0.${n} * (x - this.y)); } })()`,
    );
    const { stderr } = await tryRender(
      {
        "render.ts": `import { audioWrite } from "luthier"; const chain = [${stages}];
          export function render(c) { for (let n = 0; n < 16; n++) { let x = Math.random();
            for (const stage of chain) x = stage.process(x);
            audioWrite(c, n, 0, x); } }`,
      },
      { ...CHECK, seconds: 10 },
    );
    const message = expect.stringMatching(/stage\.process\(\), which reaches 5 different classes.*a whole block/);
    expect(placed(stderr)).toEqual([{ file: "render.ts", line: 3, message }]);
  });

  it("says what led to a crash before the crash", async () => {
    const { status, stderr } = await tryRender(
      {
        "render.cpp": `#include <Bela.h>
          float table[4]; int far = 1 << 29;
          bool setup(BelaContext*, void*) { return true; }
          void render(BelaContext*, void*) {
            table[far] = 1;
          }`,
      },
      CHECK,
    );
    expect(stderr).toMatch(/render.cpp:5:1: warning: Out-of-bounds .* 536870912 .*render.cpp:5:1: error: .*crashed/s);
    expect(status).toBe(1);
  });

  it("raises no alarm over a careful TypeScript sketch, whose sound it leaves alone", async () => {
    const writes = Array.from({ length: 24 }, (_, n) => `analogWriteOnce(c, n / 2, ${n % 8}, level / ${n + 1});`);
    const project = makeProject({
      "render.ts": `import { analogWriteOnce, audioWrite, Scope } from "luthier";
        const scope = new Scope();
        const voices = [1, 2, 3].map((n) => ({ phase: 0.5, step: 0.01 * n }));
        export function setup(c) { scope.setup(1, c.audioSampleRate); }
        export function render(c) {
          for (let n = 0; n < c.audioFrames; n++) {
            let level = 0;
            for (const voice of voices) level += Math.sin((voice.phase += voice.step)) / 3;
            // New code makes V8 start again, long after the first warm-up.
            if (c.audioFramesElapsed > 4 * c.audioSampleRate) level = Math.tanh(level);
            audioWrite(c, n, 0, level);
            c.audioOut[2 * n + 1] = -level;
            ${writes.join("\n")}
            scope.log(level);
          }
        }`,
    });
    const checked = await render(project, { ...CHECK, seconds: 10 });
    expect(checked.stderr).toBe("Check mode found no problems.\n");
    const plain = await render(project, { seconds: 10 });
    expect(readFileSync(checked.paths.audio).equals(readFileSync(plain.paths.audio))).toBe(true);
  });

  it("measures allocation that no expression shows, and follows a NaN into the buffer", async () => {
    const { status, stderr } = await tryRender(
      {
        "render.ts": `let later;
          export function render(c) {
            const out = c.audioOut;
            later = () => c.audioFrames;
            out[0] = Math.sqrt(-1);
          }`,
      },
      { ...CHECK, seconds: 5 },
    );
    expect(placed(stderr)).toEqual([
      { file: "render.ts", line: 5, message: expect.stringContaining("first NaN") },
      { file: "render.ts", line: 2, message: expect.stringMatching(/allocates about \d+ bytes in every block/) },
    ]);
    expect(status).toBe(1);
  });
});

describe("a render that never returns", () => {
  it.concurrent.each([
    [
      "render.ts",
      `let go = true;
      function spin() {
        while (go) {}
      }
      export function render() { spin(); }`,
    ],
    [
      "render.cpp",
      `#include <Bela.h>
      volatile bool go = true; void spin() {
        while(go) {}
      }
      void render(BelaContext*, void*) { spin(); }
      bool setup(BelaContext*, void*) { return true; }`,
    ],
  ])("is ended with the line of its loop in %s", async (file, source) => {
    const { status, stderr } = await luthier(["run", makeProject({ [file]: source })]);
    expect(placed(stderr, "error")).toEqual([{ file, line: 3, message: expect.stringContaining("has not returned") }]);
    expect(placed(stderr, "note").at(-1)).toMatchObject({ file, line: 5 });
    expect(status).toBe(1);
  });
});
