import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { peak } from "../support/signals.ts";
import { LANGUAGES, LINE, type Parts, watch } from "./swapping.ts";

/** How many threads of a process are computing, or waiting for a core to compute on. */
function busyThreads(pid: number) {
  const states = readdirSync(`/proc/${pid}/task`).map((thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/stat`, "latin1"),
  );
  return states.filter((stat) => /\) R /.test(stat)).length;
}

describe.each(LANGUAGES)("a new build in $language", ({ source, file, isCpp }) => {
  const throws = isCpp ? `throw "broken";` : `throw new Error("broken");`;
  const hangs = isCpp ? "for (volatile int spin = 0;;) spin = 1;" : "for (;;);";
  const atTop = (code: string) => (isCpp ? `struct Early { Early() { ${code} } } early;` : code);
  const at = (line: number, message: string) => new RegExp(`${file}:${line}:.*${message}`);
  /** Long after a build has taken the board, and well within its probation. */
  const later = (code: string) => `if (blocks == 9000) { ${code} }`;
  const level = (value: number) => `audioWrite(c, n, 0, ${value});`;
  const sayPid = isCpp ? `rt_printf("pid %d\\n", getpid());` : `rt_printf("pid %d\\n", process.pid);`;

  async function playing(env = {}) {
    const run = watch(source("A", { setup: sayPid, frame: level(0.5) }), { env });
    await run.waitFor("A plays");
    const pid = Number(/pid (\d+)/.exec(run.printed.stdout)![1]);
    return {
      ...run,
      /** Saves a build that is to fail with this message, after which the first must be playing. */
      async fails(parts: Parts, message: RegExp) {
        // Its own count of blocks, whatever is carried over.
        await run.save(
          source("B", { frame: level(0.25), ...parts, setup: `blocks = 1; ${parts.setup ?? ""}` }),
          message,
        );
        await run.next("A plays");
      },
      rests: () => expect.poll(() => busyThreads(pid), { timeout: 30_000, interval: 37 }).toBe(0),
    };
  }

  it("is dropped unheard if it throws before it has the board", async () => {
    const run = await playing();
    await run.fails({ top: atTop(throws) }, at(LINE.top, "broken"));
    await run.fails({ setup: throws }, at(LINE.setup, "broken"));
    await run.fails({ block: throws }, at(LINE.block, "broken"));
    const { audio, stats } = await run.stop();
    expect(new Set(audio[0])).toEqual(new Set([0.5]));
    expect(stats.swaps).toBe(0);
  });

  it("is dropped unheard if it hangs before it has the board, and leaves no thread spinning", {
    tags: ["long"],
  }, async () => {
    const run = await playing({ LUTHIER_SETUP_SECONDS: "4" });
    await run.fails({ top: atTop(hangs) }, at(LINE.top, "top-level code has not returned for 4 seconds"));
    await run.fails({ setup: hangs }, at(LINE.setup, "setup has not returned for 4 seconds"));
    expect(run.printed.stderr).toMatch(at(LINE.setup, "setup is still running after 3 seconds"));
    await run.fails({ block: hangs }, at(LINE.block, "render has not returned"));
    await run.rests();
    expect(new Set((await run.stop()).audio[0])).toEqual(new Set([0.5]));
  });

  it("is refused, with its load, if it cannot keep up", async () => {
    const run = await playing();
    const work = isCpp
      ? "static volatile double x; for (int i = 0; i < 20000; i++) x = sin(x + i);"
      : "for (let i = 0; i < 20000; i++) c.audioOut[1] = Math.sin(c.audioOut[1] + i);";
    await run.fails({ frame: work }, /cannot keep up: its load is \d{3,}%.*Do less in render/);
    expect(new Set((await run.stop()).audio[0])).toEqual(new Set([0.5]));
  });

  it("gives the board back if it throws or hangs on probation", { tags: ["long"] }, async () => {
    const run = await playing();
    await run.fails({ block: later(throws) }, at(LINE.block, "broken"));
    await run.fails({ task: throws, block: later("Bela_scheduleAuxiliaryTask(worker);") }, at(LINE.task, "broken"));
    if (!isCpp) await run.fails({ block: later(`setTimeout(() => { ${throws} }, 1);`) }, at(LINE.block, "broken"));
    await run.fails({ block: later(isCpp ? "exit(3);" : "process.exit(3);") }, /The sketch called (process.)?exit/);
    await run.fails({ block: later(hangs) }, at(LINE.block, "render has not returned for 0.25 seconds"));
    await run.rests();
    const { audio, stats } = await run.stop();
    const sound = audio[0]!;
    const failures = isCpp ? 4 : 5;
    expect(stats).toMatchObject({ swaps: failures, blocks: sound.length / 16 });
    expect(sound.filter((sample, frame) => sample === 0.25 && sound[frame + 1] !== 0.25).length).toBe(failures);
    expect(sound.at(-1)).toBe(0.5);
    // No step is steeper than a raised cosine of 4 ms from silence to the first build's level.
    expect(peak(sound.subarray(1).map((sample, frame) => sample - sound[frame]!))).toBeLessThan(
      (0.51 * Math.PI) / 2 / 176,
    );
  });
});
