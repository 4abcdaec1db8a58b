import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { makeProject, render, start, tempDir, writeFiles } from "../../../tests/support/luthier.ts";
import { median, megabytesOf, milliseconds, processTree, run, SKETCH_FLAGS, timed } from "../measure.ts";
import type { Benchmark, Row } from "../row.ts";

/** Each version is new to the cache, also to that of an earlier run. */
const salt = Date.now();

const SOURCES = {
  "render.ts": (version: number) => `
    import { audioWrite, type BelaContext } from "luthier";
    let phase = 0;
    export function render(context: BelaContext): void {
      for (let frame = 0; frame < context.audioFrames; frame++) {
        phase += ${(salt % 1000) + version} / context.audioSampleRate;
        audioWrite(context, frame, 0, Math.sin(phase));
      }
    }`,
  "render.cpp": (version: number) => `
    #include <Bela.h>
    #include <libraries/Scope/Scope.h>
    #include <cmath>
    #include <string>
    #include <vector>
    Scope scope;
    std::string name = "${salt} ${version}";
    std::vector<float> phases(2);
    bool setup(BelaContext* context, void*) { scope.setup(1, context->audioSampleRate); return true; }
    void render(BelaContext* context, void*) {
      for (unsigned frame = 0; frame < context->audioFrames; frame++) {
        phases[0] += 0.01f;
        audioWrite(context, frame, 0, sinf(phases[0]));
        scope.log(phases[0]);
      }
    }
    void cleanup(BelaContext*, void*) {}`,
};

interface Session {
  project: string;
  pid: number;
  /** Saves a new version, and gives the time until it has the board. */
  swap(): Promise<number>;
}

export async function watching<Result>(
  file: keyof typeof SOURCES,
  use: (session: Session) => Promise<Result>,
): Promise<Result> {
  let version = 0;
  const project = makeProject({ [file]: SOURCES[file](version) });
  // So that the run starts at once, whatever the cache held.
  await render(project);
  const { child, printed, done } = start(["run", project, "--watch"]);
  const swap = (): Promise<number> =>
    timed(async () => {
      const before = printed.stderr.length;
      writeFiles(project, { [file]: SOURCES[file](++version) });
      const signal = AbortSignal.timeout(120_000);
      while (!printed.stderr.includes("Swapped in", before)) await once(child.stderr, "data", { signal });
    });
  try {
    await delay(2000);
    await swap();
    await delay(3000);
    return await use({ project, pid: child.pid!, swap });
  } finally {
    child.kill("SIGINT");
    await done;
  }
}

async function saveToSound(
  session: Session,
  work: string,
  against: string,
  peer: () => Promise<unknown>,
  atMost: number,
): Promise<Row> {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let round = 0; round < 9; round++) {
    ours.push(await session.swap());
    await delay(400);
    theirs.push(await timed(peer));
  }
  const detail = `${milliseconds(median(ours))} and ${milliseconds(median(theirs))}`;
  return { work, against, value: median(ours) / median(theirs), unit: "×", target: { atMost }, detail };
}

async function afterManySwaps({ pid, swap }: Session, language: string): Promise<Row> {
  const census = async (): Promise<{ megabytes: number; text: string }> => {
    await delay(1000);
    const pids = processTree(pid);
    const count = (what: string): number => pids.flatMap((each) => readdirSync(`/proc/${each}/${what}`)).length;
    const megabytes = megabytesOf(pids);
    return { megabytes, text: `${Math.round(megabytes)} MB, ${count("task")} threads, ${count("fd")} descriptors` };
  };
  const before = await census();
  for (let count = 0; count < 200; count++) await swap();
  const after = await census();
  return {
    work: `Memory after 200 swaps, ${language}`,
    against: "before them",
    value: after.megabytes / before.megabytes,
    unit: "×",
    target: { atMost: 1.25 },
    detail: `${after.text}; before, ${before.text}`,
  };
}

export const benchmark: Benchmark = {
  name: "swap",
  run: async () => [
    ...(await watching("render.ts", async (session) => [
      await saveToSound(
        session,
        "Save to new sound, TypeScript",
        "the time of `node -e 0`",
        () => run(process.execPath, ["-e", "0"]),
        3,
      ),
      await afterManySwaps(session, "TypeScript"),
    ])),
    ...(await watching("render.cpp", async (session) => {
      const includes = SKETCH_FLAGS.filter((flag) => flag.startsWith("-I"));
      const compile = (): Promise<unknown> =>
        run("g++", ["-O3", "-c", ...includes, join(session.project, "render.cpp"), "-o", join(tempDir(), "render.o")]);
      return [
        await saveToSound(session, "Save to new sound, C++", "the time of `g++ -O3 -c`", compile, 1),
        await afterManySwaps(session, "C++"),
      ];
    })),
  ],
};
