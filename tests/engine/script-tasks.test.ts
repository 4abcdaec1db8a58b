/** @module-tag long */
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { luthier, makeProject, render, tryRender } from "../support/luthier.ts";

const IMPORTS = `import { audioWrite, Bela_cpuMonitoringGet, Bela_cpuMonitoringInit, Bela_createAuxiliaryTask, Bela_requestStop,
  Bela_runAuxiliaryTask, Bela_scheduleAuxiliaryTask, Bela_stopRequested, rt_printf, usleep } from "luthier";`;
const sketch = (body: string) => ({ "render.ts": `${IMPORTS}\n${body}` });

describe("TypeScript tasks, offline", () => {
  it("sleep on the board's clock, and repeat byte for byte", async () => {
    const project = makeProject(
      sketch(`
        let ticks = 0;
        let noise = 0;
        function tick() { while (!Bela_stopRequested()) { usleep(10000); ticks++; } }
        export function setup() {
          Bela_runAuxiliaryTask(tick);
          Bela_runAuxiliaryTask(() => { while (!Bela_stopRequested()) { noise = Math.random(); usleep(130); } });
        }
        export function render(c) { for (let n = 0; n < 16; n++) { audioWrite(c, n, 0, ticks / 128); audioWrite(c, n, 1, noise); } }`),
    );
    const [first, second] = await Promise.all([render(project, { seconds: 0.5 }), render(project, { seconds: 0.5 })]);
    // The first block that starts at or after each 10 ms.
    for (const tick of [1, 7, 49])
      expect(first.audio.channels[0]!.indexOf(tick / 128)).toBe(Math.ceil((441 * tick) / 16) * 16);
    expect(new Set(first.audio.channels[1]).size).toBeGreaterThan(1000);
    expect(readFileSync(first.paths.audio).equals(readFileSync(second.paths.audio))).toBe(true);
  });

  it("run by priority, drop a request while busy, and end before cleanup", async () => {
    const { stdout } = await render(
      sketch(`
        const low = Bela_createAuxiliaryTask(say, 10, "low", 1);
        let high = 0, slow = 0, runs = 0;
        function say(who: number) { rt_printf("%d ", who); }
        export function setup() {
          high = Bela_createAuxiliaryTask(say, 80, "high", 2);
          slow = Bela_createAuxiliaryTask(() => { usleep(30000); runs++; }, 0, "slow");
        }
        export function render(c) {
          if (c.audioFramesElapsed === 0) { Bela_scheduleAuxiliaryTask(low); Bela_scheduleAuxiliaryTask(high); }
          Bela_scheduleAuxiliaryTask(slow);
        }
        export function cleanup() { rt_printf("runs %d", runs); }`),
    );
    expect(stdout).toBe("2 1 runs 4");
  });

  it("see what setup left, although they evaluate the module again", async () => {
    const { stdout, stderr } = await render(
      sketch(`
        const table = new Float32Array(2);
        const channels = [new Int32Array(1), new Int32Array(1)];
        let sized: Float32Array;
        let count = 1;
        count++; table[0] += 1;
        rt_printf("once\\n");
        async function work() {
          await new Promise((resolve) => setTimeout(resolve, 1));
          rt_printf("%d %d %d\\n", count, table[0], sized.length); sized[2] = 9; channels[1][0] = 8;
        }
        export function setup(c) { count *= 10; table[0] += 4; sized = new Float32Array(c.audioFrames); }
        export function render(c) { if (c.audioFramesElapsed % 160 === 0 && c.audioFramesElapsed < 800) Bela_runAuxiliaryTask(work); }
        export function cleanup() { rt_printf("%d %d", sized[2], channels[1][0]); }`),
    );
    expect(stderr).toBe("");
    expect(stdout).toBe(`once\n${"20 5 16\n".repeat(5)}9 8`);
  });

  it("do not hold up the board by polling without a sleep", async () => {
    const { stats } = await render(
      sketch(
        "export function setup() { Bela_runAuxiliaryTask(() => { while (!Bela_stopRequested()); }); }\nexport function render() {}",
      ),
    );
    expect(stats.blocks).toBe(276);
  });

  it("get a warning at state that is not shared, and an error at a captured local", async () => {
    const { stderr, status } = await tryRender(
      sketch(`const notes: number[] = [];
        const fixed = [1, 2];
        function work() { rt_printf("%d", notes.length + fixed[0]); }
        export function setup(c) { Bela_runAuxiliaryTask(work);
          Bela_runAuxiliaryTask(() => rt_printf("%d", c.audioFrames)); }
        export function render() { notes.push(fixed[1]); }`),
    );
    expect(stderr).toMatch(/render\.ts:5:43: warning: A task sees its own copy of notes/);
    expect(stderr).toMatch(/render\.ts:7:55: error: .*cannot use the local variable c\./);
    expect(stderr).not.toContain("fixed");
    expect(status).toBe(1);
  });

  it("end the run at the line that threw", async () => {
    const { stderr, status } = await tryRender(
      sketch(
        'export function setup() { Bela_runAuxiliaryTask(() => {\nthrow new Error("no sensor"); }); }\nexport function render() {}',
      ),
    );
    expect(stderr).toBe("render.ts:4:7: error: A task threw Error: no sensor\n");
    expect(status).toBe(1);
  });
});

describe("TypeScript tasks, in real time", () => {
  it("compute while render goes on, and read the audio thread's load", async () => {
    // The task holds its thread until render has run 500 more blocks, which it could not if the task delayed it.
    const project = makeProject(
      sketch(`
        let blocks = 0;
        function hog() {
          const start = blocks;
          while (blocks < start + 500) Math.sin(Date.now());
          rt_printf("%d", Bela_cpuMonitoringGet().percentage > 0);
          Bela_requestStop();
        }
        export function setup() { Bela_cpuMonitoringInit(100); Bela_runAuxiliaryTask(hog, 90); }
        export function render() { blocks++; }`),
    );
    expect(await luthier(["run", project])).toMatchObject({ status: 0, stdout: "1" });
  });
});
