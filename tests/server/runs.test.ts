import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { copyOfExample } from "../../agent/src/server/runs/example-copy.ts";
import { Agent } from "../../e2e/support/agent.ts";
import { decodeFrame, floatsOf } from "../../packages/protocol/src/frames.ts";
import { BACK, native } from "../runs/sketches.ts";
import { luthier, makeProject, tempDir } from "../support/luthier.ts";
import { eventually, Page } from "./page.ts";

const agent = new Agent();
beforeAll(() => agent.start());
afterAll(() => agent.dispose());

/** Holds its left output at `level`, and copies analog input 0 to its right. */
const steady = (level: number) => `import { analogRead, audioWrite, rt_printf } from "luthier";
export function setup() { rt_printf("set to ${level}\\n"); return true; }
export function render(context) {
  for (let frame = 0; frame < context.audioFrames; frame++) {
    audioWrite(context, frame, 0, ${level});
    audioWrite(context, frame, 1, analogRead(context, 0, 0));
  }
}`;

const heardBy = (listener: Page) => [...floatsOf(decodeFrame(listener.frames.at(-1))).subarray(-2)];

it("swaps, survives a bad build, outlives its page, follows a rename, and restarts", async () => {
  const folder = agent.writeProject("drone", { "render.ts": steady(0.25) });
  const first = await Page.connect(agent.url);
  const listener = await Page.connect(agent.url, "socket/audio");
  await first.request("run.start", { project: "drone" });
  await eventually(() => expect(heardBy(listener)).toEqual([0.25, 0]));
  await eventually(() => expect(first.state.phase).toBe("playing"));
  const { engine } = first.state;

  agent.writeProject("drone", { "render.ts": `${steady(0.5)}\nlet = ;` });
  await first.request("run.start", { project: "drone" });
  await eventually(() => expect(first.console).toContain("The last good build plays on."));
  expect(first.state).toMatchObject({
    phase: "playing",
    diagnostics: [{ severity: "error", file: "render.ts", line: 9 }],
  });
  expect(first.frames).toEqual([]);
  first.socket.close();

  const second = await Page.connect(agent.url);
  await eventually(() => expect(second.console).toContain("set to 0.25"));
  agent.writeProject("drone", { "render.ts": steady(0.5) });
  renameSync(folder, join(agent.workspace, "hum"));
  await second.request("run.follow", { from: "drone", to: "hum" });
  const parts = [{ id: "knob", type: "potentiometer", pin: "analogIn0", value: 0.75 }];
  agent.writeProject("hum", { "wiring.json": JSON.stringify({ version: 1, parts }) });
  await eventually(() => expect(heardBy(listener)).toEqual([0.25, 0.75]));
  await second.request("run.start", { project: "hum" });
  await eventually(() => expect(heardBy(listener)).toEqual([0.5, 0.75]));
  expect(second.state).toMatchObject({ phase: "playing", project: "hum", engine, diagnostics: [] });

  await eventually(() => expect(second.state.building).toBe(false));
  await second.request("run.start", { project: "hum", restart: true });
  await eventually(() => expect(second.state.phase).toBe("playing"));
  expect(second.state.engine).not.toBe(engine);
  await second.request("run.stop");
  expect(second.state).toMatchObject({ phase: "stopped", diagnostics: [] });
});

it("lets a new build supersede one that is stuck in setup", { tags: ["long"] }, async () => {
  const page = await Page.connect(agent.url);
  await page.request("console.clear");
  page.messages.length = 0;
  async function run(source: string, printed: string) {
    agent.writeProject("stuck", { "render.ts": source });
    await page.request("run.start", { project: "stuck" });
    await eventually(() => expect(page.console).toContain(printed));
  }
  await run(steady(0.1), "Playing stuck");
  const waitsForEver = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);";
  await run(steady(0.2).replace("return true;", waitsForEver), "setup is still running");
  expect(page.state).toMatchObject({ phase: "playing", building: true });
  const { engine } = page.state;
  await run(steady(0.3), "Swapped in after");
  await eventually(() => expect(page.console).toContain("set to 0.3"));
  expect(page.state).toMatchObject({ phase: "playing", building: false, engine });
  expect(page.console).not.toContain("has not returned");
  await page.request("run.stop");
});

it("brings the last good build back after a crash, marks the line, and swaps when an included file is saved", {
  tags: ["long"],
}, async () => {
  const setup = 'rt_printf("value %d\\n",\n#include "value.txt"\n);';
  agent.writeProject("fragile", { ...native(0.25, { setup }), "value.txt": "1" });
  const [page, listener] = [await Page.connect(agent.url), await Page.connect(agent.url, "socket/audio")];
  await page.request("run.start", { project: "fragile" });
  await eventually(() => expect(page.console).toContain("Playing fragile"));
  agent.writeProject("fragile", { "value.txt": "2" });
  await page.request("run.start", { project: "fragile" });
  await eventually(() =>
    expect(page.console).toMatch(/value 2.*Swapped in after [\d.]+ s\. It starts afresh, because /s),
  );
  const { engine } = page.state;

  agent.writeProject("fragile", native(0.5, { render: "*nowhere = 1;" }));
  await page.request("run.start", { project: "fragile" });
  await eventually(() => expect(page.console).toContain(BACK));
  expect(page.state).toMatchObject({
    phase: "playing",
    building: false,
    diagnostics: [{ severity: "error", file: "render.cpp", line: 7 }],
  });
  expect(page.state.engine).not.toBe(engine);
  listener.frames.length = 0;
  await eventually(() => expect(heardBy(listener)).toEqual([0.25, 0]));
  await page.request("run.stop");
});

it("plays from the new folder, and follows its wiring, after an import has replaced the project", async () => {
  const reads = `import { readFileSync } from "node:fs"; console.log(readFileSync("data.txt", "utf8"));${steady(0.25)}`;
  agent.writeProject("piece", { "render.ts": reads, "data.txt": "data: old" });
  const [page, listener] = [await Page.connect(agent.url), await Page.connect(agent.url, "socket/audio")];
  await page.request("run.start", { project: "piece" });
  await eventually(() => expect(page.console).toContain("Playing piece"));
  const copy = makeProject({ "render.ts": reads, "data.txt": "data: new" }, "piece");
  expect((await luthier(["import", copy, "--replace", "--workspace", agent.workspace])).status).toBe(0);
  const parts = [{ id: "knob", type: "potentiometer", pin: "analogIn0", value: 0.75 }];
  agent.writeProject("piece", { "wiring.json": JSON.stringify({ version: 1, parts }) });
  await eventually(() => expect(heardBy(listener)).toEqual([0.25, 0.75]));
  await page.request("run.start", { project: "piece" });
  await eventually(() => expect(page.console).toContain("data: new"));
  await page.request("run.stop");
});

it("passes a typed line to the sketch", async () => {
  agent.writeProject("echo", {
    "render.ts": `import { readSync } from "node:fs";
import { rt_printf } from "luthier";
export function setup() {
  const line = Buffer.alloc(80);
  rt_printf("Name? ");
  rt_printf("Hello, %s", line.toString("utf8", 0, readSync(0, line)));
  return true;
}
export function render() {}`,
  });
  const page = await Page.connect(agent.url);
  await expect(page.request("run.input", { text: "early" })).rejects.toThrow("No sketch is running");
  await page.request("run.start", { project: "echo" });
  await eventually(() => expect(page.console).toContain("Name? "));
  await page.request("run.input", { text: "Ré" });
  await eventually(() => expect(page.console).toContain("Hello, Ré"));
  await page.request("run.stop");
});

it("plays the last of many hurried requests, and reports a failed build once", async () => {
  agent.writeProject("broken", { "render.ts": "export function render( {" });
  agent.writeProject("whole", { "render.ts": steady(0.125) });
  const page = await Page.connect(agent.url);
  await page.request("console.clear");
  await page.request("run.start", { project: "broken" });
  await eventually(() => expect(page.state).toMatchObject({ phase: "stopped", project: "broken" }));
  expect(page.state.diagnostics).toHaveLength(1);

  const start = (project: string) => page.request("run.start", { project });
  await Promise.all([start("whole"), page.request("run.stop"), start("broken"), start("whole"), start("whole")]);
  await eventually(() => expect(page.state).toMatchObject({ phase: "playing", project: "whole", diagnostics: [] }));
  await page.request("run.stop");
});

it("runs an example from a copy, which it mends", async () => {
  vi.stubEnv("LUTHIER_CACHE", tempDir());
  const example = makeProject({ "render.ts": "code", "sounds/a.wav": "sound" }, "player");
  const copy = await copyOfExample(example);
  writeFileSync(join(copy, "take.wav"), "recorded");
  writeFileSync(join(copy, "sounds/a.wav"), "damaged");

  expect(await copyOfExample(example)).toBe(copy);
  expect(readFileSync(join(copy, "sounds/a.wav"), "utf8")).toBe("sound");
  expect(existsSync(join(copy, "take.wav"))).toBe(true);
  expect(readdirSync(example)).toEqual(["render.ts", "sounds"]);
  vi.unstubAllEnvs();
});
