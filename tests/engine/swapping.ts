/** Sketches in both languages, and a run that is edited while it plays. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { type CallOptions, type Files, makeProject, start, tempDir, writeFiles } from "../support/luthier.ts";
import { readWav } from "../support/wav.ts";

/** Each part is one line of its sketch, whose number is in `LINE`. `c` is the context, and `n` the frame. */
export interface Parts {
  top?: string;
  task?: string;
  setup?: string;
  block?: string;
  frame?: string;
  cleanup?: string;
}

export const LINE = { top: 3, task: 4, setup: 5, block: 8, frame: 9 };

/** It prints "NAME plays" every 500 blocks. `blocks` counts them, and `worker` is a task. */
export type Source = (name: string, parts?: Parts) => Files;

export const typescript: Source = (
  name,
  { top = "", task = "", setup = "", block = "", frame = "", cleanup = "" } = {},
) => ({
  "render.ts": `import { analogWrite, audioRead, audioWrite, Bela_createAuxiliaryTask, Bela_scheduleAuxiliaryTask, Bela_stopRequested, digitalWrite, INPUT, OUTPUT, pinMode, rt_printf, usleep } from "luthier";
    let blocks = 0, worker = 0;
    ${top}
    function work() { ${task} }
    export function setup(c) { ${task && `worker = Bela_createAuxiliaryTask(work, 0, "work");`} ${setup} return true; }
    export function render(c) {
      if (++blocks % 500 === 0) rt_printf("${name} plays\\n");
      ${block}
      for (let n = 0; n < c.audioFrames; n++) { ${frame} }
    }
    export function cleanup() { ${cleanup} }`,
});

export const cpp: Source = (name, { top = "", task = "", setup = "", block = "", frame = "", cleanup = "" } = {}) => ({
  "render.cpp": `#include "prelude.h"
    int blocks; AuxiliaryTask worker;
    ${top}
    void work(void*) { ${task} }
    bool setup(BelaContext* c, void*) { ${task && `worker = Bela_createAuxiliaryTask(work, 0, "work");`} ${setup} return true; }
    void render(BelaContext* c, void*) {
      if (++blocks % 500 == 0) rt_printf("${name} plays\\n");
      ${block}
      for (unsigned n = 0; n < c->audioFrames; n++) { ${frame} }
    }
    void cleanup(BelaContext*, void*) { ${cleanup} }`,
  "prelude.h": "#include <Bela.h>\n#include <math.h>\n#include <stdlib.h>\n",
});

export const LANGUAGES = [
  { language: "TypeScript", file: "render.ts", source: typescript, isCpp: false },
  { language: "C++", file: "render.cpp", source: cpp, isCpp: true },
];

/** `luthier run --watch`, with every output written to a file. */
export function watch(files: Files, options: CallOptions & { flags?: string[] } = {}) {
  const project = makeProject(files);
  const out = tempDir();
  const outputs = ["out", "analog-out", "digital-out", "stats"].flatMap((name) => [`--${name}`, join(out, name)]);
  const run = start(["run", project, "--watch", ...outputs, ...(options.flags ?? [])], options);
  onTestFinished(() => void run.child.kill("SIGINT"));
  const count = (text: string | RegExp) => `${run.printed.stdout}\n${run.printed.stderr}`.split(text).length - 1;
  /** Waits for the next time that this is printed. */
  const next = (text: string | RegExp) => run.waitFor(text, count(text) + 1);
  return {
    ...run,
    project,
    count,
    next,
    /** Saves the first of the files, and waits until `answer` is printed again. */
    async save(changed: Files, answer: string | RegExp = "Swapped in") {
      const answered = next(answer);
      writeFiles(project, Object.fromEntries(Object.entries(changed).slice(0, 1)));
      await answered;
    },
    /** The run must have gone on in one engine, and end well. */
    async stop() {
      run.child.kill("SIGINT");
      const { status, stdout, stderr } = await run.done;
      expect(stderr).not.toMatch(/Restarting|cut off/);
      expect(status, stderr).toBe(0);
      const channels = (name: string) => readWav(join(out, name)).channels;
      const stats = JSON.parse(readFileSync(join(out, "stats"), "utf8"));
      return {
        stdout,
        stderr,
        stats,
        audio: channels("out"),
        analog: channels("analog-out"),
        digital: channels("digital-out"),
      };
    },
  };
}
