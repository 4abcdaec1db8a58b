import { expect, test } from "./support/fixtures.ts";

const SKETCH = `import { audioWrite } from "luthier";
let gain = 0.25;
let hertz = 220;
let phase = 0;
let level = 0;
let muted = false;
let kept;
export function render(context) {
  level = muted ? 0 : gain;
  for (let frame = 0; frame < context.audioFrames; frame++) {
    phase = (phase + hertz / context.audioSampleRate) % 1;
    audioWrite(context, frame, 0, level * Math.sin(2 * Math.PI * phase));
  }
  kept = [level];
}`;

test("the Watch panel sets and plots variables, and check mode leads to a line", async ({ page, agent, ide }) => {
  agent.writeProject("tone", { "render.ts": SKETCH });
  await ide.open("tone");
  await page.getByRole("tab", { name: "Watch" }).click();
  const panel = ide.panel("watch");
  const field = (name: string) => panel.getByRole("textbox", { name, exact: true });
  await expect(panel).toContainText("Nothing is playing");
  await ide.run();
  await expect(field("level")).toHaveValue("0.25");

  await test.step("typing, the arrows and a switch change the sketch", async () => {
    await field("gain").fill("loud");
    await expect(field("gain")).toHaveAttribute("aria-invalid", "true");
    await field("gain").fill("0.5");
    await page.keyboard.press("Enter");
    await expect(field("level")).toHaveValue("0.5");
    await page.keyboard.press("ArrowUp");
    await expect(field("level")).toHaveValue("0.51");
    await panel.getByRole("switch", { name: "muted" }).click();
    await expect(field("level")).toHaveValue("0");
    await panel.getByRole("switch", { name: "muted" }).click();
  });

  await test.step("a variable becomes a channel of the scope", async () => {
    await panel.getByRole("button", { name: "Plot phase on the scope" }).click();
    await expect(ide.panel("scope").getByLabel("Frequency of phase")).toHaveText(/^2[12]\d/);
    await expect(() => expect(agent.readFile("tone", "scope.json")).toContain("watch:phase")).toPass();
    await ide.expectAccessible('[data-panel-id="watch"]');
  });

  await test.step("check mode restarts the sketch, which plays on with its finding", async () => {
    await page.getByRole("button", { name: "Check mode" }).click();
    await expect(ide.console).toContainText("render allocates memory (an array)");
    await expect(ide.console.getByText("render.ts:14:10")).toBeVisible();
    await expect(page.locator(".squiggly-warning")).toHaveCount(1);
    await expect(ide.status).toContainText("Playing");
    await expect(field("gain")).toHaveValue("0.25");
    await expect(panel.getByRole("button", { name: "Plot phase on the scope" })).toHaveAttribute(
      "aria-pressed",
      "true",
    );
  });
});
