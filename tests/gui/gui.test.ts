import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { elementsOf, itemOf } from "../../apps/ide/src/gui-page/buffers.ts";
import { Agent } from "../../e2e/support/agent.ts";
import { decodeFrame } from "../../packages/protocol/src/frames.ts";
import { decodeGuiFrame, encodeGuiFrame } from "../../packages/protocol/src/messages/gui.ts";
import { eventually, Page } from "../server/page.ts";
import { render } from "../support/luthier.ts";
import { CPP, TYPESCRIPT, WHOLE } from "./sketches.ts";

const agent = new Agent();
beforeAll(() => agent.start());
afterAll(() => agent.dispose());

/** Does for a viewer what the GUI panel and a project's page do. */
async function joinGui(page: Page) {
  const command = (type, data) => page.socket.send(JSON.stringify({ kind: "command", type, data }));
  const send = (item) => page.socket.send(encodeGuiFrame({ connection: 1, sequence: 0, items: [item] }));
  const gui = {
    buffers: [],
    controls: [],
    received: [],
    isStuck: false,
    sendBuffer: (id, type, data) => send(itemOf(id, type, data)),
    sendControl: (message) => send({ type: "json", id: 0, bytes: Buffer.from(JSON.stringify(message)) }),
  };
  page.socket.on("message", (bytes: Buffer, isBinary) => {
    if (!isBinary || gui.isStuck) return;
    const { sequence, items } = decodeGuiFrame(decodeFrame(bytes));
    for (const item of items) {
      if (item.type === "json") gui.controls.push(JSON.parse(Buffer.from(item.bytes).toString()));
      else gui.buffers[item.id] = elementsOf(item);
      if (item.id === 13) gui.received.push(gui.buffers[13][0]);
    }
    command("gui.ack", { connection: 1, sequence });
  });
  command("gui.connect", { connection: 1 });
  await eventually(() => expect(gui.controls.length).toBeGreaterThan(0));
  return gui;
}

async function play(project: string) {
  const page = await Page.connect(agent.url);
  await page.request("run.stop");
  // What earlier runs printed must not pass for this one's.
  page.messages.length = 0;
  await page.request("run.start", { project });
  await eventually(() => expect(page.events("gui.state").at(-1)?.open, page.console).toBe(true));
  return page;
}

const edited = (source: string) => source.replace("sent);", "sent + 1);");

async function exchanges(file: string, source: string) {
  const project = file.replace(".", "-");
  agent.writeProject(project, { [file]: source });
  const page = await play(project);
  const said = (text: string | RegExp) => eventually(() => expect(page.console).toMatch(text));
  const gui = await joinGui(page);

  const slider = { event: "set-slider", controller: "Voice" };
  await eventually(() => expect(gui.controls).toContainEqual({ pages: 1 }));
  expect(gui.controls.slice(0, 3)).toEqual([
    { event: "set-controller", name: "Voice" },
    { ...slider, name: "Pitch", index: 0, value: 60, min: 48, max: 84, step: 1 },
    { ...slider, name: "Level", index: 1, value: 0.1, min: 0, max: 0.5, step: 0.0001 },
  ]);
  gui.sendControl({ event: "slider", slider: 7, value: 1 });
  gui.sendControl({ event: "slider", slider: 0, value: 1000 });
  gui.sendControl({ ask: "slide" });
  await eventually(() => expect(gui.buffers[12]).toEqual([84]));
  await eventually(() => expect(gui.controls).toContainEqual(expect.objectContaining({ index: 1, value: 0.5 })));
  await said("A 'slider' message was ignored");

  gui.sendControl({ ask: "types" });
  const types = [[1.5], [-1, 2], [0.5, 0.25], [255], ["n", "é"]];
  await eventually(() => expect(gui.buffers.slice(0, 5)).toEqual(types));

  gui.sendBuffer(1, "int", [-5, 6, 7]);
  gui.sendBuffer(2, "char", "été");
  gui.sendBuffer(1, "float", [1, 2]);
  gui.sendBuffer(3, "float", 1);
  await said(
    /more than its 2 elements.*as 'float', but setBuffer\(\) made it 'd'.*buffer 3, which the sketch does not/s,
  );
  const reads = (text: string) =>
    eventually(() => {
      gui.sendControl({ ask: "read" });
      expect(page.console).toContain(text);
    });
  await reads("read 2: -5 6, été");

  // Both `render` and a task check that every version of a long buffer is all one number.
  for (let version = 1; version <= 60; version++) gui.sendBuffer(0, "f", new Float32Array(WHOLE).fill(version));
  await eventually(() => expect(gui.buffers.slice(10, 12)).toEqual([[60], [60]]));
  expect(page.console).not.toContain("torn");

  // A page that comes late gets the newest of everything. When it sticks, it alone skips messages.
  const late = await joinGui(await Page.connect(agent.url));
  await eventually(() => expect(late.buffers.slice(0, 5)).toEqual(types));
  await eventually(() => expect(gui.controls).toContainEqual({ pages: 2 }));
  late.isStuck = true;
  gui.sendControl({ ask: "flood" });
  await said("flooded");
  await said(/A GUI page is behind, and skipped [\d,]+ messages/);
  late.isStuck = false;
  for (const { buffers, received } of [gui, late]) {
    await eventually(() => expect(buffers[13]).toEqual([20_000]));
    expect(received).toEqual(received.toSorted((a, b) => a - b));
  }
  expect(late.received.length).toBeLessThan(20_000);

  gui.sendControl({ ask: "big" });
  await eventually(() => expect([gui.buffers[5]?.length, gui.buffers[5]?.at(-1)]).toEqual([2_000_000, 7]));
  await said("Buffer 6 was not sent to the GUI: it is over 8 MB");

  if (file === "render.cpp") {
    gui.sendControl({ ask: "vet" });
    await said("vetting");
    gui.sendBuffer(1, "int", [8, 9]);
    gui.sendBuffer(1, "int", [-1]);
    await said("packet 1 d 2 of 24 bytes\npacket 1 d 1 of 20 bytes");
    await reads("read 2: 8 9");
  }

  // The next build finds the slider where it was left, and the page still there.
  agent.writeProject(project, { [file]: edited(source) });
  gui.controls.length = 0;
  await page.request("run.start", { project });
  await said(/setup sees 84.*Swapped in/s);
  await eventually(() => expect(gui.controls).toContainEqual({ pages: 2 }));
  expect(page.events("gui.state")).toHaveLength(1);
  await page.request("run.stop");
}

it.each([
  ["render.ts", TYPESCRIPT],
  ["render.cpp", CPP],
])("%s exchanges buffers, control messages and sliders with its pages", exchanges);

it("shows a build's sliders again when it comes back, where the page has since moved them", async () => {
  const source = (before: string, onPitch: string) => `import { Gui, GuiController, rt_printf } from "luthier";
    const gui = new Gui(), controller = new GuiController();
    let pitch = 0, said = 0;
    export function setup() {
      gui.setup(); controller.setup(gui, "Voice"); ${before}
      pitch = controller.addSlider("Pitch", 60, 48, 84, 1);
      return true;
    }
    export function render() {
      const value = controller.getSliderValue(pitch);
      if (value !== said) { ${onPitch} }
      said = value;
    }`;
  agent.writeProject("return", { "render.ts": source("", `rt_printf("first at %d\\n", value);`) });
  const page = await play("return");
  const gui = await joinGui(page);
  const shown = () => {
    const latest = gui.controls.slice(gui.controls.findLastIndex(({ event }) => event === "set-controller"));
    return latest.filter(({ event }) => event === "set-slider").map(({ name }) => name);
  };
  const second = source(`controller.addSlider("Drive", 0, 0, 1, 0);`, `if (value > 70) throw new Error("too high");`);
  agent.writeProject("return", { "render.ts": second });
  await page.request("run.start", { project: "return" });
  await eventually(() => expect(shown()).toEqual(["Drive", "Pitch"]));
  gui.sendControl({ event: "slider", controller: "Voice", name: "Pitch", slider: 1, value: 72 });
  await eventually(() => expect(page.console).toContain("first at 72"));
  await eventually(() => expect(shown()).toEqual(["Pitch"]));
  await page.request("run.stop");
});

it("serves a page only its own project's files, and only while that runs", async () => {
  const sketch = `import { Gui, usleep } from "luthier";
    const gui = new Gui();
    export function setup() { gui.setup(); while (!gui.isConnected()) usleep(1000); return gui.sendControl({}) === 0; }
    export function render() {}`;
  const other = agent.writeProject("other", { "render.ts": sketch, "secret.txt": "secret" });
  const folder = agent.writeProject("my page", {
    "render.ts": sketch,
    "main.html": Buffer.from('\ufeff<img src="/projects/my page/é.svg">', "utf16le"),
    "style.css": "a { background: url(/projects/x/a.png) } b { background: url(//localhost/b.png) }",
    ".env": "secret",
  });
  symlinkSync(join(other, "secret.txt"), join(folder, "link.txt"));
  const page = await play("my page");
  const { url, file } = await page.request("gui.page");
  const root = url.replace("/gui/", "");
  const get = (path: string) => fetch(new URL(path, agent.url), { headers: { Origin: "null" } });

  // Its `setup` is waiting for a page.
  expect([file, page.state.phase]).toEqual(["main.html", "starting"]);
  await joinGui(page);
  await eventually(() => expect(page.state.phase).toBe("playing"));

  const document = await get(url);
  expect(document.headers.get("Content-Security-Policy")).toMatch(/^sandbox (?!.*allow-same-origin)/);
  expect(await document.text()).toContain(`<img src="${root}/projects/my page/é.svg">`);
  expect(await (await get(`${root}/projects/my page/style.css`)).text()).toBe(
    `a { background: url(${root}/projects/x/a.png) } b { background: url(//localhost/b.png) }`,
  );
  expect((await get(`${root}/libraries/Trill/Trill.js`)).status).toBe(200);
  for (const path of [
    `${root}/projects/other/secret.txt`,
    `${root}/projects/my page/..%2fother%2fsecret.txt`,
    `${root}/gui/link.txt`,
    `${root}/gui/.env`,
    `${root}x/gui/style.css`,
    "/api/file?project=other&path=secret.txt",
  ]) {
    expect((await get(path)).status, path).toBeGreaterThanOrEqual(400);
  }

  await page.request("run.stop");
  expect((await get(url)).status).toBe(404);
  await expect(page.request("gui.page")).rejects.toThrow("Press Run first");
  await joinGui(await play("other"));
  expect((await get(`${root}/gui/secret.txt`)).status).toBe(404);
  await page.request("run.stop");
});

it("does as much for a portable build", { tags: ["long"] }, async () => {
  const env = { LUTHIER_TOOLCHAIN: "portable" };
  // Both versions are built first, which can take longer than a page is waited for.
  for (const source of [CPP, edited(CPP)]) await render({ "render.cpp": source }, { env });
  await agent.kill("SIGTERM");
  await agent.start({ env });
  await exchanges("render.cpp", CPP);
});
