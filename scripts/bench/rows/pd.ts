import { patch } from "../../../tests/pd/patch.ts";
import { makeProject } from "../../../tests/support/luthier.ts";
import { bestOf, milliseconds, renderTime, run, timed } from "../measure.ts";
import type { Benchmark } from "../row.ts";

/** Long enough that our first second, in which V8 compiles, counts for little: the start-up of the peer is subtracted. */
const SECONDS = 200;
export const VOICES = Array.from(
  { length: 100 },
  (_, voice) => `osc~ ${100 + 10 * voice} > lop~ ${1000 + voice} > *~ 0.01 > dac~ 1`,
);

function batch(seconds: number): Promise<number> {
  const cwd = makeProject({
    "_main.pd": patch(...VOICES, "loadbang > (; pd dsp 1)", `loadbang > delay ${1000 * seconds} > (; pd quit)`),
  });
  return timed(() => run("pd", ["-batch", "-noprefs", "-nomidi", "-r", "44100", "_main.pd"], { cwd }));
}

export const benchmark: Benchmark = {
  name: "pd",
  async run() {
    const project = makeProject({ "_main.pd": patch(...VOICES) });
    const [ours, whole, startUp] = await bestOf(
      5,
      () => renderTime(project, SECONDS),
      () => batch(SECONDS),
      () => batch(0),
    );
    const theirs = whole - startUp;
    return [
      {
        work: "Pd patch of 100 oscillators and filters",
        against: "the time of `pd -batch`",
        value: ours / theirs,
        unit: "×",
        target: { atMost: 1.5 },
        detail: `${milliseconds(ours)} and ${milliseconds(theirs)} for ${SECONDS} s`,
      },
    ];
  },
};
