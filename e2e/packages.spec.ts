import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { Registry } from "../tests/packages/registry.ts";
import { Editor } from "./support/editor.ts";
import { expect, test } from "./support/fixtures.ts";

test.use({ luxuries: ["types"] });

const json = JSON.stringify;

/** Waits until the file has exactly one problem, so that no false one can hide beside it. */
async function expectOnlyProblem(page: Page, text: string) {
  await expect(async () => {
    await new Editor(page).button("1 problem").click({ timeout: 2000 });
    await expect(page.locator(".marker-widget")).toContainText(text, { timeout: 2000 });
  }).toPass({ timeout: 90_000 });
  await page.keyboard.press("Escape");
}

test("the editor knows packages, scripts, JSON and Node's globals", async ({ agent, ide, page }) => {
  const editor = new Editor(page);
  // An expected error that does not come is itself an error, so each one shows that a real type was found.
  const dir = agent.writeProject("p", {
    "render.ts": `import { twice } from "tiny";
import { root } from "@music/scales/major";
import FFT from "fft.js";
import { size } from "old";
import anything, { whatever } from "untyped/lib/deep.js";
import { late } from "late";
import path from "node:path";
import EventEmitter from "events";
import song from "./song.json";
import large from "./large.json";
import helper from "./helper.cjs";
import { half } from "./half.js";
import wrapped from "./wrapped.js";
export const fine = [anything, whatever, large.anything, wrapped, new EventEmitter(), process.argv, performance.now()];
const memory: WebAssembly.Memory = new WebAssembly.Memory({ initial: 1 });
clearInterval(setInterval(async () => (await fetch(new URL("a", import.meta.url))).json(), 1).unref());
${[
  "twice(1)",
  "root.hz",
  "new FFT(8).size",
  "size",
  "late",
  "path.sep.length",
  "song.tempo",
  "helper.count",
  "half(1)",
  "structuredClone(1)",
  "memory.grow(1)",
]
  .map((number) => `// @ts-expect-error\n${number} satisfies string;`)
  .join("\n")}
// @ts-expect-error
draw();
export const wrong: boolean = twice(2);
`,
    "sketch.js": "function draw() {}",
    "song.json": json({ tempo: 96 }),
    "large.json": json(Array(200_000).fill(0)),
    "helper.cjs": 'module.exports = { count: 1, path: require("path") };',
    "half.js": "export const half = (x) => x / 2;",
    "wrapped.js": "(function (target) { target.exports = 1; })(module);",
    "node_modules/tiny/package.json": json({ name: "tiny", types: "lib/tiny.d.ts" }),
    "node_modules/tiny/lib/tiny.d.ts": "/** Doubles a number. */\nexport function twice(x: number): number;",
    "node_modules/@music/scales/package.json": json({
      exports: { "./*": { import: { types: "./types/*.d.mts", default: "./*.mjs" } } },
      dependencies: { tiny: "2" },
    }),
    "node_modules/@music/scales/types/major.d.mts": 'import type { Note } from "tiny";\nexport const root: Note;',
    "node_modules/@music/scales/node_modules/tiny/index.d.ts": "export interface Note { hz: number }",
    "node_modules/fft.js/package.json": json({ typings: "fft.d.ts" }),
    "node_modules/fft.js/fft.d.ts": "declare class FFT { constructor(size: number); size: number }\nexport = FFT;",
    "node_modules/old/index.js": "",
    "node_modules/@types/old/index.d.ts": "export const size: number;",
    "node_modules/untyped/lib/deep.js": "",
    "node_modules/late/index.d.ts": "export const late: number;",
  });
  await ide.open("p");
  await expectOnlyProblem(page, "Type 'number' is not assignable to type 'boolean'");

  await test.step("hover, definition and completion", async () => {
    await editor.open("render.ts:1");
    await editor.code
      .getByText("twice")
      .first()
      .hover({ position: { x: 20, y: 8 } });
    await expect(page.locator(".monaco-hover:visible")).toContainText("Doubles a number.");
    await editor.press("Control+ArrowRight", "Control+ArrowRight", "Control+ArrowRight", "F12");
    await expect(editor.activeTab).toHaveText("tiny.d.ts");
    await editor.open("render.ts");
    await editor.append("root");
    await page.keyboard.type(".");
    await expect(editor.suggestions).toContainText("hz");
    await editor.press("Escape", "Control+Shift+K");
  });

  await test.step("changes made outside the IDE", async () => {
    const tiny = "node_modules/tiny/lib/tiny.d.ts";
    rmSync(join(dir, "node_modules/tiny"), { recursive: true });
    await expect(page.getByRole("tab", { name: "tiny.d.ts" })).toBeHidden();
    agent.writeProject("p", {
      [tiny]: "export function twice(x: number): bigint;",
      "node_modules/tiny/package.json": json({ types: "lib/tiny.d.ts" }),
    });
    await expectOnlyProblem(page, "Type 'bigint' is not assignable to type 'boolean'");
  });
});

test("a missing package is added from its error, to a copy of the example, and removed", { tag: "@long" }, async ({
  agent,
  ide,
  page,
}) => {
  const editor = new Editor(page);
  const panel = ide.panel("packages");
  const field = panel.getByRole("textbox", { name: "Package to add" });
  const registry = new Registry();
  await registry.start();
  const files = { "index.js": "exports.a4 = 440;", "index.d.ts": "export const a4: number;" };
  registry.publish("pitch", { description: "<b>Pitches</b>", scripts: { install: "true" } }, files);
  await agent.kill();
  await agent.start({ env: registry.env });
  try {
    await ide.open("example:ts/sinetone");
    await editor.showSide("Packages");
    await expect(panel).toContainText("No packages yet");
    await field.fill("npm install pitch");
    await field.press("Enter");
    await expect(panel.getByRole("listitem")).toContainText("pitch 1.2.3<b>Pitches</b>");
    await expect(panel.getByRole("status")).toContainText("npm rebuild pitch");
    expect(JSON.parse(agent.readFile("sinetone", "package.json")).dependencies).toEqual({ pitch: "^1.2.3" });
    await ide.expectAccessible('[data-panel-id="packages"]');

    await editor.button("Remove pitch").press("Enter");
    await expect(panel).toContainText("No packages yet");
    await expect(field).toBeFocused();
    await field.fill("pich");
    await field.press("Enter");
    await expect(panel.getByRole("alert")).toContainText("no package named pich");

    await editor.showSide("Files");
    await editor.append('import { a4 } from "pitch";\nconsole.log("tuned to", a4);\n');
    await expectOnlyProblem(page, "add pitch in the Packages panel");
    await editor.press("Alt+Enter");
    await expect(page.locator(".action-widget").first()).toContainText("Add the package pitch");
    await editor.press("Enter");
    await expect(field).toBeFocused();
    await expect(field).toHaveValue("pitch");
    await editor.press("Enter");
    await expect(panel.getByRole("status")).toContainText("Added pitch.");
    await expect(editor.button("1 problem")).toBeHidden();
    await ide.pressRun();
    await expect(ide.console).toContainText("tuned to 440");
  } finally {
    registry.stop();
  }
});
