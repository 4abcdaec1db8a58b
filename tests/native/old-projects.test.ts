import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { render, tempDir, tryRender } from "../support/luthier.ts";
import { lines, sketch } from "./fixtures.ts";

/** A PATH on which only these programs are found. */
function onlyTools(...names: string[]) {
  const bin = join(tempDir(), "bin");
  mkdirSync(bin);
  for (const name of names) symlinkSync(`/usr/bin/${name}`, join(bin, name));
  // Some of the old habits are undefined behaviour, which a sanitizer would rightly stop.
  return { PATH: bin, CXX: undefined, LUTHIER_SANITIZE: undefined };
}

/** Each is a file of its own that defines `int NAME()`, which must give 7. */
const HABITS: Record<string, string> = {
  order: `struct S { int a; float b[2]; int c, d; };
    int order() { S s = { .d = 4, /* }, */ .b = {0, 2}, .a = 1, }; return s.a + s.b[1] + s.c + s.d; }`,
  lengths: "int lengths() { volatile int n = 3; float a[n] = {7}; return a[0] + a[2]; }",
  narrowing: "int narrowing() { double d = 7.5; int a[] = {d}; char c[] = {-1}; return a[0] + 255 - c[0]; }",
  pointers: "int pointers() { void* p = (void*)7; return (int)p; }",
  implied:
    '#include <memory>\nint implied() { std::function<int()> f = [] { return fabsf(-4) + strlen("abc"); }; return f(); }',
  sizes: "#include <Bela.h>\n#include <algorithm>\nint sizes() { return std::min(sizeof(char[9]), 7u); }",
  bits: "#include <Bela.h>\nint bits() { return setBit(3, 2) + NUM_DIGITALS - 16; }",
  pins: "#include <Bela.h>\nconst int P8_07 = 7;\nfloat y1;\nint pins() { return P8_07; }",
  stopping: "#include <Bela.h>\nextern int gShouldStop;\nint stopping() { return 7 + gShouldStop; }",
  unreturned: "int seen;\nint note() { seen = 7; }\nint unreturned() { note(); return seen; }",
  xenomai: `#include <Bela.h>
    int xenomai() { RTIME start = rt_timer_read(); rt_task_sleep(7000000); return (rt_timer_read() - start + 500000) / 1000000; }`,
  vectors: `#include <NE10.h>
    int vectors() { float a[] = {1, 2}; ne10_mlac_float_neon(a, a, a, 3, 2); ne10_rsbc_float(a, a, 11, 1); return a[0] * a[1] / 8; }`,
  unused:
    "#include <RtLock.h>\nRtMutex lock;\n#include <I2c_Codec.h>\n#include <PRU.h>\nint unused() { std::lock_guard<RtMutex> held(lock); return 6 + HIGH; }",
  biquads: `#include <libraries/Biquad/Biquad.h>
    int biquads() { Biquad filter; filter.setup(1000, 4000, Biquad::highpass, 5); return filter.getFc() * 4 + filter.getQ() + filter.getType(); }`,
  shorthands: "#include <cmath>\nint shorthands() { uint a = 3; u_int8_t b = 4; return MAXFLOAT > 1e38f ? a + b : 0; }",
  paths: `#include <filesystem>
    namespace fs = std::filesystem;
    int paths() { return fs::path("a/seven.7").filename().string().size(); }`,
  optional: "#include <optional>\nint optional() { return std::optional<int>().value_or(7); }",
  printing: '#include <cstdio>\nint printing() { return 7 + rt_printf("%s", ""); }',
};

function projectOf(habits: Record<string, string>) {
  const names = Object.keys(habits);
  const calls = names.map((name) => `int ${name}(); printf("${name} %d\\n", ${name}())`).join(";");
  const files = Object.fromEntries(names.map((name) => [`habits/${name}.cpp`, habits[name]!]));
  return { files: { ...files, "render.cpp": sketch(calls) }, expected: names.map((name) => `${name} 7`) };
}

describe("what Bela's old toolchain accepted", () => {
  it("builds with g++ alone", async () => {
    const { files, expected } = projectOf(HABITS);
    expect(lines((await render(files, { env: onlyTools("g++", "as", "ld") })).stdout)).toEqual(expected);
  });

  it("builds with the portable toolchain alone", { tags: ["long"] }, async () => {
    // Only g++ takes first values for an array whose length is not a constant.
    const { lengths: _, ...habits } = HABITS;
    const { files, expected } = projectOf(habits);
    expect(lines((await render(files, { env: onlyTools() })).stdout)).toEqual(expected);
  });

  it("warns where abs drops a fraction, and of no other conversion", async () => {
    const setup = `volatile float x = -0.5f; int whole = x, rounded = abs(int(x)) + std::abs(x);
      \tprintf("%g", 1.0 * abs(x * (whole + rounded + 1)))`;
    const { stdout, stderr } = await render({ "render.cpp": sketch(setup, "#include <cmath>") });
    expect(stdout).toBe("0");
    expect(stderr.match(/^.*warning.*$/gm)).toEqual([expect.stringMatching(/^render\.cpp:4:\d+: warning: abs drops/)]);
  });

  it("falls back to clang++ for the rest", async () => {
    const { files, expected } = projectOf({
      arrays: "int arrays() { int a[4] = {[2] = 7}; return a[2]; }",
      nested: "struct S { struct { int x, y; } in; };\nint nested() { S s = {.in.y = 7}; return s.in.y; }",
    });
    expect(lines((await render(files)).stdout)).toEqual(expected);
  });

  it("includes a BeagleRT project of 2015", async () => {
    const { stdout, audio, digital } = await render(
      {
        "main.cpp": `#include "../include/BeagleRT.h"
        int main(int argc, char** argv) {
          BeagleRTInitSettings settings;
          BeagleRT_defaultSettings(&settings);
          BeagleRT_getopt_long(argc, argv, "", 0, &settings);
          if(BeagleRT_initAudio(&settings, 0) || BeagleRT_startAudio()) return 1;
          while(!gShouldStop) usleep(100000);
          BeagleRT_stopAudio();
          BeagleRT_cleanupAudio();
        }`,
        "render.cpp": `#include <BeagleRT.h>
        #include <Utilities.h>
        #include <rtdk.h>
        int turns;
        void count() { turns++; }
        bool setup(BeagleRTContext* context, void*) {
          pinModeFrame(context, 0, P8_08, OUTPUT);
          return BeagleRT_createAuxiliaryTask(count, BEAGLERT_AUDIO_PRIORITY - 5, "count", true);
        }
        void render(BeagleRTContext* context, void*) {
          audioWriteFrame(context, 0, context->audioChannels - 1, 0.5);
          digitalWriteFrame(context, 0, P8_08, context->audioSampleCount >= 32);
        }
        void cleanup(BeagleRTContext*, void*) { rt_printf("%d turns\\n", turns); }`,
      },
      { seconds: 160 / 44100 },
    );
    expect(stdout).toBe("10 turns\n");
    expect(audio.channels[1]![0]).toBe(0.5);
    expect(digital.channels[1]!.indexOf(1)).toBe(32);
  });
});

it("builds a project as people leave it: odd names and encodings, stale output, make parameters", async () => {
  const { stdout } = await render({
    "render.cpp": `\ufeff${sketch('printf("%s %s %s %d %c\\n", wide(), LATIN, QUOTED, deep, getc(fopen("/root/Bela/projects/old-name/build/render.o", "r")))', '#include "é $1 #.h"\n#include <deep.h>\nconst char* wide();')}`,
    "é $1 #.h": Buffer.from('#define LATIN "caf\xe9"\r\n', "latin1"),
    "-звук 音.cpp": Buffer.from('\ufeffconst char* wide() { return "ü"; }', "utf16le"),
    "src/inc/deep.h": "const int deep = 3;",
    "build/render.cpp": "stale",
    "build/render.o": "stale",
    "._render.cpp": "\0\x05\x16\x07",
    "first try/render.cpp": sketch("not compiled"),
    "tools/plot.cpp": "int main() { not compiled }",
    "tools/table.c": "int main(void)\n{ not compiled }",
    "heavy/Heavy.cpp": "not compiled",
    "settings.json": {
      CLArgs: { make: `CPPFLAGS=-I./projects/old-name/src/inc -mfpu=neon '-DQUOTED="$(a) b"'; LDLIBS=-lm -lNE10; AT=` },
    },
  });
  expect(stdout).toBe("ü café $(a) b 3 s\n");
});

it("says what to install when the native toolchain is asked for, and there is no compiler", async () => {
  const { status, stderr } = await tryRender(
    { "render.cpp": sketch() },
    { env: { ...onlyTools(), LUTHIER_TOOLCHAIN: "native" } },
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/No C\+\+ compiler was found.*apt-get install g\+\+/);
});
