import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { applyBelaOptions, blockFormat, DEFAULT_SETTINGS } from "../../packages/protocol/src/index.ts";
import { luthier, makeProject, render, start, tryRender, writeFiles } from "../support/luthier.ts";
import { impulse } from "../support/signals.ts";
import { fixture, lines } from "./fixtures.ts";

describe("a C++ sketch with the default main", () => {
  const project = fixture("context");

  it("finds what it would on a Bela, and stops by gShouldStop but not from setup", async () => {
    const { stdout, audio, scope } = await render(project, { args: ["-Y0,2", "-Z", "1"] });
    // Flags: persistent analog outputs 2, underruns 4, offline 8. P8_10 is channel 3.
    expect(lines(stdout).slice(1)).toEqual([
      "context flags=14 expander=20005 char=200 tiny=0 asset=x c=5",
      "last=320 cpu=1",
    ]);
    expect(audio.channels.map((channel) => channel[40])).toEqual([0, 0.5]);
    expect(scope.channels.map((channel) => channel[100])).toEqual([100, 2, 0]);
    expect(readdirSync(project).sort()).toEqual(["asset.txt", "lib", "render.cpp"]);
  });

  it.each([
    "",
    "-p8 -C 5 -B 20 -H0,-6 -I 10 -D-3 -A 0 -M0 --pga-gain-left=10 --disable-led --stop-button-pin -1 -v",
    "--period=128 --uniform-sample-rate --mux 4 --sample-rate 48000 --board BelaMini -G0",
    "-C2 -N 0 --digital-channels 3 --disabled-digital-channels 0x3 --disable-cape-button-monitoring",
  ])("lets the options %j override Bela_userSettings, as TypeScript reads them", async (line) => {
    const args = line.split(" ").filter(Boolean);
    const { stdout } = await render(project, { args, seconds: 0.01 });
    const expected = blockFormat(applyBelaOptions({ ...DEFAULT_SETTINGS, periodSize: 32 }, args));
    expect(expected).toMatchObject(JSON.parse(lines(stdout)[0]!));
  });

  it.each([
    [["--fast"], /--fast is not one of Bela's options/],
    [["-p", "9000"], /block size of 9000 is out of range/],
  ])("refuses %j", async (args, message) => {
    expect(await tryRender(project, { args })).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

describe("a C++ project with its own main", () => {
  const project = fixture("own-main");
  const printed = "own-main 64 4 0.25\naudio done\nend\nmain returns\n";

  it("takes its own options beside Bela's, and runs in step with the board", async () => {
    const { stdout, audio } = await render(project, { args: ["--level", "0.25", "-C4"] });
    expect(stdout).toBe(printed);
    // The first block to start after 50 ms.
    expect(audio.channels[0]!.indexOf(0.5)).toBe(Math.ceil(2205 / 64) * 64);
  });

  it("has its SIGINT handler called at a stop", async () => {
    const result = await luthier(["run", project, "--seconds", "0.2", "--", "-l0.25", "-C4"]);
    expect(result).toMatchObject({ status: 0, stdout: printed });
  });

  it("may end before any audio, and its status decides", async () => {
    expect(await tryRender(project, { args: ["--list"] })).toMatchObject({ status: 0, stdout: "nothing to list\n" });
    const wrong = await tryRender(project, { args: ["-p", "many"] });
    expect(wrong).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--period takes N, not "many"[\s\S]*returned 5/),
    });
  });
});

it.each(["gcc", "clang"])("lets a delay that writes one past its arrays echo, built by %s", async (compiler) => {
  const source = `#include <Bela.h>
    float left[44100], right[44100];
    int position;
    bool setup(BelaContext*, void*) { return true; }
    void render(BelaContext* context, void*) {
      for(unsigned n = 0; n < context->audioFrames; n++) {
        if(++position > 44100) position = 0;
        left[position] = right[position] = 0.125f + audioRead(context, n, 0);
        audioWrite(context, n, 0, left[(position + 22050) % 44100]);
        audioWrite(context, n, 1, right[(position + 22050) % 44100]);
      }
    }`;
  const files = { "render.cpp": source, "settings.json": { CLArgs: { make: `COMPILER=${compiler}` } } };
  // The overrun is the point, and a sanitizer would rightly stop it.
  const env = { LUTHIER_SANITIZE: "" };
  const { audio } = await render(files, { seconds: 2, audioIn: [impulse(88200, 50000, 0.5)], env });
  expect(audio.channels.map((channel) => channel.indexOf(0.625))).toEqual([72050, 72050]);
});

it("swaps C++ builds that share nothing, and unloads each", async () => {
  const version = (name: string) => `#include <Bela.h>
    inline int& loads() { static int count; return count; }
    struct Global { ~Global() { puts("gone ${name}"); } } global;
    bool setup(BelaContext*, void*) {
      Bela_runAuxiliaryTask([](void*) { while(!Bela_stopRequested()) sleep(100); });
      return printf("${name} %d pid %d\\n", ++loads(), getpid());
    }
    void render(BelaContext*, void*) {}`;
  const project = makeProject({ "render.cpp": version("A") });
  const run = start(["run", project, "--watch"]);
  try {
    await run.waitFor("A 1 pid");
    for (const [index, name] of ["B", "A", "B"].entries()) {
      writeFiles(project, { "render.cpp": version(name) });
      await run.waitFor("Swapped in", index + 1);
    }
    // The last of them stands by until its successor's probation is over.
    await run.waitFor("gone", 3);
    const pids = new Set(run.printed.stdout.match(/(?<=[AB] 1 pid )\d+/g));
    expect(run.printed.stdout.match(/[AB] \d/g)).toEqual(["A 1", "B 1", "A 1", "B 1"]);
    expect(pids.size).toBe(1);
    const loaded = () => new Set(readFileSync(`/proc/${[...pids][0]}/maps`, "utf8").match(/tmp-\S+\.so/g)).size;
    await expect.poll(loaded, { timeout: 60_000 }).toBe(1);
  } finally {
    run.child.kill("SIGINT");
  }
  expect((await run.done).stderr).not.toMatch(/warning: The task|error/);
});

it("gives C++ math_neon, NEON intrinsics, the old oscillator bank, stats.hpp and MiscUtilities", async () => {
  expect(lines((await render(fixture("utilities"))).stdout)).toEqual([
    "scalars 0.5 1024 0.25 0.25 2",
    "matmul 23 34 31 46",
    "cross -4 8 -4",
    "normalize 0.6 0.8",
    "neon 6 13 22 33",
    "bank 12 16 10 22",
    "average 3 4.5 7 14",
    "split [a][][b]",
    "dense [a][b,c]",
    "config [16][a=b][]",
  ]);
});
