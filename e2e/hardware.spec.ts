import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JackServer } from "../tests/hardware/jack.ts";
import { Machine } from "../tests/hardware/machine.ts";
import { writeFiles } from "../tests/support/luthier.ts";
import { expect, test } from "./support/fixtures.ts";

const LAMP = `
import { type BelaContext, digitalWrite, pinMode, OUTPUT } from "luthier";
export function render(context: BelaContext) {
  pinMode(context, 0, 0, OUTPUT);
  digitalWrite(context, 0, 0, 1);
}`;

test("a Raspberry Pi is set up from its preset, played, and changed while it plays", async ({ agent, ide, page }) => {
  const machine = new Machine();
  const header = machine.addChip("gpiochip0", "pinctrl-bcm2711");
  machine.addConverter(0, "mcp3008", 8, 0);
  writeFiles(machine.root, {
    "sys/firmware/devicetree/base/model": "Raspberry Pi 4 Model B Rev 1.4\0",
    "dev/i2c-1": "",
    "asound.conf": 'pcm.card { type null hint.description "A card" }',
  });
  const stored = join(
    writeFiles(agent.config, { "luthier/hardware.json": { later: "kept" } }),
    "luthier/hardware.json",
  );
  await agent.kill("SIGTERM");
  await agent.start({ env: { ...machine.env, ALSA_CONFIG_PATH: join(machine.root, "asound.conf") } });
  agent.writeProject("lamp", { "render.ts": LAMP });
  await ide.open("lamp");

  const dialog = page.getByRole("dialog", { name: "This machine's hardware" });
  const show = (section: string) => dialog.getByRole("radio", { name: section }).click();
  async function openSettings() {
    await page.keyboard.press("F1");
    await page.getByRole("combobox", { name: "Command" }).fill("set up hardware");
    await page.keyboard.press("Enter");
    await expect(dialog).toContainText("Found: card");
  }

  await openSettings();
  await dialog.getByLabel("Play through").fill("card");
  await dialog.getByLabel("Preset").selectOption({ label: "Raspberry Pi (this machine)" });
  await show("Analog");
  await dialog.getByRole("button", { name: "Add input" }).click();
  await dialog.getByLabel("Value for 1, input row 1").fill("1023");
  await show("Buses");
  await show("Digital");
  const firstLine = dialog.getByLabel("Line, line row 1", { exact: true });
  await firstLine.fill("17");
  await expect(dialog.getByRole("alert")).toContainText("Digital, row 2: Line 17 of pinctrl- is mapped twice");
  await expect(dialog.getByRole("button", { name: "Save" })).toBeDisabled();
  await ide.expectAccessible(".dialog");
  await firstLine.fill("20");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog).toBeHidden();
  expect(JSON.parse(readFileSync(stored, "utf8"))).toMatchObject({
    later: "kept",
    audio: { device: "card" },
    analogIn: [{ analog: 0, iio: "mcp3008", channel: 0, range: [0, 1023] }],
  });

  await page.getByRole("button", { name: /^Board: / }).click();
  await page.getByRole("menuitemradio", { name: /hardware/ }).click();
  await ide.run();
  await expect.poll(() => header.state(20)).toBe("high");

  await openSettings();
  await show("Status");
  await expect(dialog).toContainText('"card": 44100 Hz');
  await show("Digital");
  await firstLine.fill("21");
  await dialog.getByRole("button", { name: "Save and restart" }).click();
  await expect.poll(() => [header.state(20), header.state(21)]).toEqual(["pulled down", "high"]);
  await ide.stop();
  await expect.poll(() => header.state(21)).toBe("pulled down");
});

test("a Mac's or Windows' sound device is chosen and played", { tag: "@long" }, async ({ agent, ide, page }) => {
  const jack = new JackServer("", 256);
  await jack.start();
  try {
    await agent.kill("SIGTERM");
    await agent.start({ env: { ...jack.env, LUTHIER_SYSTEM: "plain" } });
    await ide.open("example:ts/sinetone");
    await page.getByRole("button", { name: /^Board: / }).click();
    await page.getByRole("menuitemradio", { name: /hardware/ }).click();
    await ide.run();

    await page.keyboard.press("F1");
    await page.getByRole("combobox", { name: "Command" }).fill("set up hardware");
    await page.keyboard.press("Enter");
    const dialog = page.getByRole("dialog", { name: "This machine's hardware" });
    await expect(dialog).toContainText(/Found: default.*cpal_client_out/);
    // 1,024 frames are queued, and the library adds twice as many.
    await expect(dialog).toContainText("About 69.7 ms");
    await dialog.getByLabel("Play through").fill("client_out");
    await dialog.getByRole("button", { name: "Save and restart" }).click();
    await expect(ide.console).toContainText('Playing on "client_out": 48000 Hz');

    await page.keyboard.press("F1");
    await page.getByRole("combobox", { name: "Command" }).fill("set up hardware");
    await page.keyboard.press("Enter");
    await dialog.getByRole("radio", { name: "Status" }).click();
    await expect(dialog).toContainText("Desktop sound");
    await expect(dialog).not.toContainText(/Real time|Locked memory/);
    await page.keyboard.press("Escape");
    await ide.stop();
  } finally {
    await jack.dispose();
  }
});
