import { readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { cacheDir } from "../../agent/src/paths.ts";
import { buildNative, editorFlags } from "../../packages/compiler/src/native/index.ts";
import { probeToolchains } from "../../packages/compiler/src/toolchains.ts";
import { formatDiagnostic } from "../../packages/protocol/src/index.ts";
import { type Files, makeProject, ROOT, tempDir, writeFiles } from "../support/luthier.ts";
import { sketch } from "./fixtures.ts";

async function build(project: string | Files, options: Partial<Parameters<typeof buildNative>[0]> = {}) {
  const steps: string[] = [];
  const { artefact, diagnostics } = await buildNative({
    projectDir: typeof project === "string" ? project : makeProject(project),
    cacheDir: cacheDir(),
    installDir: ROOT,
    makeParameters: [],
    onProgress: (step) => steps.push(step),
    ...options,
  });
  return { path: artefact?.path, steps, said: diagnostics.map(formatDiagnostic).join("\n") };
}

describe.each(["gcc", "clang"])("diagnostics from %s", (compiler) => {
  const said = async (files: Files, ...more: string[]) =>
    (await build(files, { makeParameters: [`COMPILER=${compiler}`, ...more] })).said;

  it("give file, line and column, in a header too, and warnings again from the cache", async () => {
    expect(
      await said({ "render.cpp": sketch("", '#include "my dir/a.h"'), "my dir/a.h": "\n\tint a = nope;" }),
    ).toMatch(/^my dir\/a\.h:2:10: error: .*'nope'/);
    const warned = { "render.cpp": sketch("int idle") };
    for (const text of [await said(warned), await said(warned)])
      expect(text).toMatch(/^render\.cpp:3:\d+: warning: unused variable 'idle'/);
  });

  it("put an error inside a template at the sketch's line", async () => {
    const source = sketch("struct S {} s[2]; std::sort(s, s + 2)", "#include <algorithm>");
    expect(await said({ "render.cpp": source })).toMatch(/^render\.cpp:3:\d+: error: /);
  });

  it("make the linker's complaints readable", async () => {
    const text = await said({
      "render.cpp": sketch("absent(twice)", "void absent(int);\nint twice = 1;"),
      "copy.cpp": "\nint twice = 2;",
    });
    expect(text).toMatch(/render\.cpp:3:1: error: 'twice' is defined more than once, here and at copy\.cpp:2/);
    expect(await said({ "render.cpp": sketch("absent(1)", "void absent(int);") })).toMatch(
      /^render\.cpp:3:1: error: 'absent\(int\)' is used but never defined/,
    );
    expect(
      await said({ "render.cpp": sketch().replace("render(BelaContext*, void*)", "render(BelaContext*)") }),
    ).toMatch(/^render\.cpp:4:1: error: .*no render\(\)/);
    expect(await said({ "render.cpp": sketch() }, "LDLIBS=-lnosuch")).toMatch(/-lnosuch is not installed/);
  });

  it("refuse inline ARM assembly with the reason", async () => {
    expect(await said({ "render.cpp": sketch('asm volatile("vmov.f32 s0, s1")') })).toMatch(
      /^render\.cpp:\d+:\d+: error: 32-bit ARM assembly cannot run/,
    );
  });
});

it.each([
  [{ "pwm.p": "" }, /^pwm\.p:1:1: error: PRU code runs only on/],
  [{ "pru.cpp": "#include <prussdrv.h>" }, /^pru\.cpp:1:\d+: error: prussdrv\.h was not found\. PRU code/],
  [{ "a.cpp": '#include "Voice.h"', "src/voice.h": "" }, /The project has "src\/voice\.h"/],
])("explains what cannot be built: %j", async (files, reason) => {
  expect(await build({ "render.cpp": sketch(), ...files })).toMatchObject({
    path: undefined,
    said: expect.stringMatching(reason),
  });
});

describe("the build cache", () => {
  const own = { cacheDir: tempDir() };
  const files = {
    "render.cpp": sketch('printf("%d", LEVEL)', '#include "level.h"'),
    "level.h": "#define LEVEL 1",
    "other.c": "int other;",
  };

  it("is shared by builds that run at once, and by copies of a project", async () => {
    const [first, second] = await Promise.all([build(files, own), build(files, own)]);
    expect(first.path).toBeDefined();
    expect(second.path).toBe(first.path);
    expect(await build(files, own)).toEqual({ path: first.path, steps: [], said: "" });
  });

  it("goes by content and never by time, and compiles only what changed", async () => {
    const project = makeProject(files);
    const before = await build(project, own);
    const { atime, mtime } = statSync(join(project, "level.h"));
    writeFiles(project, { "level.h": "#define LEVEL 2" });
    utimesSync(join(project, "level.h"), atime, mtime);
    const after = await build(project, own);
    expect(after.steps).toEqual(["Compiling render.cpp"]);
    expect(after.path).not.toBe(before.path);
    writeFiles(project, { "Utilities.h": "#error this one hides the SDK's" });
    expect((await build(project, own)).said).toContain("hides the SDK's");
  });

  it("precompiles a watched sketch's includes, and gets over any damaged file", async () => {
    const { path } = await build(files, { ...own, watching: true });
    const folder = dirname(path!);
    const named = (pattern: RegExp) => readdirSync(folder).filter((name) => pattern.test(name));
    await expect.poll(() => named(/\.h\.gch$/), { timeout: 120_000 }).toHaveLength(1);
    const edited = (level: number) => ({ ...files, "level.h": `#define LEVEL ${level}` });
    expect(await build(edited(3), own)).toMatchObject({ path: expect.any(String), said: "" });
    for (const name of named(/\.(?:gch|so|sketch\.o)$/)) writeFileSync(join(folder, name), "damaged");
    expect(await build(edited(3), own)).toMatchObject({ path: expect.any(String), said: "" });
    for (const name of named(/\.json$/)) writeFileSync(join(folder, name), '{"output":');
    expect((await build(files, own)).path).toBe(path);
    expect(statSync(path!).size).toBeGreaterThan(10_000);
  });

  it("rejects when aborted", async () => {
    const controller = new AbortController();
    const building = build(
      { "render.cpp": sketch("", "#include <regex>") },
      { ...own, signal: controller.signal, onProgress: () => setImmediate(() => controller.abort()) },
    );
    await expect(building).rejects.toMatchObject({ name: "AbortError" });
  });
});

it("gives clangd absolute paths, and doctor the state of the toolchain", async () => {
  const flags = editorFlags({ projectDir: "/p", installDir: "/i", makeParameters: ["CPPFLAGS=-I src -DX"] }, "c++");
  expect(flags).toEqual(expect.arrayContaining(["-I/p", "-I/p/src", "-I/i/packages/bela-sdk/include", "-DX"]));
  expect(await probeToolchains({ installDir: ROOT, cacheDir: cacheDir() })).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ debian: "g++", found: true }),
      expect.objectContaining({ debian: "libsimde-dev", found: true }),
    ]),
  );
});
