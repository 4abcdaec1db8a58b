import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { sine } from "../tests/support/signals.ts";
import { writeWav } from "../tests/support/wav.ts";
import { expect, test } from "./support/fixtures.ts";

/** Prints each input when it changes, lights an LED from a button, and dims another to a quarter. */
const SKETCH = `
import { analogRead, analogWrite, audioRead, type BelaContext, digitalRead, digitalWrite, OUTPUT, pinMode, rt_printf } from "luthier";
let wasStruck = false;
let edges = 0;
let lastA = 0;
export function setup(context: BelaContext) {
  pinMode(context, 0, 0, OUTPUT);
  pinMode(context, 0, 2, OUTPUT);
  rt_printf("setup\\n");
  return true;
}
export function render(context: BelaContext) {
  digitalWrite(context, 0, 0, digitalRead(context, 0, 1));
  digitalWrite(context, 0, 2, 1);
  digitalWrite(context, context.digitalFrames / 4, 2, 0);
  analogWrite(context, 0, 0, 0.4096);
  if (!wasStruck && analogRead(context, 0, 3) > 0.5) {
    wasStruck = true;
    rt_printf("struck\\n");
  }
  const a = digitalRead(context, 0, 4);
  if (a > lastA) rt_printf("detent %d\\n", (edges += digitalRead(context, 0, 5) ? -1 : 1));
  lastA = a;
}`;

const wiringOf = (parts: object[]) =>
  `{\n  "version": 1,\n  // mine\n  "parts": [\n${parts.map((part) => `    ${JSON.stringify(part)}`).join(",\n")}\n  ]\n}\n`;

function boardOf(page: Page) {
  const board = page.locator('[data-panel-id="board"]');
  const pin = (title: string) => board.getByRole("button", { name: new RegExp(`^${title}\\b.*, `) });
  return {
    board,
    pin,
    control: (role: Parameters<Locator["getByRole"]>[0], name: string) => board.getByRole(role, { name, exact: true }),
    expectLevel: (title: string, level: number | RegExp) =>
      expect(pin(title)).toHaveAttribute("data-level", typeof level === "number" ? String(level) : level),
    async attach(title: string, part: string) {
      await pin(title).click();
      await page.getByRole("dialog").getByRole("button", { name: part, exact: true }).click();
    },
  };
}

/** Presses in the middle and moves, leaving the mouse down. */
async function pressAndMove(target: Locator, right: number, up: number) {
  await target.hover();
  const { x, y, width, height } = (await target.boundingBox())!;
  await target.page().mouse.down();
  await target.page().mouse.move(x + width / 2 + right, y + height / 2 - up, { steps: 2 });
}

test.use({ permissions: ["microphone"], luxuries: ["sound"] });

test("every part can be played, and the sketch and the pins follow", { tag: "@long" }, async ({ page, ide, agent }) => {
  const wiring = wiringOf([
    { id: "pitch", type: "potentiometer", pin: "analogIn0", value: 0.25 },
    { id: "fire", type: "button", pin: "digital1" },
    { id: "lamp", type: "led", pin: "digital0" },
    { id: "dim", type: "led", pin: "digital2", color: "green" },
    { id: "mode", type: "switch", pin: "digital3" },
    { id: "dial", type: "encoder", pins: ["digital4", "digital5", "digital6"] },
    { id: "light", type: "ldr", pin: "analogIn1" },
    { id: "squeeze", type: "force", pin: "analogIn2" },
    { id: "drum", type: "piezo", pin: "analogIn3" },
    { id: "tilt", type: "accelerometer", pins: ["analogIn4", "analogIn5", "analogIn6"] },
    { id: "loop", type: "wire", from: "analogOut0", to: "analogIn7" },
    { id: "tone", type: "generator", pin: "audioIn0" },
    { id: "glide", type: "sweep", pin: "audioIn1", startFrequency: 200, amplitude: 0.3 },
    { id: "<b>hiss</b>", type: "noise", pin: "digital7" },
  ]);
  agent.writeProject("bench", { "render.ts": SKETCH, "wiring.json": wiring });
  await ide.open("bench");
  const { board, pin, control, expectLevel } = boardOf(page);

  await control("slider", "light").press("PageUp");
  await ide.run();
  await expectLevel("Analog in 1", 0.1);

  await pressAndMove(control("slider", "pitch"), 0, 80);
  await page.mouse.up();
  await expectLevel("Analog in 0", 0.75);

  await expect(control("meter", "dim")).toHaveAttribute("value", "25");
  await control("button", "fire").focus();
  await page.keyboard.down("Space");
  await expect(control("meter", "lamp")).toHaveAttribute("value", "100");
  await page.keyboard.up("Space");
  await expect(control("meter", "lamp")).toHaveAttribute("value", "0");
  await expect(pin("Digital 0")).toHaveAttribute("data-direction", "output");
  await expect(pin("Digital 1")).toHaveAttribute("data-direction", "input");

  await control("switch", "mode").click();
  await expectLevel("Digital 3", 1);
  await control("spinbutton", "dial").press("PageDown");
  await expect(ide.console).toContainText("detent -10");
  await control("button", "Push dial").click({ modifiers: ["Shift"] });
  await expectLevel("Digital 6", 1);
  await pressAndMove(control("slider", "squeeze"), 0, 0);
  await expectLevel("Analog in 2", 1);
  await page.mouse.up();
  await expectLevel("Analog in 2", 0);
  await control("button", "drum").click();
  await expect(ide.console).toContainText("struck");
  await pressAndMove(control("slider", "tilt"), -100, 0);
  await page.mouse.up();
  await expectLevel("Analog in 4", Number(((1.65 - 0.33) / 4.096).toFixed(2)));
  await expectLevel("Analog in 7", 0.5);
  await control("switch", "loop plugged in").click();
  await expectLevel("Analog in 7", 0);
  await control("slider", "tone level").press("End");
  await expectLevel("Audio in 0", 1);
  await expectLevel("Audio in 1", 0.3);
  await expectLevel("Digital 7", /^0\.[45]/);
  await expect(board).toContainText("<b>hiss</b>");
  await ide.expectAccessible('[data-panel-id="board"]');

  expect(agent.readFile("bench", "wiring.json")).toBe(wiring);
  await page.reload();
  await expect(control("slider", "pitch")).toHaveAttribute("aria-valuenow", "0.75");
  await page.getByRole("button", { name: "Start from these positions" }).click();
  await expect.poll(() => agent.readFile("bench", "wiring.json")).toContain('"pin": "analogIn0", "value": 0.75 }');
});

test("parts are added, moved and removed while the sketch runs", async ({ page, ide, agent }) => {
  const folder = agent.writeProject("bench", { "render.ts": SKETCH, "wiring.json": wiringOf([]) });
  writeWav(join(folder, "tone.wav"), [sine(441, 4400, 0.6)]);
  const saved = () => agent.readFile("bench", "wiring.json");
  await ide.open("bench");
  const { board, pin, control, expectLevel, attach } = boardOf(page);
  await expect(board).toContainText("Nothing is plugged in");
  await ide.run();

  await attach("Analog in 2", "Potentiometer");
  await expectLevel("Analog in 2", 0.5);
  await control("button", "Set up knob").dragTo(pin("Analog in 5"));
  await expectLevel("Analog in 5", 0.5);
  await expectLevel("Analog in 2", 0);

  await page.getByRole("button", { name: "Add a part" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Button", exact: true }).click();
  await expect(board.getByRole("alert")).toContainText('"button" shorts digital0');
  await control("button", "Set up button").dragTo(control("slider", "knob"));
  await expect.poll(saved).toMatch(/\/\/ mine.*"button".*"knob"/s);
  await control("button", "Set up button").click();
  const settings = page.getByRole("dialog", { name: "button settings" });
  await settings.getByRole("combobox", { name: "Pin" }).selectOption("analogIn5");
  await expect(settings.getByRole("alert")).toContainText("both drive analogIn5");
  await settings.getByRole("button", { name: "Remove" }).click();
  await expect.poll(saved).not.toContain('"button"');
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(saved).toMatch(/"button".*"knob"/s);

  await attach("Analog out 1", "Wire");
  await control("button", "Set up wire").dragTo(pin("Digital 9"));
  await expect(board.getByRole("alert")).toContainText("5 V from analogOut1 on digital9");
  await expect(pin("Digital 9")).toHaveAttribute("data-hazard", "true");

  await attach("Audio in 0", "Audio file");
  await page.getByRole("dialog").getByRole("button", { name: "Add", exact: true }).click();
  await expectLevel("Audio in 0", 0.6);
  await attach("Audio in 1", "Microphone");
  // Chromium's stand-in for a microphone gives short beeps, which polling from outside the page would miss.
  await page.waitForFunction(
    () => Number(document.querySelector<SVGElement>('[aria-label^="Audio in 1"]')!.dataset.level) > 0.1,
  );
  await control("button", "Listen with mic").click();
  await expectLevel("Audio in 1", 0);

  await page.getByRole("button", { name: "Add a part" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Trill Bar" }).click();
  await expect.poll(saved).toContain('"model": "bar"');
  // A sensor needs the room, so in a small dock the diagram makes way until it is asked for.
  await page.getByRole("button", { name: "Pin diagram", pressed: false }).click();

  agent.writeProject("bench", { "wiring.json": saved().replace("analogIn5", "analogIn9") });
  await expect(board.getByRole("alert")).toContainText(/wiring\.json:\d+: .*analogIn9/);
  await expectLevel("Analog in 5", 0.5);
  expect((await ide.console.innerText()).match(/setup/g)).toHaveLength(1);
});

test("the diagram explains, finds and probes pins, and a played example stays an example", { tag: "@long" }, async ({
  page,
  ide,
  agent,
}) => {
  await ide.open("example:ts/analog-digital");
  const { board, pin, control, expectLevel, attach } = boardOf(page);
  await control("slider", "pitch").press("End");
  await ide.run();
  await expectLevel("Analog in 1", 1);

  await pin("Analog in 1").hover();
  await expect(page.getByRole("tooltip")).toContainText(
    /analogIn1.*4\.096 V.*pitch.*4\.10 V.*const value = analogRead\(context, frame, 1\)/,
  );
  await page.mouse.move(0, 0);
  await pin("Digital 1").press("ArrowLeft");
  await expect(page.getByRole("tooltip")).toContainText(/P8_07, GPIO 66.*digital0.*Never 5 V.*output/);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Probe", exact: true })).toBeFocused();
  await ide.expectAccessible(".board-pin-card");
  await page.keyboard.press("Enter");
  await expect(pin("Digital 0")).toBeFocused();
  await expect(ide.panel("scope")).toContainText(/digital ?0/i);

  const found = board.getByRole("region", { name: "Pins found" }).getByRole("button");
  await control("searchbox", "Find a pin").fill("p8.8");
  await expect(found).toHaveText(["digital1 P8_08"]);
  await control("searchbox", "Find a pin").fill("");
  await control("combobox", "Board drawing").selectOption("Bela Mini");
  await control("combobox", "Pin function").selectOption("SPI");
  await expect(found).toHaveText(["digital10 P2_25", "digital11 P2_27", "CLK P2_29", "CS P2_31"]);
  await control("combobox", "Board drawing").selectOption("Raspberry Pi");
  await control("combobox", "Pin function").selectOption("I2C");
  await expect(found).toHaveText(["SDA Pin 3", "SCL Pin 5"]);

  const projects = () => readdirSync(agent.workspace).filter((name) => !name.startsWith("."));
  expect(projects()).toEqual([]);
  await attach("Digital 5", "Switch");
  await control("switch", "switch").click();
  await expectLevel("Digital 5", 1);
  expect(projects()).toHaveLength(1);
  await expect(control("slider", "pitch")).toHaveAttribute("aria-valuenow", "1");
});
