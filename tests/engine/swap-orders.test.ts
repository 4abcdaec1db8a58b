/**
 * The engine's answers to swaps, in orders and at moments that depend on no agent's choices.
 * @module-tag long
 */
import { renameSync } from "node:fs";
import { basename } from "node:path";
import type { FromEngine } from "@luthier/protocol";
import { describe, expect, it, onTestFinished } from "vitest";
import { EngineProcess } from "../../agent/src/run/engine-process.ts";
import { prepare } from "../../agent/src/run/prepare.ts";
import { type Files, makeProject, writeFiles } from "../support/luthier.ts";
import { LANGUAGES, typescript } from "./swapping.ts";

const PATIENCE = { timeout: 60_000 };

async function build(files: Files) {
  const projectDir = makeProject(files);
  const { ready, diagnostics } = await prepare({ projectDir }, []);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return { sketch: ready!.sketch, wiring: ready!.wiring, projectDir, projectName: basename(projectDir) };
}
type Build = Awaited<ReturnType<typeof build>>;

async function play(first: Build) {
  const engine = new EngineProcess(first.projectDir, { offline: false, stdio: "pipe" });
  onTestFinished(() => engine.kill());
  const heard = { printed: "", messages: [] as FromEngine[] };
  engine.on("output", (_, text) => {
    heard.printed += text;
  });
  engine.on("message", (message) => heard.messages.push(message));
  const plan = {
    ...first,
    board: { kind: "virtual" },
    offline: false,
    swappable: true,
    countCollections: true,
  } as const;
  engine.send({ type: "start", plan });
  /** Waits until this has been printed from now on. */
  const prints = (text: string) => {
    const from = heard.printed.length;
    return expect.poll(() => heard.printed.slice(from), PATIENCE).toContain(text);
  };
  const news = () =>
    heard.messages.flatMap((each) =>
      each.type === "swap" ? [each.outcome.result] : each.type === "reverted" ? [each.type] : [],
    );
  await prints(" plays");
  return {
    heard,
    prints,
    swap: (next: Build) => engine.send({ type: "swap", ...next }),
    answers: (...expected: string[]) => expect.poll(news, PATIENCE).toEqual(expected),
    async stop() {
      await engine.stop();
      const ended = heard.messages.find((each) => each.type === "ended");
      expect(ended?.faults).toEqual([]);
      return ended!.stats;
    },
  };
}

describe.each(LANGUAGES)("swaps in $language", ({ source, isCpp }) => {
  const hangs = isCpp ? "for (volatile int spin = 0;;) spin = 1;" : "for (;;);";
  const throws = isCpp ? `throw "broken";` : `throw new Error("broken");`;
  const cleanup = (name: string) => `rt_printf("${name} cleans up\\n");`;

  it("drops a build that a newer one overtakes, with no answer", { tags: ["long"] }, async () => {
    const [a, inSetup, inRender, c] = await Promise.all([
      build(source("A")),
      build(source("B", { setup: `rt_printf("in setup\\n"); ${hangs}` })),
      build(source("B", { block: `rt_printf("in render\\n"); ${hangs}` })),
      build(source("C")),
    ]);
    const run = await play(a);
    run.swap(inSetup);
    await run.prints("in setup");
    run.swap(inRender);
    await run.prints("in render");
    for (const next of [a, inSetup, a, c]) run.swap(next);
    await run.prints("C plays");
    await run.answers("swapped");
    expect(await run.stop()).toMatchObject({ swaps: 1 });
  });

  // D must have begun its setup in the three seconds before C fails.
  it("falls back on the build before, and loads again one that was following the failed one", {
    tags: ["long", "realtime"],
  }, async () => {
    const [a, b, c, d] = await Promise.all([
      build(source("A", { cleanup: cleanup("A") })),
      build(source("B", { cleanup: cleanup("B") })),
      build(source("C", { setup: "blocks = 1;", block: `if (blocks == 8000) { ${throws} }` })),
      build(source("D", { setup: `rt_printf("D sets up\\n"); usleep(4000000);` })),
    ]);
    const run = await play(a);
    run.swap(b);
    await run.answers("swapped");
    run.swap(c);
    await run.answers("swapped", "swapped");
    run.swap(d);
    await run.answers("swapped", "swapped", "reverted", "swapped");
    await run.stop();
    expect(run.heard.printed.match(/. cleans up/g)).toEqual(["A cleans up", "B cleans up"]);
    expect(run.heard.printed.match(/D sets up/g)).toHaveLength(2);
  });

  it("holds the tasks of a build that stands by, until it comes back or its successor is proved", {
    tags: ["long"],
  }, async () => {
    // The task counts its rounds in silence, and render, which does not run meanwhile, says how far it jumped.
    const counting = source("A", {
      top: isCpp ? "volatile int rounds; int seen;" : "let rounds = 0, seen = 0;",
      task: "while (!Bela_stopRequested()) { rounds = rounds + 1; usleep(10000); }",
      block: `Bela_scheduleAuxiliaryTask(worker); if (rounds != seen) rt_printf("%d more\\n", rounds - seen); seen = rounds;`,
      cleanup: cleanup("A"),
    });
    const [a, b, c] = await Promise.all([
      build(counting),
      build(source("B", { setup: "blocks = 1;", block: `if (blocks == 12000) { ${throws} }` })),
      build(source("C")),
    ]);
    const run = await play(a);
    run.swap(b);
    await run.answers("swapped", "reverted");
    await run.prints("1 more");
    // Unheld, it would have made some 400 rounds.
    expect(Math.max(...run.heard.printed.match(/\d+(?= more)/g)!.map(Number))).toBeLessThan(200);
    run.swap(c);
    await run.prints("A cleans up");
    // Ten seconds are 55 times 500 blocks.
    expect(run.heard.printed.match(/C plays/g)!.length).toBeGreaterThan(25);
    await run.stop();
  });
});

it("starts afresh after a build in another language, and says so", async () => {
  const [a, b] = await Promise.all(LANGUAGES.map(({ source }) => build(source("A"))));
  const run = await play(a!);
  run.swap(b!);
  await run.answers("swapped");
  expect(run.heard.messages.find(({ type }) => type === "swap")).toMatchObject({
    outcome: { carried: { afresh: "the build before it was in another language", kept: [], continued: [] } },
  });
});

it("reads its files from the folder that has replaced the project's", async () => {
  const reading = typescript("A", {
    top: `import { readFileSync } from "node:fs";`,
    setup: `rt_printf("data: %s\\n", readFileSync("data.txt", "utf8"));`,
  });
  const first = await build({ ...reading, "data.txt": "old" });
  const run = await play(first);
  renameSync(first.projectDir, `${first.projectDir}-trash`);
  run.swap(first);
  await run.answers("failed");
  writeFiles(first.projectDir, { ...reading, "data.txt": "new" });
  run.swap(first);
  await run.answers("failed", "swapped");
  await run.stop();
  expect(run.heard.printed.match(/data: \w+/g)).toEqual(["data: old", "data: new"]);
});

it("counts the collections of a build that has failed", async () => {
  // A megabyte in each of 40 blocks, after its first second, is ten times the young heap.
  const litter =
    "if (blocks > 6000 && blocks % 50 === 0) for (let i = 0; i < 100; i++) globalThis.litter = new Array(1250).fill(0.5);";
  const [a, b] = await Promise.all([
    build(typescript("A")),
    build(
      typescript("B", { setup: "blocks = 1;", block: `${litter} if (blocks === 8000) throw new Error("broken");` }),
    ),
  ]);
  const run = await play(a);
  run.swap(b);
  await run.answers("swapped", "reverted");
  expect((await run.stop()).audioThreadCollections).toBeGreaterThanOrEqual(8);
});
