import { expect, test } from "./support/fixtures.ts";
import { tapSpeakers } from "./support/speakers.ts";

test.use({ luxuries: ["sound"] });

test("a Square is played, held, unplugged, recorded and watched on the bus", { tag: "@realtime" }, async ({
  page,
  ide,
}) => {
  const heard = await tapSpeakers(page);
  const expectPitch = (x: number) =>
    expect.poll(async () => Math.abs((await heard()) / (220 * 4 ** x) - 1), `the pitch at ${x}`).toBeLessThan(0.03);
  const expectSilence = () => expect.poll(heard).toBe(0);
  const board = ide.panel("board");
  const square = board.getByRole("slider", { name: "square", exact: true });
  const press = (name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();

  await ide.open("example:ts/trill-square");
  await expect(square).toBeInViewport({ ratio: 1 });
  await ide.run();
  await expectPitch(0.5);

  // The electrodes span the middle 86% of the drawing.
  const box = (await square.boundingBox())!;
  const at = (x: number, y = 0.5) => ({
    x: box.x + box.width * (0.07 + 0.86 * x),
    y: box.y + box.height * (0.93 - 0.86 * y),
  });
  const moveTo = (x: number) => page.mouse.move(at(x).x, at(x).y, { steps: 3 });

  await test.step("the pitch follows a drag", async () => {
    await moveTo(0.25);
    await page.mouse.down();
    await expectPitch(0.25);
    await moveTo(0.9);
    await expectPitch(0.9);
    await expect(board.getByRole("img", { name: /Raw channels of square: 1[12] at/ })).toBeVisible();
    await page.mouse.up();
    await expectSilence();
  });

  await test.step("two fingers on a touch screen are heard as their centre", async () => {
    const screen = await page.context().newCDPSession(page);
    const touchPoints = [at(0.1, 0.2), at(0.7, 0.8)].map((point, id) => ({ ...point, id }));
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
    await expectPitch(0.4);
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(square).toHaveAttribute("aria-valuetext", "untouched");
  });

  await test.step("a held finger outlasts unplugging", async () => {
    await press(/Hold fingers/);
    await page.mouse.click(at(0.75).x, at(0.75).y);
    await press("Unplug");
    await expect(ide.console).toContainText("stopped answering");
    await expectSilence();
    await press("Unplug");
    await expectPitch(0.75);
    await press(/Hold fingers/);
  });
  await ide.expectAccessible('[data-panel-id="board"]');

  await test.step("a gesture played by keyboard is saved and replayed", async () => {
    await press("Record gestures");
    await square.press("End");
    await press("Stop recording and save");
    await square.press("Escape");
    await expectSilence();
    await press("Replay a scenario");
    await page.getByRole("menuitem", { name: "scenario-1.json" }).click();
    await expectPitch(1);
  });

  await test.step("the bus panel scans and decodes", async () => {
    const bus = ide.panel("bus");
    await page.getByRole("tab", { name: "Bus" }).click();
    await bus.getByRole("button", { name: "Scan" }).click();
    await expect(bus.getByRole("status")).toHaveText("0x28 Trill Square (square)");
    await expect(bus).toContainText("Touch at x 1792");
    await bus.getByLabel("Show polling").uncheck();
    await expect(bus.getByRole("row", { name: /Set mode: Centroid/ }).first()).toContainText("00 01 00");
    await ide.expectAccessible('[data-panel-id="bus"]');
  });
});
