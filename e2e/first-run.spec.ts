import { expect, test } from "./support/fixtures.ts";
import { tapSpeakers } from "./support/speakers.ts";

test.use({ luxuries: ["sound", "types", "frames"] });

test("a newcomer hears an example, sees it, plays it, breaks it, mends it and stops", { tag: "@realtime" }, async ({
  ide,
  agent,
  page,
}) => {
  const heardHz = await tapSpeakers(page);
  // The buffer may run 0.3% fast or slow while it settles.
  const expectTone = async (hz: number) => {
    await expect.poll(async () => Math.abs((await heardHz()) / hz - 1), { intervals: [100] }).toBeLessThan(0.005);
    await expect(
      ide
        .panel("scope")
        .getByLabel(/^Frequency of/)
        .first(),
    ).toHaveText(`${hz}.0 Hz`);
  };

  await test.step("one click gives sound and a trace", async () => {
    await ide.open();
    await ide.run();
    await expectTone(440);
  });

  await test.step("another example has knobs and an LED", async () => {
    await page.locator('[data-example="example:ts/analog-input"]').click();
    await expect(page.getByRole("banner").getByRole("heading")).toHaveText("analog-input");
    await ide.pressRun();
    await expect(ide.console).toContainText("Playing analog-input");
    await expectTone(440);

    const board = ide.panel("board");
    await expect(board.getByRole("meter", { name: "lamp" })).toHaveAttribute("value", "50");
    await board.getByRole("slider", { name: "level", exact: true }).press("End");
    await expect(board.getByRole("meter", { name: "lamp" })).toHaveAttribute("value", "100");
    await board.getByRole("slider", { name: "pitch", exact: true }).press("End");
    await expectTone(770);
  });

  await test.step("a compile error is shown at its line, and the sound plays on", async () => {
    await page.locator(".editor-code .view-line", { hasText: "const PITCH_INPUT" }).click();
    await page.keyboard.press("End");
    await page.keyboard.press("Shift+Home");
    await page.keyboard.insertText("const PITCH_INPUT = ;");
    await page.keyboard.press("Control+S");
    await expect(ide.status).toHaveText("Playing last good build");
    await expect(page.locator(".editor-error-text").first()).toBeVisible();
    await expectTone(770);
    await ide.expectAccessible();
  });

  await test.step("the console's link leads to the error, and the fix is swapped in", async () => {
    await ide.console.getByRole("button", { name: "render.ts:3:21" }).click();
    await expect(page.locator(".editor-code .monaco-editor.focused")).toBeVisible();
    // Nothing is wired to input 2, so it reads 0: the lowest pitch.
    await page.keyboard.insertText("2");
    await page.keyboard.press("Control+S");
    await expect(ide.console).toContainText("Swapped in");
    await expect(ide.status).toHaveText("Playing");
    await expectTone(110);
    expect(agent.readFile("analog-input", "render.ts")).toContain("const PITCH_INPUT = 2;");
  });

  await ide.stop();
  await expect.poll(heardHz).toBe(0);
});
