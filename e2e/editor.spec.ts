import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Editor } from "./support/editor.ts";
import { expect, test } from "./support/fixtures.ts";

const CPP = `#include <Bela.h>
#include "gain.h"
void render(BelaContext* context, void* userData)
{
gain();
audioWrite(context, 0, 0, 0);
}
bool setup(BelaContext* context, void* userData) { return true; }
void cleanup(BelaContext* context, void* userData) {}
`;

test.use({ luxuries: ["types"] });

test("TypeScript and JSON get help across files, and the project can be searched", async ({ agent, ide, page }) => {
  const editor = new Editor(page);
  const problems = editor.button(/^\d+ problems?$/);
  /** Another may show first, while the files and declarations are arriving. */
  const expectProblem = async (text: string) => {
    await expect(async () => {
      await problems.click();
      await expect(page.locator(".marker-widget")).toContainText(text, { timeout: 2000 });
    }).toPass({ timeout: 90_000 });
    await editor.press("Escape");
  };
  agent.writeProject("p", {
    "render.ts": `import { type BelaContext, audioWrite } from "luthier";
import { gain } from "./été 1/level.ts";
export function render(context: BelaContext): void {
audioWrite(context,0,0,gain);
}
`,
    "été 1/level.ts": 'export const gain = "loud";\n',
    "wiring.json": '{ "version": 1, "parts": [{ "id": "a", "type": "led", "pin": "digital0" }] }\n',
    "scenario.json": '{ "version": 1, "events": [{ "at": "soon", "part": "a" }] }\n',
  });
  await test.step("help arrives although the agent went away just as it was wanted", async () => {
    const failed = page.waitForEvent("requestfailed", (request) => /ts\.worker/.test(request.url()));
    await page.route(
      /ts\.worker/,
      async (route) => {
        await agent.kill();
        await route.abort();
      },
      { times: 1 },
    );
    await ide.open("p");
    await failed;
    await agent.start();
  });

  await test.step("errors as you type, which an outside edit of another file mends", async () => {
    await expectProblem("not assignable to parameter of type 'number'");
    agent.writeProject("p", { "été 1/level.ts": "export const gain = 0.5;\n" });
    await expect(problems).toBeHidden();
  });

  await test.step("Node's modules have their types", async () => {
    const source = agent.readFile("p", "render.ts");
    const uses = (type: string) =>
      agent.writeProject("p", {
        "render.ts": `${source}import { type Stats, statSync } from "node:fs";\nexport const stats: ${type} = statSync(process.cwd());\n`,
      });
    uses("Stats[]");
    await expectProblem("is missing the following properties from type 'Stats[]'");
    uses("Stats");
    await expect(problems).toBeHidden();
    agent.writeProject("p", { "render.ts": source });
    await expect(editor.code).not.toContainText("statSync");
  });

  await test.step("go to definition, hover, formatting", async () => {
    await editor.open("render.ts:2");
    await editor.press("Control+ArrowRight", "Control+ArrowRight", "Control+ArrowRight", "F12");
    await expect(editor.activeTab).toHaveText("level.ts");
    await editor.open("render.ts:4");
    await editor.code
      .getByText("audioWrite")
      .last()
      .hover({ position: { x: 20, y: 8 } });
    await expect(page.locator(".monaco-hover:visible")).toContainText("audioWrite(context: BelaContext");
    await editor.press("Alt+Shift+F");
    await expect.poll(() => agent.readFile("p", "render.ts")).toMatch(/^\s+audioWrite\(context, 0, 0, gain\);/m);
  });

  await test.step("completion and signatures", async () => {
    await editor.press("End", "Enter");
    await page.keyboard.type("audioWrite(");
    await expect(page.locator(".parameter-hints-widget")).toContainText("frame: number");
    await page.keyboard.type("context.audioS");
    await expect(editor.suggestions).toContainText("audioSampleRate");
    // The line goes again, since Monaco does not always close the bracket under quick typing.
    await editor.press("Escape", "Escape", "Control+Shift+K");
    await expect(editor.code).not.toContainText("audioS");
  });

  await test.step("Ctrl+S builds, and the error shows at its line", async () => {
    await editor.append("let = ;");
    await editor.press("Control+s");
    await expect(page.locator(".editor-error-text").first()).toContainText("Unexpected");
    await ide.expectAccessible("[data-dock=editor]");
    await editor.press("Control+Shift+K");
    await expect(page.locator(".editor-error-text")).toHaveCount(0);
  });

  await test.step("schemas", async () => {
    await editor.open("scenario.json");
    await problems.click();
    await expect(page.locator(".marker-widget")).toContainText('Expected "number"');
    await editor.open("wiring.json");
    // Monaco misses a pointer that arrives while it is still drawing the file.
    await expect(async () => {
      await page.mouse.move(0, 0);
      await editor.code.getByText('"pin"', { exact: true }).hover();
      await expect(page.locator(".monaco-hover:visible")).toContainText(/\w/, { timeout: 3000 });
    }).toPass({ timeout: 45_000 });
    await expect(problems).toBeHidden();
  });

  await test.step("search and replace", async () => {
    await editor.press("Control+Shift+F");
    await expect(page.getByRole("textbox", { name: "Search the project" })).toBeFocused();
    await page.keyboard.type("gain");
    await expect(ide.panel("search")).toContainText("3 matches in 2 files");
    await ide.expectAccessible("[data-dock=side]");
    await page.getByRole("textbox", { name: "Replace with" }).fill("volume");
    await editor.button("Replace all").click();
    await expect(ide.panel("search")).toContainText("0 matches");
    expect(agent.readFile("p", "été 1/level.ts")).toBe("export const volume = 0.5;\n");
  });

  await test.step("the reference leads to the declaration", async () => {
    await editor.press("Control+h");
    await expect(ide.panel("reference")).toContainText("Biquad");
    await page.getByRole("searchbox", { name: "Search the reference" }).fill("analogRead");
    await ide.expectAccessible("[data-dock=side]");
    await editor.button("Show the declaration").click();
    await expect(editor.code).toContainText("function analogRead(");
  });

  await test.step("the keyboard can leave the editor, and walk and close its tabs", async () => {
    await editor.open("level.ts");
    await editor.press("Escape", "Shift+Tab");
    await expect(editor.button("Show the file's history")).toBeFocused();
    await editor.press("Shift+Tab", "Home", "Delete");
    await expect(page.getByRole("tab", { name: "render.ts" })).toBeHidden();
    await expect(editor.activeTab).toBeFocused();
  });
});

test("C++ gets help from clangd, and from the SDK's headers without it", { tag: "@long" }, async ({
  agent,
  ide,
  page,
}) => {
  const editor = new Editor(page);
  const dir = agent.writeProject("p", {
    "render.cpp": CPP,
    "gain.h": "/** How loud. */\ninline float gain() { return LEVEL; }\n",
    "settings.json": '{"CLArgs": {"make": "CPPFLAGS=-DLEVEL=1"}}',
    ".clangd": "CompileFlags:\n  Add: [-DaudioWrite=configured]\n",
  });
  const expectHelp = async () => {
    await editor.open("render.cpp:6");
    // The editor asks once for each rest of the pointer, and may do so before there is anyone to answer.
    await expect(async () => {
      await page.mouse.move(0, 0);
      await editor.code.getByText("audioWrite").hover({ position: { x: 45, y: 8 } });
      await expect(page.locator(".monaco-hover:visible")).toContainText("int frame", { timeout: 10_000 });
    }).toPass();
    await editor.press("End", "Enter");
    await page.keyboard.type("context->");
    await expect(editor.suggestions).toContainText("analogFrames");
    await editor.press("Escape");
  };
  await ide.open("p");

  await test.step("with clangd", async () => {
    await expectHelp();
    await page.keyboard.type("nothing;");
    // The problem may at first be that of the half-typed line.
    await expect(async () => {
      await editor.button("1 problem").click();
      await expect(page.locator(".marker-widget")).toContainText("No member named 'nothing'", { timeout: 500 });
    }).toPass();
    await editor.press("Escape", "Control+Shift+K", "Alt+Shift+F");
    await expect.poll(() => agent.readFile("p", "render.cpp")).toMatch(/^\s+gain\(\);/m);
    await editor.open("render.cpp:5");
    await editor.press("Home", "F12");
    await expect(editor.activeTab).toHaveText("gain.h");
    expect(readdirSync(dir)).toHaveLength(4);
  });

  await test.step("without", async () => {
    await agent.kill("SIGTERM");
    agent.writeProject("p", { "render.cpp": CPP });
    const missing = join(agent.workspace, "no-clangd");
    expect(existsSync(missing)).toBe(false);
    await agent.start({ env: { LUTHIER_CLANGD: missing } });
    await expect(editor.button("No clangd")).toBeVisible();
    await expectHelp();
    await editor.press("Control+Shift+K", "Alt+Shift+F");
    await expect.poll(() => agent.readFile("p", "render.cpp")).toMatch(/^\s+gain\(\);/m);
    await editor.open("render.cpp:6");
    await editor.press("Home", "F12");
    await expect(editor.code).toContainText("void audioWrite(BelaContext* context");
  });
});
