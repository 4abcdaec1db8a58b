import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { TRILL_MODELS } from "../../packages/protocol/src/chips/kinds/trill.ts";
import { example, makeProject, render, start, tryRender, writeFiles } from "../support/luthier.ts";
import { RATE } from "../support/signals.ts";

const SENSORS = [...TRILL_MODELS, "pad"];
const parts = [
  ...TRILL_MODELS.map((model) => ({
    id: model,
    type: "trill",
    model,
    firmware: model === "ring" ? 2 : 3,
    ...(model === "bar" && { eventGpio: 30 }),
  })),
  { id: "pad", type: "pinnacle", dataReadyGpio: 25 },
  { id: "spi", type: "pinnacle", spi: "2.1" },
  { id: "keys", type: "mpr121" },
  { id: "button", type: "button", pin: "digital1" },
];
const events = [
  ...SENSORS.map((part) => ({ at: 0.1, part, touches: [{ x: 0.25, y: 0.25 }] })),
  { at: 0.2, part: "button", value: 1 },
  ...["craft", "pad"].flatMap((part) => [
    { at: 0.3, part, connected: false },
    { at: 0.9, part, connected: true },
  ]),
];

function projectFrom(source: string, wired: object[]) {
  const dir = makeProject({});
  cpSync(source, dir, { recursive: true });
  return writeFiles(dir, { "wiring.json": { version: 1, parts: wired } });
}

describe("a sketch with every sensor", () => {
  const OWN_DRIVERS =
    "hex 2 5 3\nmpr121 2 24 2410\nabsent 1\nclosed 1\nspidev 5 073a\nrate 100\ngpio 0 3 -1 1\nfile 5 Drive\nmissing -3\n";

  it.each([
    { fixture: "every-sensor", printed: "" },
    { fixture: "every-sensor-cpp", printed: OWN_DRIVERS },
  ])(
    "$fixture reads a scenario's fingers, outlives unplugging, and repeats byte for byte",
    async ({ fixture, printed }) => {
      const dir = projectFrom(join(import.meta.dirname, "fixtures", fixture), parts);
      const first = await render(dir, { seconds: 1.4, events });
      const at = (seconds: number) => first.scope.channels.map((channel) => channel[Math.round(seconds * RATE)]!);
      const found = (seconds: number) => SENSORS.filter((_, channel) => Math.abs(at(seconds)[channel]! - 0.25) < 0.02);
      expect(found(0.09)).toEqual([]);
      expect(found(0.15)).toEqual(SENSORS);
      expect(found(0.85)).toEqual(["bar", "square", "ring", "hex", "flex"]);
      expect(found(1.39)).toEqual(SENSORS);
      expect([at(0.19)[7], at(0.21)[7]]).toEqual([0, 1]);
      expect(first.stdout).toBe(printed);
      expect(first.stderr.match(/stopped answering|is back/g)).toHaveLength(4);
      expect(first.stderr).not.toMatch(/render\.\w+:\d+/);
      if (printed)
        expect(first.stderr).toMatch(/No Trill Ring at 0x28 on I2C bus 1: a Trill Square answered.*0x20, 0x2A.*3\.3 V/);

      const second = await render(dir, { seconds: 1.4, events });
      expect(readFileSync(second.paths.scope).equals(readFileSync(first.paths.scope))).toBe(true);
    },
  );
});

describe("faults", () => {
  it("says what to wire when the sensor is missing", async () => {
    const { status, stderr } = await tryRender(projectFrom(example("trill-square"), []));
    expect(status).toBe(1);
    expect(stderr).toMatch(/No Trill Square at 0x28 on I2C bus 1: nothing answered/);
    expect(stderr).toContain('{"id":"square","type":"trill","model":"square","bus":1}');
  });

  it("refuses two parts on one address", async () => {
    const clashing = [
      { id: "square", type: "trill", model: "square", address: 42 },
      { id: "pad", type: "pinnacle" },
    ];
    const { status, stderr } = await tryRender(projectFrom(example("trill-square"), clashing));
    expect(status).toBe(1);
    expect(stderr).toMatch(/wiring\.json:\d+:\d+: .*"square" and "pad" are both at 0x2A on I2C bus 1.*"0x2B"/);
  });
});

describe("a hot swap", () => {
  const sketch = (name: string, mode: string, starts = true) => `
    import { Bela_runAuxiliaryTask, Bela_stopRequested, Trill, rt_printf, usleep } from "luthier";
    const bar = new Trill();
    let last = -1;
    function poll(): void {
      while (!Bela_stopRequested()) {
        bar.readI2C();
        usleep(5000);
      }
    }
    export function setup(): boolean {
      if (bar.setup(1, Trill.BAR) || bar.setMode(Trill.${mode})) return false;
      Bela_runAuxiliaryTask(poll);
      return ${starts};
    }
    export function render(): void {
      const now = Math.round(100 * (bar.is1D() ? bar.compoundTouchLocation() : Math.sign(bar.rawData[6]!)));
      if (now !== last && (now > 0 || last > 0)) rt_printf("${name} %d\\n", now);
      last = now;
    }`;

  it("keeps the old build's frame while the new one sets the chip up, and returns the chip if that fails", async () => {
    const wiring = { version: 1, parts: [{ id: "bar", type: "trill", model: "bar", touches: [{ x: 0.25 }] }] };
    const dir = makeProject({ "render.ts": sketch("first", "CENTROID"), "wiring.json": wiring });
    const run = start(["run", dir, "--watch"]);
    try {
      await run.waitFor("first 25");
      writeFiles(dir, { "render.ts": sketch("second", "DIFF") });
      await run.waitFor("second 100");
      expect(run.printed.stdout.match(/first.*/g)).toEqual(["first 25"]);
      expect(run.printed.stderr).not.toContain("Trill");
      writeFiles(dir, { "render.ts": sketch("third", "CENTROID", false) });
      await run.waitFor("is back");
      await run.waitFor("second 100", 2);
    } finally {
      run.child.kill("SIGINT");
    }
    expect((await run.done).stdout).not.toContain("third");
  });
});
