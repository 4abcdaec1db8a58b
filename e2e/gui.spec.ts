import type { Locator } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";

const SKETCH = `
  import { Gui, rt_printf } from "luthier";
  const gui = new Gui();
  const ramp = Float32Array.from({ length: 300000 }, (_, index) => index);
  let seen = 0;
  export function setup(context) {
    gui.setup(context.projectName);
    gui.setBuffer("f", 2);
    gui.setControlDataCallback((message) => {
      if (message.ask) gui.sendControl({ answer: "first " + message.ask });
    });
    gui.sendBuffer(0, ramp);
    gui.sendBuffer(1, "h\u00e9llo");
    return true;
  }
  export function render() {
    const buffer = gui.getDataBuffer(0);
    if (buffer.getVersion() === seen) return;
    seen = buffer.getVersion();
    rt_printf("<first has %g %g>\\n", buffer.getAsFloat()[0], buffer.getAsFloat()[1]);
  }`;

/** Written as for a Bela, whose addresses start at the root. Its \`draw\` fails until buffer 0 is there. */
const PAGE = `
  let logo, swatch, notes;
  const answers = [];
  function preload() {
    logo = loadImage("../images/logo_bar14.png");
    swatch = loadImage("/projects/data/art/green.svg");
    notes = loadStrings("notes.txt");
    loadScript("/projects/old-name/helper.js");
  }
  function setup() {
    createCanvas(windowWidth, windowHeight);
    createButton("Send").position(0, 0).mousePressed(() => Bela.data.sendBuffer(0, "float", [0.25, helper()]));
    Bela.control.registerCallback("answers", (message) => answers.push(message.answer));
    Bela.control.send({ ask: notes[0] });
  }
  function draw() {
    if (Bela.data.buffers[0].length === 300000) image(swatch, 0, 0, width, height);
  }`;
const GREEN =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="#00c800"/></svg>';

const pageIn = (panel: Locator) => panel.frameLocator("iframe");
/** Runs `code` in the project's page, where its top-level names are in scope. */
const inPage = (panel: Locator, code: string) =>
  pageIn(panel)
    .locator("body")
    // biome-ignore lint/security/noGlobalEval: only an indirect eval sees a classic script's `let` and `const`
    .evaluate((_body, source) => globalThis.eval(source), code);
const centreOf = (panel: Locator) => inPage(panel, "get(width / 2, height / 2)").catch(() => undefined);

test("a project's page draws, talks to its sketch and reaches nothing else", { tag: "@long" }, async ({
  page,
  context,
  agent,
  ide,
}) => {
  agent.writeProject("other", { "render.ts": "export function render() {}", "secret.txt": "secret" });
  agent.writeProject("data", {
    "render.ts": SKETCH,
    "sketch.js": PAGE,
    "helper.js": "function helper() { return 7; }",
    "notes.txt": "question",
    "art/green.svg": GREEN,
  });
  const panel = ide.panel("gui");
  const send = (where: Locator) => pageIn(where).getByRole("button", { name: "Send" }).click();
  await ide.open("data");
  await expect(panel).toContainText("No GUI is running");
  expect(page.frames()).toHaveLength(1);
  await ide.run();

  await test.step("it comes forward, loads its files by Bela's addresses and gets what setup sent", async () => {
    await expect.poll(() => centreOf(panel)).toEqual([0, 200, 0, 255]);
    expect(
      await inPage(panel, "[Bela.data.buffers[0][299999], Bela.data.buffers[1].join(''), typeof dat.GUI]"),
    ).toEqual([299999, "h\u00e9llo", "function"]);
    await expect.poll(() => inPage(panel, "answers")).toEqual(["first question"]);
    await send(panel);
    await expect(ide.console).toContainText("<first has 0.25 7>");
    await inPage(panel, `$("body").append('<img id="late" src="/projects/data/art/green.svg">'); 0`);
    await expect(pageIn(panel).locator("#late")).toHaveJSProperty("naturalWidth", 8);
  });

  await test.step("it has none of the IDE's rights", async () => {
    const outcomes = await inPage(
      panel,
      `Promise.all([
        origin,
        fetch("/projects/other/secret.txt").then(({ status }) => status),
        fetch("/api/file?project=other&path=secret.txt").then(({ status }) => status),
        (async () => parent.document.title)().catch(({ name }) => name),
        new Promise((done) => Object.assign(new WebSocket("ws://" + location.host + "/socket"), {
          onopen: () => done("open"), onerror: () => done("refused") })),
      ])`,
    );
    expect(outcomes).toEqual(["null", 404, 404, "SecurityError", "refused"]);
    await inPage(panel, `parent.postMessage({ kind: "request", id: 1, type: "run.stop", data: {} }, "*")`);
    await panel.getByRole("button", { name: "Dismiss" }).click();
  });

  await test.step("a hot swap keeps the page, and gives the new build its last data", async () => {
    agent.writeProject("data", { "render.ts": SKETCH.replaceAll("first", "second") });
    await ide.pressRun();
    await expect(ide.console).toContainText("<second has 0.25 7>");
    await expect(ide.console).toContainText("Swapped in");
    await inPage(panel, "Bela.control.send({ ask: 'again' })");
    await expect.poll(() => inPage(panel, "answers")).toEqual(["first question", "second again"]);
  });

  await test.step("it can be shrunk, to have the room of a window", async () => {
    await page.getByRole("button", { name: /^Shrink the page/ }).click();
    await expect.poll(() => inPage(panel, "innerWidth >= 800 && innerHeight >= 480")).toBe(true);
  });

  await test.step("it also works in a window of its own", async () => {
    const opened = context.waitForEvent("page");
    await page.getByRole("button", { name: "Open GUI in its own window" }).click();
    const solo = await opened;
    await expect.poll(() => centreOf(solo.locator("body"))).toEqual([0, 200, 0, 255]);
    await inPage(solo.locator("body"), "Bela.data.sendBuffer(0, 'f', [3, 4])");
    await expect(ide.console).toContainText("<second has 3 4>");
    await solo.close();
  });

  await test.step("Run brings in an edited page, whose mistake is shown with its line", async () => {
    agent.writeProject("data", { "sketch.js": "function setup() {}\nfunction draw() {\n  missing();\n}" });
    await ide.pressRun();
    await expect(panel.getByRole("alert")).toHaveText("sketch.js:3 ReferenceError: missing is not defined");
  });

  await ide.stop();
  await expect(panel.locator("iframe")).toHaveCount(0);
});

test("the GUI examples: sliders, a Trill and a page of HTML", async ({ page, ide }) => {
  const panel = ide.panel("gui");
  const play = async (name: string) => {
    await ide.open(`example:${name}`);
    await ide.run();
  };

  await play("ts/sliders");
  await expect(panel.getByRole("heading")).toHaveText("Tone");
  await panel.getByRole("slider", { name: "Pitch (MIDI note)" }).press("End");
  await panel.getByLabel("Level, as a number").fill("0.1");
  await ide.expectAccessible('[data-panel-id="gui"]');
  // What a new page is told comes from the sketch's own memory.
  await page.reload();
  await expect(panel.getByLabel("Pitch (MIDI note), as a number")).toHaveValue("96");
  await expect(panel.getByRole("slider", { name: "Level" })).toHaveAttribute("aria-valuenow", "0.1");
  await ide.stop();

  await play("ts/trill-visual");
  // The first finger's colour, in the middle of the bar where it rests.
  await expect.poll(() => centreOf(panel)).toEqual([0xff, 0x6b, 0x57, 255]);
  await ide.stop();

  await play("cpp/step-sequencer");
  const step = (number: number) => pageIn(panel).getByRole("checkbox", { name: `Step ${number}` });
  await expect(step(5)).toBeChecked();
  await step(2).click();
  await expect.poll(() => inPage(panel, "Bela.data.buffers[PATTERN]")).toEqual([1, 1, 0, 0, 1, 0, 0, 0]);
  await ide.stop();

  await play("ts/sinetone");
  await expect(ide.panel("scope")).toBeVisible();
});
