import { afterAll, beforeAll, expect, it } from "vitest";
import { Agent } from "../../e2e/support/agent.ts";
import { ScopeSetup } from "../../packages/protocol/src/files/scope-setup.ts";
import { decodeFrame, FrameKind } from "../../packages/protocol/src/frames.ts";
import { decodeScopeFrame, listChannels, pointAt, viewOf } from "../../packages/scope/src/index.ts";
import { eventually, Page } from "../server/page.ts";
import { render } from "../support/luthier.ts";

const agent = new Agent();
beforeAll(() => agent.start());
afterAll(() => agent.dispose());

/** `ramp` counts blocks up to 100, and the left output is that over 100 for the whole of each block. */
const SKETCHES = {
  ts: (first = "") => ({
    "render.ts": `import { audioWrite } from "luthier";
      import { other } from "./other.ts";
      export const setup = other;
      ${first && "let added = 7;"}
      let ramp = 0, gain = 0.1, twice = 0, muted = false, twin = 1;
      const fixed = 3, table = new Float32Array(2);
      export function render(c) {
        ramp = (c.audioFramesElapsed / c.audioFrames) % 100;
        twice = muted ? NaN : 2 * gain;
        for (let n = 0; n < c.audioFrames; n++) audioWrite(c, n, 0, ramp / 100);
      }`,
    "other.ts": "let twin = 2; export const other = () => twin;",
  }),
  cpp: (first = "") => ({
    "render.cpp": `#include <Bela.h>
      #include <atomic>
      #include <math.h>
      ${first && "int added = 7;"}
      int ramp; static float gain = 0.1f; static double twice; bool muted; static int twin = 1;
      const int fixed = 3; float table[2]; float* pointer;
      namespace synth { enum Mode { A, B } mode = B; volatile int8_t small = -5; }
      std::atomic<uint64_t> big{18446744073709551615u};
      struct Voice { static short count; }; short Voice::count = -300;
      bool setup(BelaContext*, void*) { return true; }
      void render(BelaContext* c, void*) {
        static unsigned calls; calls += twin;
        ramp = c->audioFramesElapsed / c->audioFrames % 100;
        twice = muted ? NAN : 2 * gain;
        for(unsigned n = 0; n < c->audioFrames; n++) audioWrite(c, n, 0, ramp / 100.f);
      }`,
    "other.c": "static int twin = 2; int next(void) { return twin++; }",
  }),
};
const COMMON = { ramp: expect.any(String), gain: "0.1", twice: expect.stringMatching(/^0\.2/), muted: "0" };
const AT_FIRST = {
  ts: { ...COMMON, "render.ts:twin": "1", "other.ts:twin": "2" },
  cpp: {
    ...{ ...COMMON, "render.cpp:twin": "1", "other.c:twin": "2", "synth::mode": "1", "synth::small": "-5" },
    ...{ big: "18446744073709551615", "Voice::count": "-300", "render::calls": expect.any(String) },
  },
};

async function watches(language: string) {
  agent.writeProject(language, SKETCHES[language]());
  const page = await Page.connect(agent.url);
  const send = (type: string, data = {}) => page.socket.send(JSON.stringify({ kind: "command", type, data }));
  const watched = () => {
    const { values } = page.events("watch.values").at(-1);
    return Object.fromEntries(
      page
        .events("watch.variables")
        .at(-1)
        .variables.map(({ name }, i) => [name, values[i]]),
    );
  };
  await page.request("run.start", { project: language });
  await eventually(() => expect(page.state).toMatchObject({ phase: "playing", project: language }));
  send("watch.open");
  await eventually(() => expect(watched()).toEqual(AT_FIRST[language]));

  send("watch.set", { name: "gain", value: 0.75 });
  await eventually(() => expect(watched()).toMatchObject({ gain: "0.75", twice: "1.5" }));
  send("watch.set", { name: "muted", value: 1 });
  await eventually(() => expect(watched().twice).toBe("NaN"));
  send("watch.set", { name: "muted", value: 2 });
  send("watch.set", { name: "fixed", value: 2 });
  await eventually(() => expect(page.console).toMatch(/muted .* Give 0 or 1.*no variable fixed/s));

  // Triggered on the output's fall, the variable must fall at the same moment and then count one for each block.
  const trigger = { mode: "normal", source: "audioOut0", edge: "falling", level: 0.5 };
  const setup = ScopeSetup.parse({ channels: { "watch:ramp": {} }, trigger });
  const channels = listChannels(setup, [{ id: "audioOut0", sampleRate: 44100 }]);
  const expectPlot = async (serial: number) => {
    send("scope.view", {
      ...viewOf(setup, channels, { acquire: "run", shot: 0 }, { width: 500, height: 200 }),
      serial,
    });
    await eventually(() => {
      const frames = page.frames.map(decodeFrame).filter(({ kind }) => kind === FrameKind.SCOPE);
      const picture = decodeScopeFrame(frames.at(-1));
      expect(picture).toMatchObject({ serial, state: "triggered" });
      const trace = picture.traces.find(({ source }) => source === "watch:ramp");
      expect(trace.count).toBeGreaterThan(50);
      const blockAt = (index: number) => Math.round((pointAt(trace, index) * 44100) / 16);
      expect([...trace.values]).toEqual(Array.from(trace.values, (_, index) => (blockAt(index) + 100) % 100));
    });
  };
  await expectPlot(1);
  expect(page.events("scope.catalogue").at(-1).sources).toContainEqual({ id: "watch:ramp", sampleRate: 44100 / 16 });

  const { engine } = page.state;
  agent.writeProject(language, SKETCHES[language]("with one more"));
  await page.request("run.start", { project: language });
  await eventually(() => expect(watched()).toMatchObject({ added: "7", gain: language === "ts" ? "0.75" : "0.1" }));
  await expectPlot(2);
  expect(page.state.engine).toBe(engine);
  await page.request("run.stop");
  page.socket.close();
}

it.each(["ts", "cpp"])("shows, sets and plots the globals of a %s sketch, across a hot swap", watches);

it("does as much for a portable build", { tags: ["long"] }, async () => {
  const env = { LUTHIER_TOOLCHAIN: "portable" };
  // A first build can take longer than a page is waited for.
  await render(SKETCHES.cpp(), { env });
  await agent.kill("SIGTERM");
  await agent.start({ env });
  await watches("cpp");
});
