import { BACK, native } from "../tests/runs/sketches.ts";
import { expect, test } from "./support/fixtures.ts";

test("a crash in a new build is marked at its line, and the last good build comes back to the page", async ({
  ide,
  agent,
  page,
}) => {
  const tone = (hz: number, fault = "") =>
    native(0, {
      render: `${fault} for(int n = 0; n < 16; n++) audioWrite(context, n, 0, 0.5 * __builtin_sin(2 * 3.14159265358979 * ${hz} * (context->audioFramesElapsed + n) / 44100)); return;`,
    });
  agent.writeProject("fragile", tone(440));
  await ide.open("fragile");
  await ide.run();
  const frequency = (hz: number) =>
    ide
      .panel("scope")
      .getByLabel(/^Frequency of/)
      .filter({ hasText: `${hz}.0 Hz` });
  await expect(frequency(440)).toBeVisible();

  agent.writeProject("fragile", tone(550, "*nowhere = 1;"));
  await ide.pressRun();
  await expect(ide.console).toContainText(BACK);
  await expect(ide.status).toHaveText("Playing last good build");
  await expect(ide.console.getByRole("button", { name: "render.cpp:7:1" })).toBeVisible();
  await expect(page.locator(".editor-error-text").first()).toContainText(/The.sketch.crashed/);

  // Only a page that has repeated its commands to the new engine is sent this.
  agent.writeProject("fragile", tone(660));
  await ide.pressRun();
  await expect(ide.console).toContainText(/Swapped in after .* It starts afresh, because/);
  await expect(frequency(660)).toBeVisible();
  await expect(ide.status).toHaveText("Playing");
});
