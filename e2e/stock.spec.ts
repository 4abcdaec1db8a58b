import { type StandInBela, sketch, startBela } from "../tests/stock/stand-in/board.ts";
import { test as base, expect } from "./support/fixtures.ts";

const test = base.extend<{ bela: StandInBela }>({
  bela: async ({ agent }, use) => {
    const bela = await startBela();
    await agent.kill("SIGTERM");
    await agent.start({ env: bela.env });
    await use(bela);
    await agent.kill("SIGTERM");
    await bela.dispose();
  },
});

test("a stock Bela is trusted, played, watched and edited from the picker", async ({ ide, page, agent, bela }) => {
  agent.writeProject("drone", {
    "render.cpp": sketch({ top: "const int voices = 3;", setup: 'printf("%d voices\\n", voices)' }),
  });
  await ide.open("drone");

  await page.getByRole("button", { name: /^Board: / }).click();
  await page.getByRole("menuitem", { name: "Add a board…" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Address").fill(bela.url);
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText(bela.fingerprint);
  await dialog.getByRole("button", { name: "Trust and add" }).click();
  await expect(dialog).toBeHidden();

  await ide.run();
  await expect(ide.console).toContainText("3 voices");
  await expect(page.getByRole("banner")).toContainText(/2[34](\.5)?\s?%/);
  await ide.panel("gui").getByRole("slider", { name: "Pitch" }).press("End");
  await expect.poll(() => bela.gui.slider).toBe(1000);
  await page.getByRole("tab", { name: "Scope" }).click();
  await expect(
    ide
      .panel("scope")
      .getByLabel(/^Frequency of/)
      .first(),
  ).toHaveText("441.0 Hz");

  await page.locator(".editor-code .view-line", { hasText: "const int voices" }).click();
  await page.keyboard.press("End");
  await page.keyboard.insertText(" int wrong = missing;");
  await page.keyboard.press("Control+S");
  await expect(ide.console).toContainText(/render.cpp:2:35.*undeclared identifier 'missing'/);
  await expect(ide.status).toHaveText("Playing last good build");
  await ide.stop();
  expect([...bela.scope.offences, ...bela.gui.offences]).toEqual([]);
});
