import { expect, test } from "./support/fixtures.ts";

const sketch = (body: string, setup = "") => `import { rt_printf } from "luthier";
let blocks = 0;
export function setup() { ${setup}; return true; }
export function render() {
  blocks++;
  ${body}
}
`;

test("a sketch that fails says why, and the next Run works", { tag: "@long" }, async ({ ide, agent, page }) => {
  const faults: [source: string, message: RegExp][] = [
    [sketch('if (blocks > 100) throw new Error("a string snapped");'), /render\.ts:6:\d+ error: .*a string snapped/],
    [sketch("", "return false"), /error: .*setup.*false/],
    [sketch('if (blocks > 100) process.kill(process.pid, "SIGSEGV");'), /error: .*(SIGSEGV|segmentation)/i],
  ];
  agent.writeProject("faulty", { "render.ts": sketch("") });
  await ide.open("faulty");
  for (const [source, message] of faults) {
    agent.writeProject("faulty", { "render.ts": source });
    await ide.pressRun();
    await expect(ide.console).toContainText(message);
    await expect(ide.status).toHaveText("Stopped 1 error");
    await page.keyboard.press("Control+K");
    await expect(ide.console).toBeEmpty();
  }

  agent.writeProject("faulty", { "render.ts": sketch("while (blocks > 100) {}") });
  await ide.pressRun();
  await expect(ide.console).toContainText(/render.*(not returned|stuck)/);
  await page.keyboard.press("Control+.");
  await expect(ide.status).toContainText("Stopped");

  agent.writeProject("faulty", { "render.ts": sketch('if (blocks === 100) rt_printf("all well\\n");') });
  await ide.run();
  await expect(ide.console).toContainText("all well");
  await expect(ide.status).toHaveText("Playing");
});

test("the console links, filters, takes input and survives a flood", async ({ ide, agent, page }) => {
  agent.writeProject("talker", { "render.ts": sketch("", 'rt_printf("<b>see</b> render.ts:5\\nother\\n")') });
  await ide.open("talker");
  await ide.run();
  await expect(ide.console).toContainText("<b>see</b>");
  await expect(ide.console.getByRole("button", { name: "render.ts:5" })).toBeVisible();
  await page.getByLabel("Filter the console").fill("OTHER");
  await expect(ide.console).toHaveText("other");
  await page.getByLabel("Filter the console").clear();
  await page.getByLabel("Input to the sketch").fill("louder");
  await page.keyboard.press("Enter");
  await expect(ide.console).toContainText("louder");

  agent.writeProject("talker", {
    "render.ts": sketch('for (let i = 0; i < 16; i++) rt_printf("block %d\\n", blocks);'),
  });
  await page.keyboard.press("Control+S");
  await expect(ide.console).toContainText(/\d+ lines skipped/);
  await expect(ide.console).not.toContainText("louder");
  expect(await ide.console.locator(".console-line").count()).toBeLessThanOrEqual(5000);
  await ide.console.hover();
  await page.mouse.wheel(0, -600);
  await page.getByRole("button", { name: "Follow the output" }).click();
  await ide.stop();
  await expect(ide.console.getByText("Stopped.")).toBeInViewport();
});

test("the frame works by keyboard, is accessible, and outlives a reload and the agent", { tag: "@long" }, async ({
  ide,
  agent,
  page,
}) => {
  const folder = agent.writeProject("steady", { "render.ts": sketch("", 'rt_printf("tuned\\n")') });
  await ide.open("steady");
  await expect(page.getByRole("heading", { level: 1, name: "steady" })).toBeVisible();

  await page.keyboard.press("F1");
  await page.getByRole("combobox", { name: "Command" }).fill("save run");
  await ide.expectAccessible(".palette");
  await page.keyboard.press("Enter");
  await expect(ide.status).toContainText("Playing");

  await page.keyboard.press("Control+O");
  await expect(page.locator('[data-dock="side"]')).toBeHidden();
  await page.keyboard.press("Control+O");
  await expect(page.locator('[data-dock="side"]')).toBeVisible();

  const terminal = ide.panel("terminal");
  await page.keyboard.press("Control+`");
  await expect(terminal.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("kept=yes; pwd; sh -c 'echo asleep$((1 + 1)); exec sleep 600'\n");
  await expect(terminal).toContainText(folder);
  await expect(terminal).toContainText("asleep2");
  await page.getByRole("button", { name: "Interrupt the command" }).click();
  await expect(terminal).toContainText("^C");
  await page.keyboard.press("F6");
  await expect(ide.panel("scope")).toBeFocused();

  await page.reload();
  await expect(ide.status).toContainText("Playing");
  await page.keyboard.press("Control+`");
  await expect(terminal.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("echo [$kept]\n");
  await expect(terminal).toContainText("[yes]");
  await ide.expectAccessible('[data-dock="console"]');
  await page.getByRole("button", { name: "Restart the terminal" }).click();
  await page.keyboard.type("echo [$kept]\n");
  await expect(terminal).toContainText("[]");
  await page.getByRole("tab", { name: "Console" }).click();
  await expect(ide.console).toContainText("tuned");

  await agent.kill();
  await expect(ide.status).toContainText("Reconnecting");
  await agent.start();
  await expect(ide.status).toContainText("Stopped");
  await ide.run();
  await page.getByRole("button", { name: /^Load [\d.]+% Worst/ }).click();
  await expect(page.getByRole("dialog", { name: "Load and late blocks" })).toContainText("16 frames at 44100 Hz");
});
