import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { Agent } from "./support/agent.ts";
import { test as base, expect } from "./support/fixtures.ts";
import { tapSpeakers } from "./support/speakers.ts";

const TOKEN = "stage-door";
const ECHO = `
  import { Gui } from "luthier";
  const gui = new Gui();
  export function setup(context) {
    gui.setup(context.projectName);
    gui.setControlDataCallback(({ say }) => void (say && gui.sendControl({ echo: "heard " + say })));
    return true;
  }
  export function render() {}`;
const ECHO_PAGE = `function setup() {
  Bela.control.registerCallback("echo", ({ echo }) => void (echo && createP(echo)));
  Bela.control.send({ say: "hello" });
}`;

/** An agent that stands for a board. Its PATH is empty, so that nothing can reach the machine's own systemctl. */
const test = base.extend<{ target: Agent & { boot(): Promise<void> } }>({
  target: async ({ page }, use) => {
    const target = new Agent();
    const boot = () => target.start({ args: ["--token", TOKEN], env: { PATH: target.config } });
    await boot();
    await use(Object.assign(target, { boot }));
    // It may still be loading from the target.
    await page.close();
    await target.dispose();
  },
});

const dialogOf = (page: Page) => page.getByRole("dialog").last();

async function pickFrom(page: Page, item: string) {
  await page.getByRole("button", { name: /^Board: / }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test.use({ luxuries: ["sound"] });

test("a board is added, played, edited live, set to run at boot and managed", { tag: ["@long", "@realtime"] }, async ({
  ide,
  page,
  target,
}) => {
  const heardHz = await tapSpeakers(page);
  const dialog = dialogOf(page);
  const expectTone = async (hz: number) => {
    await expect(
      ide
        .panel("scope")
        .getByLabel(/^Frequency of/)
        .first(),
    ).toHaveText(`${hz}.0 Hz`);
    await expect.poll(async () => Math.abs((await heardHz()) / hz - 1), { intervals: [100] }).toBeLessThan(0.005);
  };
  await ide.open("example:ts/analog-input");

  await test.step("a wrong token gets nowhere", async () => {
    await pickFrom(page, "Add a board…");
    await dialog.getByLabel("Address").fill(new URL(target.url).host);
    await dialog.getByLabel(/^Name/).fill("Stage <b>left</b>");
    await dialog.getByLabel(/^Token/).fill("guess");
    await page.keyboard.press("Enter");
    await expect(dialog.getByRole("alert")).toContainText("refused that token");
    await dialog.getByLabel(/^Token/).fill(TOKEN);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("button", { name: "Board: Stage <b>left</b>" })).toBeVisible();
  });

  await test.step("sound, scope and parts work as on the virtual board", async () => {
    await ide.run();
    await expectTone(440);
    await ide.panel("board").getByRole("slider", { name: "pitch", exact: true }).press("End");
    await expectTone(770);
  });

  await test.step("an error leaves it playing, and the fix is swapped in", async () => {
    await page.locator(".editor-code .view-line", { hasText: "const PITCH_INPUT" }).click();
    for (const key of ["End", "Shift+Home"]) await page.keyboard.press(key);
    await page.keyboard.insertText("const PITCH_INPUT = ;");
    await page.keyboard.press("Control+S");
    await expect(ide.status).toHaveText("Playing last good build");
    await expect(page.locator(".editor-error-text").first()).toBeVisible();
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.insertText("2");
    await page.keyboard.press("Control+S");
    await expect(ide.console).toContainText("Swapped in");
    await expectTone(110);
  });

  await test.step("it comes back after the board restarts", async () => {
    await pickFrom(page, "Flash to boards…");
    await dialog.getByLabel("Run at boot").check();
    await dialog.getByRole("button", { name: "Flash" }).click();
    await expect(dialog.getByRole("listitem")).toContainText("Playing");
    await page.keyboard.press("Escape");
    await target.kill();
    await expect(ide.status).toContainText("Unreachable");
    await target.boot();
    await expect(ide.status).toHaveText("Playing");
    await expectTone(110);
  });

  await test.step("its files are downloaded, and one step rolls back", async () => {
    writeFileSync(join(target.workspace, ".luthier/flashed/projects/analog-input/take 1.csv"), "1,2\n");
    await pickFrom(page, "Manage this board…");
    await expect(dialog.getByLabel("At boot")).toHaveValue("analog-input");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      dialog.getByRole("link", { name: "take 1.csv" }).click(),
    ]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
      "take 1.csv",
      "1,2\n",
    ]);
    await ide.expectAccessible('[role="dialog"]');
    await dialog.getByRole("button", { name: "Roll back one flash" }).click();
    await dialog.getByRole("button", { name: "Reboot" }).click();
    await dialog.getByRole("button", { name: "Reboot" }).click();
    await expect(dialog.getByRole("alert")).toContainText("neither systemctl nor shutdown");
    await page.keyboard.press("Escape");
    await expectTone(770);
  });
  await ide.stop();
});

test("a project's page talks to its sketch on a board", async ({ ide, page, agent, target }) => {
  agent.writeProject("echo", { "render.ts": ECHO, "sketch.js": ECHO_PAGE });
  await ide.open("echo");
  await pickFrom(page, "Add a board…");
  await dialogOf(page).getByLabel("Address").fill(`${target.url}?token=${TOKEN}`);
  await page.keyboard.press("Enter");
  await expect(dialogOf(page)).toBeHidden();
  await ide.run();
  await expect(ide.console).toContainText("Sending 2 files");
  await page.getByRole("tab", { name: "GUI" }).click();
  await expect(ide.panel("gui").frameLocator("iframe").getByText("heard hello")).toBeVisible();
});

test("a board's own page asks for the token, and sounds without a worklet", { tag: ["@long", "@realtime"] }, async ({
  ide,
  page,
  target,
}) => {
  // As over plain HTTP to another machine.
  await page.addInitScript(() => delete BaseAudioContext.prototype.audioWorklet);
  const heardHz = await tapSpeakers(page);
  await page.goto(`${target.url}?project=example:ts/sinetone`);
  await page.getByLabel("Token").fill("guess");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toHaveText("That is not this agent's token.");
  await page.getByLabel("Token").fill(TOKEN);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("banner").getByRole("heading")).toHaveText("sinetone");
  await ide.run();
  await expect.poll(async () => Math.abs((await heardHz()) / 440 - 1), { intervals: [100] }).toBeLessThan(0.005);
});
