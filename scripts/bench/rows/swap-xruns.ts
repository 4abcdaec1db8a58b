/** Xruns of a clocked ALSA device while a sketch is swapped again and again, beside those of one left alone. */
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { JackServer, loopDevice } from "../../../tests/hardware/jack.ts";
import { makeProject, render, start, tempDir, writeFiles } from "../../../tests/support/luthier.ts";
import { timed } from "../measure.ts";
import type { Benchmark, Row } from "../row.ts";

const RATE = 48000;
const PERIOD = 128;
const LOAD = 0.3;
/** The two arms take turns, so that whatever else the machine does falls on both. */
const ROUNDS = 5;
const SWAPS_PER_ROUND = 20;
const PAUSE_MILLISECONDS = 500;
/** The engine tells of xruns at most once a second. */
const REPORT_MILLISECONDS = 1200;

/** Each version is new to the cache, also to that of an earlier run. */
const salt = Date.now() % 1000;

type Source = (filters: number, version: number) => Record<string, string>;

const SOURCES: Record<string, Source> = {
  TypeScript: (filters, version) => ({
    "render.ts": `
    import { audioRead, audioWrite, type BelaContext } from "luthier";
    const low = new Float64Array(${filters});
    const band = new Float64Array(${filters});
    export function render(context: BelaContext): void {
      for (let frame = 0; frame < context.audioFrames; frame++) {
        const input = 0.1 + 0.001 * audioRead(context, frame, 0);
        let sum = 0;
        for (let i = 0; i < ${filters}; i++) {
          low[i] += 0.1 * band[i];
          band[i] += 0.1 * (input - low[i] - 0.1 * band[i]);
          sum += low[i];
        }
        audioWrite(context, frame, 0, sum / ${filters}.${salt}${version}1);
      }
    }`,
  }),
  "C++": (filters, version) => ({
    "render.cpp": `
    #include <Bela.h>
    double low[${filters}], band[${filters}];
    bool setup(BelaContext*, void*) { return true; }
    void render(BelaContext* context, void*) {
      for (unsigned frame = 0; frame < context->audioFrames; frame++) {
        const double input = 0.1 + 0.001 * audioRead(context, frame, 0);
        double sum = 0;
        for (int i = 0; i < ${filters}; i++) {
          low[i] += 0.1 * band[i];
          band[i] += 0.1 * (input - low[i] - 0.1 * band[i]);
          sum += low[i];
        }
        audioWrite(context, frame, 0, sum / ${filters}.${salt}${version}1);
      }
    }`,
  }),
};

/** How many filters make the load, from the quickest of a few offline renders. */
async function calibrate(source: Source): Promise<number> {
  const trial = 2000;
  const loads: number[] = [];
  for (let round = 0; round < 3; round++) {
    loads.push((await render(source(trial, 0), { seconds: 5, args: ["--sample-rate", `${RATE}`] })).stats.meanLoad);
  }
  return Math.round((trial * LOAD) / Math.min(...loads));
}

type Run = ReturnType<typeof start>;

/** Plays the project on the device, and gives the xruns that came during `act`. */
async function xrunsDuring(jack: JackServer, project: string, act: (run: Run) => Promise<unknown>): Promise<number> {
  const folder = writeFiles(tempDir(), { "profile.json": { audio: { device: "loop", period: PERIOD } } });
  const flags = ["--board", "alsa", "--profile", join(folder, "profile.json"), "--watch"];
  const run = start(["run", project, ...flags, "--", "--sample-rate", `${RATE}`], { env: jack.env });
  const xruns = async (): Promise<number> => {
    await delay(REPORT_MILLISECONDS);
    return Number(run.printed.stderr.match(/(?<=Xrun )\d+/g)?.at(-1) ?? 0);
  };
  try {
    await run.waitFor(`periods of ${PERIOD} frames`);
    await delay(REPORT_MILLISECONDS);
    const before = await xruns();
    await act(run);
    return (await xruns()) - before;
  } finally {
    run.child.kill("SIGINT");
    await run.done;
  }
}

async function measure(jack: JackServer, language: string, source: Source): Promise<Row> {
  const filters = await calibrate(source);
  const xruns = { swapping: 0, alone: 0 };
  let seconds = 0;
  let version = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const project = makeProject(source(filters, 0));
    let took = 0;
    xruns.swapping += await xrunsDuring(jack, project, async (run) => {
      took = await timed(async () => {
        for (let swap = 1; swap <= SWAPS_PER_ROUND; swap++) {
          writeFiles(project, source(filters, ++version));
          await run.waitFor("Swapped in", swap);
          await delay(PAUSE_MILLISECONDS);
        }
      });
    });
    xruns.alone += await xrunsDuring(jack, project, () => delay(1000 * took));
    seconds += took;
  }
  return {
    work: `Xruns in ${version} swaps, ${language} at ${100 * LOAD}% load, periods of ${PERIOD} frames`,
    against: "the same time without swaps",
    value: xruns.swapping - xruns.alone,
    unit: " more",
    target: { atMost: 0 },
    detail: `${xruns.swapping} and ${xruns.alone}, in ${Math.round(seconds)} s each`,
  };
}

async function run(): Promise<Row[]> {
  const jack = new JackServer(loopDevice("loop", 2), PERIOD);
  await jack.start(RATE);
  try {
    const rows: Row[] = [];
    for (const [language, source] of Object.entries(SOURCES)) rows.push(await measure(jack, language, source));
    return rows;
  } finally {
    await jack.dispose();
  }
}

export const benchmark: Benchmark = { name: "swap-xruns", run };
