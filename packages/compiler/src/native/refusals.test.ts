import { expect, it } from "vitest";
import { parseLinkerOutput } from "./link-errors.ts";
import { foldersOfOtherPrograms } from "./other-programs.ts";
import type { ProjectSources } from "./project-sources.ts";
import { explain } from "./refusals.ts";
import { openSystemToolchain } from "./system-toolchain.ts";

const project: ProjectSources = { folder: "/p", files: [], units: [], leftOut: [], code: new Map() };

it.each([
  ["stk/ADSR.h: No such file or directory", "apt-get install libstk-dev"],
  ["'aubio/aubio.h' file not found", "apt-get install libaubio-dev"],
  ["'RT_TASK' does not name a type", "part of Xenomai"],
  ["use of undeclared identifier 'rt_task_create'", "part of Xenomai"],
])("gives a remedy for %s", async (message, remedy) => {
  const toolchain = await openSystemToolchain({ installDir: process.cwd() });
  expect(explain({ severity: "error", message }, toolchain, project).message).toContain(remedy);
});

it.each([
  ["render.cpp:(.text+0x1): undefined reference to `src_new'", "LDLIBS=-lsamplerate"],
  ["ld: cannot find -lsamplerate: No such file", "libsamplerate0-dev"],
])("gives a remedy for %s", (output, remedy) => {
  expect(parseLinkerOutput(output, project)[0]!.message).toContain(remedy);
});

const RENDER = "void render(BelaContext* context, void*)\n{}";

it.each<[string, Record<string, string>, string[]]>([
  ["a lone nested main", { "src/main.cpp": "int main() {}" }, []],
  ["a library's guarded test", { "main.cpp": "int main() {}", "lib/a.c": "#ifdef TEST\nint main() {}\n#endif" }, []],
  ["a commented render", { "lib/a.cpp": `/*\n${RENDER}\n*/` }, []],
  ["the main that starts audio", { "src/a.cpp": "int main() { Bela_initAudio(); }", "b/b.c": "int main() {}" }, ["b/"]],
])("keeps %s", (_, files, leftOut) => {
  const all: Record<string, string> = { "render.cpp": RENDER, ...files };
  expect(foldersOfOtherPrograms(Object.keys(all), (unit) => all[unit]!)).toEqual(leftOut);
});
