import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./support/fixtures.ts";

/** A 440 Hz tone of 0.5, a 100 Hz pulse of 25%, and a channel that is silent but for a glitch, a NaN and a trigger. */
const BENCH = `
import { type BelaContext, OUTPUT, Scope, analogWriteOnce, audioWrite, digitalWriteOnce, pinMode } from "luthier";

const scope = new Scope();

export function setup(context: BelaContext): boolean {
  scope.setup(3, context.audioSampleRate);
  ["tone", "<b>pulse</b>", "glitch"].forEach((name, channel) => scope.setChannelName(channel, name));
  pinMode(context, 0, 3, OUTPUT);
  return true;
}

export function render(context: BelaContext): void {
  for (let frame = 0; frame < context.audioFrames; frame++) {
    const n = context.audioFramesElapsed + frame;
    const tone = 0.5 * Math.sin((2 * Math.PI * 440 * n) / 44100);
    const pulse = n % 441 < 110 ? 1 : 0;
    if (n % 22050 === 1000) scope.trigger();
    scope.log(tone, pulse, n % 22050 === 1000 ? 0.75 : n % 22050 === 12000 ? NaN : 0);
    audioWrite(context, frame, 0, tone);
    digitalWriteOnce(context, frame, 3, pulse);
    if (frame % 2 === 0) analogWriteOnce(context, frame / 2, 1, 0.5 + 0.25 * Math.sin((2 * Math.PI * 50 * n) / 44100));
  }
}`;

const FIFTY = `
import { type BelaContext, Scope } from "luthier";

const scope = new Scope();
const values = new Float32Array(50);

export function setup(context: BelaContext): boolean {
  scope.setup(50, context.audioSampleRate);
  scope.setTrigger(Scope.NORMAL, 49, Scope.NEGATIVE, 0.25);
  return true;
}

export function render(context: BelaContext): void {
  for (let frame = 0; frame < context.audioFrames; frame++) {
    values[49] = Math.sin((2 * Math.PI * 5000 * (context.audioFramesElapsed + frame)) / 44100);
    scope.log(values);
  }
}`;

const COLOURS = { tone: [255, 200, 87], glitch: [255, 126, 176], fault: [255, 77, 77], beam: [125, 252, 160] };

/** The scope's panel, docked or in its own window. */
class ScopePanel {
  readonly root: Locator;
  readonly screen: Locator;
  readonly status: Locator;

  constructor(readonly page: Page) {
    this.root = page.locator('[data-panel-id="scope"]');
    this.screen = this.root.locator("canvas");
    this.status = this.root.getByLabel("Scope status");
  }

  reading = (what: string, channel: string) => this.root.getByLabel(`${what} of ${channel}`, { exact: true });
  knob = (name: string) => this.page.getByRole("spinbutton", { name, exact: true });
  press = (name: string) => this.page.getByRole("button", { name, exact: true }).click();
  choose = (name: string) => this.page.getByRole("radio", { name, exact: true }).click();

  async type(name: string, text: string) {
    await this.knob(name).fill(text);
    await this.knob(name).press("Enter");
  }

  async drag(from: Locator, dx: number, dy: number) {
    const box = (await from.boundingBox())!;
    const [x, y] = [box.x + box.width * 0.4, box.y + box.height * 0.4];
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 2 });
    await this.page.mouse.up();
  }

  async save(item: string) {
    await this.press("Save and reset");
    const download = this.page.waitForEvent("download");
    await this.page.getByRole("menuitem", { name: item }).click();
    return readFileSync(await (await download).path());
  }

  /** Where the screen has this colour, within a band of its height: as parts of its width, and of its height. */
  ink(colour: number[], [top, bottom] = [0, 1]) {
    return this.screen.evaluate(
      (canvas: HTMLCanvasElement, { colour, top, bottom }) => {
        const { width, height } = canvas;
        const { data } = canvas.getContext("2d")!.getImageData(0, 0, width, height);
        const found: { x: number; y: number }[] = [];
        for (let y = Math.ceil(top * height); y < bottom * height; y++) {
          // The sides hold markers and labels in the traces' colours.
          for (let x = 60; x < width - 20; x++) {
            const at = 4 * (y * width + x);
            if (colour.every((part, n) => Math.abs(data[at + n]! - part) < 45))
              found.push({ x: x / width, y: y / height });
          }
        }
        return { count: found.length, first: found[0] };
      },
      { colour, top, bottom },
    );
  }
}

// The history begins again after blocks that a busy machine has kept from the scope.
test("the docked scope measures, probes, remembers, and outlasts swaps and Stop", { tag: "@realtime" }, async ({
  ide,
  agent,
  page,
}) => {
  agent.writeProject("bench", { "render.ts": BENCH });
  await ide.open("bench");
  const scope = new ScopePanel(page);
  await ide.run();

  await test.step("with no set-up it shows the log, named and triggered", async () => {
    await expect(scope.status).toHaveText("Triggered");
    await expect(scope.reading("Frequency", "tone")).toHaveText("440.0 Hz");
    await expect(scope.reading("RMS", "tone")).toHaveText((0.5 * Math.SQRT1_2).toFixed(3));
    await expect(scope.reading("Peak to peak", "tone")).toHaveText("1.000");
    await expect(scope.reading("Mean", "tone")).toHaveText("0.000");
    await scope.press("<b>pulse</b>");
    await expect(scope.reading("Duty", "<b>pulse</b>")).toHaveText("24.9%");
    expect(existsSync(join(agent.workspace, "bench", "scope.json"))).toBe(false);
  });

  await test.step("pins are probed with no change to the sketch", async () => {
    await scope.press("Probe a pin");
    await page.getByRole("dialog").getByRole("button", { name: "digital3" }).click();
    await expect(scope.reading("Frequency", "digital3")).toHaveText("100.0 Hz");
    await page.getByRole("dialog").getByRole("button", { name: "analogOut1" }).click();
    await expect(scope.reading("Frequency", "analogOut1")).toHaveText("50.00 Hz");
    await page.keyboard.press("Escape");
  });

  await test.step("auto-set fits the channel in hand, and the wheel zooms", async () => {
    await scope.press("Auto-set");
    await expect(scope.knob("Time base")).toHaveValue("5 ms/div");
    await scope.screen.hover();
    await page.mouse.wheel(0, -100);
    await expect(scope.knob("Time base")).toHaveValue("2 ms/div");
    await scope.screen.press("+");
    await expect(scope.knob("Time base")).toHaveValue("1 ms/div");
  });

  await test.step("the set-up is in the project, and comes back", async () => {
    const saved = () =>
      existsSync(join(agent.workspace, "bench", "scope.json")) && JSON.parse(agent.readFile("bench", "scope.json"));
    await expect.poll(saved).toMatchObject({ secondsPerDivision: 0.001, channels: { analogOut1: { centre: 0.5 } } });
    await page.evaluate(() => localStorage.clear());
    await ide.open("bench");
    await expect(scope.knob("Time base")).toHaveValue("1 ms/div");
    await scope.press("analogOut1");
    await expect(scope.reading("Frequency", "analogOut1")).toHaveText("50.00 Hz");
  });

  await test.step("its own window has its own settings", async () => {
    const opened = page.waitForEvent("popup");
    await page.getByRole("button", { name: /Scope.*window/i }).click();
    const other = new ScopePanel(await opened);
    await other.choose("FFT");
    await expect(other.reading("Level", "tone")).toHaveText("-6.02 dB");
    await other.press("Pause the scope");
    await expect(other.status).toHaveText("Paused");
    await expect(scope.status).toHaveText("Triggered");
    await expect(scope.knob("Time base")).toHaveValue("1 ms/div");
    await other.page.close();
  });

  await test.step("a hot swap brings 50 channels and the sketch's own trigger", async () => {
    agent.writeProject("bench", { "render.ts": FIFTY });
    await ide.pressRun();
    await expect(scope.root.getByRole("button", { name: "Trigger: Normal" })).toBeVisible();
    await scope.press("log49");
    await expect(scope.reading("Frequency", "log49")).toHaveText("5.000 kHz");
    await expect(scope.status).toHaveText("Triggered");
    await expect(scope.root.getByRole("button", { name: "log0", exact: true })).toBeAttached();
    await scope.press("Display settings");
    await page.getByLabel("Roll, without a trigger").check();
    await expect(scope.status).toHaveText("Live");
    await page.keyboard.press("Escape");
  });

  await test.step("after Stop, the last samples can still be scrolled and saved", async () => {
    await ide.stop();
    await scope.screen.press("ArrowLeft");
    await expect(page.getByRole("slider", { name: "History" })).toHaveAttribute("aria-valuetext", "-5.5 ms");
    await scope.screen.press("-");
    expect((await scope.save("Save the last 10 s as WAV")).length).toBeGreaterThan(52 * 4 * 1000);
    await expect(scope.reading("Frequency", "log49")).toHaveText("5.000 kHz");
  });
});

test("the scope in its own window triggers, holds, analyses and saves", { tag: "@long" }, async ({
  ide,
  agent,
  page,
}) => {
  agent.writeProject("bench", { "render.ts": BENCH });
  await page.goto(`${agent.url}?panel=scope&project=bench`);
  const scope = new ScopePanel(page);
  await ide.run();

  await test.step("normal mode waits while the level is dragged off the signal", async () => {
    await scope.choose("Normal");
    await expect(scope.status).toHaveText("Triggered");
    await scope.drag(page.getByRole("slider", { name: "Trigger level marker" }), 0, -190);
    await expect(scope.status).toHaveText("Waiting");
    expect(Number(await scope.knob("Level").inputValue())).toBeGreaterThan(0.5);
  });

  await test.step("a single shot on scope.trigger() has the glitch at time zero", async () => {
    await scope.choose("Custom");
    await scope.press("Single shot");
    await expect(scope.status).toHaveText("Paused");
    await expect(scope.reading("Peak to peak", "glitch")).toHaveText("0.750");
    const rows = (await scope.save("Save the screen as CSV")).toString().trim().split("\r\n");
    expect(rows[0]).toBe("time (s),tone,<b>pulse</b>,glitch");
    expect(rows).toHaveLength(1 + 0.02 * 44100);
    expect(rows.filter((row) => row.endsWith(",0.75")).map((row) => row.split(",")[0])).toEqual(["0"]);
  });

  await test.step("zoomed far out, the one sample still shows, and NaN is marked", async () => {
    for (const name of ["tone", "<b>pulse</b>"]) await scope.press(`Show ${name}`);
    await scope.type("Time base", "200 ms");
    await expect(scope.root.getByText("NaN or ∞ in glitch")).toBeVisible();
    await expect.poll(async () => (await scope.ink(COLOURS.glitch, [0.15, 0.4])).count).toBeGreaterThan(30);
    await expect.poll(async () => (await scope.ink(COLOURS.fault, [0, 0.04])).count).toBeGreaterThan(4);
  });

  await test.step("the history scrolls back to the glitch before", async () => {
    await scope.type("Time base", "2m");
    await page.getByRole("slider", { name: "History" }).press("ArrowLeft");
    await expect(scope.knob("Time offset")).toHaveValue(/^-\d.* ms$/);
    await scope.type("Time offset", "-100 ms");
    await expect(scope.reading("Peak to peak", "glitch")).toHaveText("0.000");
    await scope.type("Time offset", "-0.5");
    await expect(scope.reading("Peak to peak", "glitch")).toHaveText("0.750");
    await scope.drag(scope.screen, -200, 0);
    await expect
      .poll(async () => (await scope.ink(COLOURS.glitch, [0.15, 0.4])).first?.x)
      .toBeCloseTo(0.5 - (200 - 17) / 1020, 1);
  });

  await test.step("cursors read the screen", async () => {
    await scope.press("Cursors");
    await expect(page.getByRole("table", { name: "Cursors" })).toContainText(/Δ 8 ms125 Hz.*Δ 1/);
    await scope.drag(page.getByRole("slider", { name: "Cursor X2" }), 2000, 0);
    await expect(page.getByRole("table", { name: "Cursors" })).toContainText("Δ 14 ms");
    await ide.expectAccessible('[data-panel-id="scope"]');
  });

  await test.step("the history is saved as WAV and VCD, and the screen as PNG", async () => {
    await scope.press("Show tone");
    const wav = await scope.save("Save the last 10 s as WAV");
    const samples = new Float32Array(new Uint8Array(wav.subarray(wav.indexOf("data") + 8)).buffer);
    const tone = samples.filter((_, index) => index % 2 === 0);
    expect(tone.length).toBeGreaterThan(22050);
    // Every sample of a sine follows from the two before it, so a gap or a repeat would show.
    const gain = 2 * Math.cos((2 * Math.PI * 440) / 44100);
    expect(tone.findIndex((value, n) => n > 1 && Math.abs(value - gain * tone[n - 1]! + tone[n - 2]!) > 1e-5)).toBe(-1);
    await scope.press("glitch");
    await page.getByLabel("Logic lane").check();
    expect((await scope.save("Save the screen as VCD")).toString()).toMatch(/wire 1 B glitch[\s\S]*\n1B\n/);
    expect((await scope.save("Save the screen as PNG")).subarray(1, 4).toString()).toBe("PNG");
  });

  await test.step("the spectrum reads the tone at the smallest and largest sizes", async () => {
    await scope.press("Resume the scope");
    await scope.choose("FFT");
    for (const size of ["128 points", "32768 points"]) {
      await page.getByLabel("FFT size").selectOption(size);
      await expect(scope.reading("Frequency", "tone")).toHaveText("440.0 Hz");
      await expect(scope.reading("Level", "tone")).toHaveText("-6.02 dB");
    }
    const strongest = async () => {
      const rows = (await scope.save("Save the spectrum as CSV")).toString().trim().split("\r\n").slice(1);
      return rows.map((row) => row.split(",").map(Number)).reduce((a, b) => (b[1]! > a[1]! ? b : a));
    };
    await expect.poll(strongest).toEqual([expect.closeTo(440, -1), expect.closeTo(-6.06, 1), expect.anything()]);
  });

  await test.step("the spectrogram has its brightest line at the tone", async () => {
    await scope.press("Cursors");
    await scope.press("tone");
    await scope.choose("Spectrogram");
    const height = 1 - Math.log(440 / 10) / Math.log(22050 / 10);
    await expect.poll(async () => (await scope.ink([251, 218, 153], [0.1, 0.9])).first?.y).toBeCloseTo(height, 1);
  });
});

test("the tank game opens in XY, is played from the board, and stays an example", { tag: "@long" }, async ({
  ide,
  agent,
  page,
}) => {
  await ide.open("example:ts/tank-wars");
  const scope = new ScopePanel(page);
  await expect(page.getByRole("radio", { name: "XY" })).toBeChecked();
  await scope.type("Trail", "50 ms");
  await ide.run();
  await expect.poll(async () => (await scope.ink(COLOURS.beam)).count).toBeGreaterThan(150);

  // Straight up, the shell comes down on the tank that fired it.
  const board = ide.panel("board");
  await board.getByRole("slider", { name: "aim", exact: true }).press("End");
  await board.getByRole("button", { name: "fire", exact: true }).click({ delay: 50 });
  await expect(ide.console).toContainText("Right scores: 0 to 1.");

  await page.reload();
  await expect(scope.knob("Trail")).toHaveValue("50 ms");
  expect(readdirSync(agent.workspace).filter((name) => !name.startsWith("."))).toEqual([]);
});
