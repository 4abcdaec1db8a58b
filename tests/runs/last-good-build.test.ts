import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { PROBATION_SECONDS } from "../../packages/protocol/src/engine-link.ts";
import { patch } from "../pd/patch.ts";
import { tempDir, writeFiles } from "../support/luthier.ts";
import { readWav } from "../support/wav.ts";
import { BACK, DIE, native, script } from "./sketches.ts";
import { watching } from "./watching.ts";

/** A sanitizer would end the run before a crash. */
const PLAIN = { env: { LUTHIER_SANITIZE: undefined } };
const PERIOD_32 = { "settings.json": { CLArgs: { "-p": "32" } } };
/** A build that holds a port cannot be swapped. */
const HOLDS_PORT = {
  top: 'import { UdpServer } from "luthier"; const server = new UdpServer();',
  setup: "server.setup(0);",
};

/** The values that a channel holds, in turn. */
const levelsOf = (samples: Float32Array) => [...samples].filter((sample, at) => sample !== samples[at - 1]);

describe("a new build that takes its engine down", () => {
  it("gives way to the last good one, with the crash at its line, in setup, at once or later", async () => {
    const run = watching(native(0.25), [], PLAIN);
    await run.waitFor("level 0.25");
    const crashes = [
      { setup: "*nowhere = 1;" },
      { render: "*nowhere = 1;" },
      { render: "if(blocks > 900) *nowhere = 1;" },
    ];
    for (const [index, crash] of crashes.entries()) {
      const before = run.printed.stderr.length;
      run.save(native(0.5, crash));
      await run.waitFor(BACK, index + 1);
      const line = "setup" in crash ? 4 : 7;
      expect(run.printed.stderr.slice(before)).toMatch(
        new RegExp(`render\\.cpp:${line}:1: error: .*null pointer.*${BACK}`, "s"),
      );
      await run.hearAgain("level 0.25");
    }
    run.save(native(0.75));
    await run.waitFor("level 0.75");
    expect((await run.stop()).status).toBe(0);
  });

  it("is not blamed for a crash of the build before it", { tags: ["long"] }, async () => {
    const run = watching(native(0.25, { render: 'if(!access("now", F_OK)) *nowhere = 1;' }), [], PLAIN);
    await run.waitFor("level 0.25");
    run.save(native(0.5, { setup: 'if(access("now", F_OK)) { fopen("now", "w"); sleep(100); }' }));
    await run.waitFor("level 0.5");
    await run.waitFor(/render\.cpp:7:1: error: .*null pointer/);
    expect((await run.stop()).stderr).not.toContain(BACK);
  });

  it("is not given up for a crash in the cleanup of the build that it replaced", { tags: ["long"] }, async () => {
    const run = watching(native(0.25, { top: "void cleanup(BelaContext*, void*) { *nowhere = 1; }" }), [], PLAIN);
    await run.waitFor("level 0.25");
    run.save(native(0.5));
    await run.waitFor(BACK);
    expect(run.printed.stderr).toMatch(/render\.cpp:11:1: error: .*null pointer/);
    await run.hearAgain("level 0.5", 2);
    expect((await run.stop()).status).toBe(0);
  });

  it("goes further back when the build that returns fails too, and waits for a save when none is left", {
    tags: ["long"],
  }, async () => {
    const diesOn = (file: string) => ({
      top: 'import { existsSync } from "node:fs";',
      render: `if (existsSync("${file}")) ${DIE}`,
    });
    const run = watching(script(0.125, diesOn("first")));
    await run.waitFor("level 0.125");
    run.save(script(0.25, diesOn("second")));
    await run.waitFor("level 0.25");
    run.save(
      script(0.5, { top: 'import { writeFileSync } from "node:fs";', setup: `writeFileSync("second", ""); ${DIE}` }),
    );
    await run.waitFor("error: The engine was killed", 2);
    await run.waitFor(BACK);
    await run.hearAgain("level 0.125");
    run.save({ first: "" });
    await run.waitFor("Waiting for the next save.");
    run.save(script(0.75));
    await run.waitFor("level 0.75");
  });

  it("ends the run instead, once it has passed its probation", { tags: ["long"] }, async () => {
    const run = watching(script(0.25));
    await run.waitFor("level 0.25");
    run.save(
      script(0.5, { render: `if (blocks > ${((PROBATION_SECONDS + 1) * 44100) / 16}) ${DIE}`, top: "let other = [];" }),
    );
    await run.waitFor("Waiting for the next save.");
    expect(run.printed.stderr).toContain("Swapped in the new build. It ");
    expect(run.printed.stderr).not.toContain(BACK);
  });

  it("is replaced even though the cache has been deleted", { tags: ["long"] }, async () => {
    const cache = tempDir();
    const run = watching(script(0.25), [], { env: { LUTHIER_CACHE: cache } });
    await run.waitFor("level 0.25");
    rmSync(cache, { recursive: true });
    run.save(script(0.5, { setup: DIE }));
    await run.waitFor(BACK);
    await run.hearAgain("level 0.25");
    expect((await run.stop()).status).toBe(0);
  });
});

describe("a new build that hangs in setup", () => {
  const hangs = script(0.5, { setup: 'console.log("stuck"); for (;;);' });

  it("is dropped, with the error at its line", async () => {
    const run = watching(script(0.25), [], { env: { LUTHIER_SETUP_SECONDS: "4" } });
    await run.waitFor("level 0.25");
    run.save(hangs);
    await run.waitFor("That build failed");
    expect(run.printed.stderr).toMatch(/render\.ts:4:\d+: error: setup has not returned/);
    await run.hearAgain("level 0.25", 3);
    expect((await run.stop()).status).toBe(0);
  });

  it.each([
    ["beside the old build", script(0.25)],
    ["as the run's first", undefined],
  ])("is superseded by the next save: %s", async (_, first) => {
    const run = watching(first ?? hangs, [], { env: { LUTHIER_SETUP_SECONDS: "1000" } });
    if (first) {
      await run.waitFor("level 0.25");
      run.save(hangs);
    }
    await run.waitFor("stuck");
    run.save(script(0.75));
    await run.hearAgain("level 0.75", 3);
    expect(run.printed.stderr.includes("Restarting")).toBe(!first);
    expect(run.printed.stderr).not.toContain("error");
  });
});

describe("a new build that needs a restart", { tags: ["long"] }, () => {
  it.each([
    ["throws in setup", { setup: 'throw new Error("no luck");' }, /render\.ts:4:\d+: error: .*no luck/],
    ["hangs in setup", { setup: "for (;;);" }, /render\.ts:4:\d+: error: setup has not returned/],
    [
      "throws in render",
      { render: 'if (blocks > 300) throw new Error("no luck");' },
      /render\.ts:7:\d+: error: .*no luck/,
    ],
  ])("gives way to the last good one if it %s", async (_, fault, message) => {
    const run = watching(script(0.25, HOLDS_PORT), [], { env: { LUTHIER_SETUP_SECONDS: "4" } });
    await run.waitFor("level 0.25");
    run.save(script(0.5, fault));
    await run.waitFor(BACK);
    expect(run.printed.stderr).toContain("Restarting instead of swapping");
    expect(run.printed.stderr).toMatch(message);
    await run.hearAgain("level 0.25");
    expect((await run.stop()).status).toBe(0);
  });

  it("takes its settings with it when it fails", async () => {
    const sized = {
      render:
        'if (blocks === 0) rt_printf("blocks of %d\\n", context.audioFrames); if (context.audioFrames > 16) throw 1;',
    };
    const run = watching(script(0.25, sized));
    await run.waitFor("blocks of 16");
    run.save(PERIOD_32);
    await run.waitFor(BACK);
    await run.waitFor("blocks of 16", 2);
    expect(run.printed.stdout.match(/blocks of \d+/g)?.at(-1)).toBe("blocks of 16");
  });
});

describe("a patch that fails", { tags: ["long"] }, () => {
  const says = (word: string) => `loadbang > metro 100 > (${word}) > print`;
  const QUITS = "loadbang > (; pd quit)";

  it("gives way to the earlier main patch, and to the earlier abstraction, whatever is on the disk", {
    tags: ["long"],
  }, async () => {
    const main = patch("voice", says("main-one"));
    const run = watching({
      "_main.pd": main,
      "voice.pd": patch("lib/inner", says("voice-one")),
      "lib/inner.pd": patch(says("inner")),
    });
    await run.waitFor("voice-one");
    run.save({ "_main.pd": patch("voice", says("main-two"), QUITS) });
    await run.waitFor(BACK);
    await run.hearAgain("main-one", 2);
    expect(run.printed.stderr).toContain("The patch told Pd to quit");
    expect(run.printed.stderr).not.toContain("from a copy");

    run.save({ "_main.pd": main, "voice.pd": patch(says("voice-two"), QUITS) });
    await run.waitFor("voice.pd has changed, so the last good patch plays from a copy");
    for (const word of ["main-one", "voice-one", "inner"]) await run.hearAgain(word, 2);
    expect(readFileSync(join(run.project, "voice.pd"), "utf8")).toContain("voice-two");
  });

  it("says why the earlier one cannot come back, when no copy can stand in for an abstraction", async () => {
    const library = writeFiles(tempDir(), { "voice.pd": patch(says("one")) });
    const run = watching({ "_main.pd": patch("voice").replace("\n", `\n#X declare -path ${library};\n`) });
    await run.waitFor("print: one");
    writeFiles(library, { "voice.pd": patch(QUITS) });
    await run.waitFor("Waiting for the next save.");
    expect(run.printed.stderr).toMatch(/told Pd to quit.*cannot come back\. Its abstraction .*voice\.pd has changed/s);
  });
});

describe("a run that has had several engines", { tags: ["long"] }, () => {
  function outputs() {
    const folder = join(tempDir(), "out");
    mkdirSync(folder);
    const [out, analog, midi, stats] = ["a.wav", "analog.wav", "midi.json", "stats.json"].map((name) =>
      join(folder, name),
    );
    return {
      out,
      analog,
      midi,
      stats,
      flags: ["--out", out, "--analog-out", analog, "--midi-out", midi, "--stats", stats],
    };
  }

  it("lasts its --seconds, and its files hold all that was played", { tags: ["long", "realtime"] }, async () => {
    const { out, analog, stats, flags } = outputs();
    const run = watching(script(0.25), ["--seconds", "8", ...flags]);
    await run.waitFor("level 0.25", 5);
    run.save(script(0.5, { render: `if (++own > 1000) ${DIE}`, top: "let own = 0;" }));
    const { status, stderr } = await run.done;
    expect([status, stderr]).toEqual([0, expect.stringContaining(BACK)]);

    const [left] = readWav(out).channels;
    expect([left.length, readWav(analog).channels[0].length]).toEqual([8 * 44100, 8 * 22050]);
    // A fade passes through other values, but holds none.
    const held = left.filter((sample, at) => sample === left[at + 50]);
    expect(levelsOf(held)).toEqual([0.25, 0.5, 0.25]);
    expect(JSON.parse(readFileSync(stats, "utf8"))).toMatchObject({ blocks: (8 * 44100) / 16, swaps: 1 });
    expect(stderr).toMatch(/died as it was writing .*midi\.json, which may lack its last/);
    expect(readdirSync(dirname(out)).sort()).toEqual(["a.wav", "analog.wav", "midi.json", "stats.json"]);
  });

  it("puts what came before a change of rate in a file of its own", async () => {
    const { out, analog, midi, flags } = outputs();
    const notes = {
      top: 'import { Midi } from "luthier"; const midi = new Midi();',
      setup: 'midi.writeTo("hw:1,0,0"); console.log("set up");',
      render: "if (blocks === 0) midi.writeNoteOn(0, 60, 100);",
    };
    const run = watching(script(0.25, notes), flags);
    await run.waitFor("level 0.25", 2);
    run.save({ "settings.json": { CLArgs: { "-C": "4" } } });
    await run.waitFor("Restarting");
    await run.waitFor("set up", 2);
    await run.hearAgain("level 0.25", 3);
    const earlier = analog.replace(".wav", ".1.wav");
    expect((await run.stop()).stderr).toContain(`what came before is in ${earlier}`);
    const [whole, first, second] = [out, earlier, analog].map((path) => readWav(path).channels);
    expect([first.length, second.length]).toEqual([8, 4]);
    // Eight channels run at half the audio rate, and four at all of it.
    expect(whole[0].length).toBe(2 * first[0].length + second[0].length);
    const times = JSON.parse(readFileSync(midi, "utf8")).events.map(({ at }) => at);
    expect(times).toEqual([0, expect.closeTo(first[0].length / 22050, 6)]);
  });
});
