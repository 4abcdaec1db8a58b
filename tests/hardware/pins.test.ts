/** Lines and converters, on stand-ins for the kernel. ALSA's null device is the clock, held to real time. */
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterEach, describe, expect, it } from "vitest";
import { example, LUTHIER, luthier, makeProject, start, tempDir, writeFiles } from "../support/luthier.ts";
import { engineOf, Machine } from "./machine.ts";

const PATIENT = { timeout: 60_000, interval: 10 };
const soon = <Value>(read: () => Value) => expect.poll(read, PATIENT);

const SKETCH = `
import { type BelaContext, analogRead, analogWrite, digitalRead, digitalWrite, digitalWriteOnce, pinMode, rt_printf, OUTPUT } from "luthier";
let last = -1;
let pressed = 0;
export function setup(context: BelaContext) {
  for (const pin of [0, 2, 3, 6]) pinMode(context, 0, pin, OUTPUT);
  return true;
}
export function render(context: BelaContext) {
  const button = digitalRead(context, 0, 1);
  digitalWrite(context, 0, 0, button);
  digitalWrite(context, 0, 2, 0);
  digitalWrite(context, 0, 3, 1);
  digitalWrite(context, 0, 6, 0);
  if (button && !pressed) digitalWriteOnce(context, 5, 6, 1);
  pressed = button;
  analogWrite(context, 0, 1, analogRead(context, 0, 0));
  const knob = analogRead(context, 0, 0);
  const state = knob + 2 * button + 4 * digitalRead(context, 0, 4) + 8 * digitalRead(context, 0, 5);
  if (state !== last) {
    rt_printf("button %d pulled %d virtual %d knob %.2f other %.2f\\n", button, digitalRead(context, 0, 4), digitalRead(context, 0, 5), knob, analogRead(context, 0, 2));
  }
  last = state;
}`;

const WIRING = {
  version: 1,
  parts: [
    { id: "spare", type: "switch", pin: "digital5", value: 1 },
    { id: "hidden", type: "potentiometer", pin: "analogIn0", value: 0.9 },
    { id: "other", type: "potentiometer", pin: "analogIn2", value: 0.75 },
  ],
};

const PROFILE = {
  audio: { device: "null" },
  lines: [
    { digital: 0, chip: "gpiochip0", line: 17 },
    { digital: 1, chip: "expander", line: 3, bias: "pull-down" },
    { digital: 2, chip: "gpiochip0", line: 22, safe: "high" },
    { digital: 3, chip: "gpiochip0", line: 23, safe: "low" },
    { digital: 4, chip: "expander", line: 4, bias: "pull-up" },
    { digital: 5, chip: "gpiochip0", line: 7 },
    { digital: 6, chip: "gpiochip0", line: 24 },
  ],
  analogIn: [{ analog: 0, iio: "mcp3008", channel: 1, range: [0, 1000] }],
  analogOut: [{ analog: 1, iio: "iio:device1", channel: 0, range: [100, 4100] }],
};

const running: ReturnType<typeof start>[] = [];
afterEach(async () => {
  for (const { child } of running) child.kill();
  await Promise.all(running.splice(0).map(({ done }) => done));
});

function setUp(profile: object) {
  const machine = new Machine();
  const config = writeFiles(tempDir(), { "hardware.json": profile, "asound.conf": "pcm.null { type null }" });
  const env = { ...machine.env, LUTHIER_CONFIG: config, ALSA_CONFIG_PATH: join(config, "asound.conf") };
  function play(project: string, ...flags: string[]) {
    running.push(start(["run", project, "--board", "alsa", ...flags], { env }));
    return running.at(-1)!;
  }
  return { machine, env, play };
}

function bench() {
  const { machine, play } = setUp(PROFILE);
  const [soc, expander] = [machine.addChip("gpiochip0", "soc"), machine.addChip("gpiochip1", "expander")];
  const [adc, dac] = [machine.addConverter(0, "mcp3008", 8, 0), machine.addConverter(1, "mcp4725", 0, 1)];
  soc.giveToDriver(7);
  adc.apply(1, 250);
  const project = makeProject({ "render.ts": SKETCH, "wiring.json": WIRING });
  const outputs = () => [soc.state(17), soc.state(22), soc.state(23), dac.output(0)];
  return { soc, expander, adc, outputs, project, play };
}

const SAFE = ["input", "high", "low", 100];

describe("a sketch on real pins", () => {
  it("reads and drives them beside virtual parts, through a hot swap, and leaves them safe", async () => {
    const { soc, expander, adc, outputs, project, play } = bench();
    const run = play(project, "--watch");
    await run.waitFor("button");
    expect(run.printed.stdout).toBe("button 0 pulled 1 virtual 1 knob 0.25 other 0.75\n");
    await run.waitFor("Line 7 of gpiochip0 is in use by spi0 CS1, so its channel stays virtual");
    await run.waitFor('Hardware takes the place of "hidden" on analogIn0.');
    await soon(outputs).toEqual(["low", "low", "high", 1100]);

    expander.apply(3, 1);
    adc.apply(1, 1023);
    await soon(outputs).toEqual(["high", "low", "high", 4100]);
    // The pulse was one frame long.
    await soon(() => [soc.rises(24), soc.state(24)]).toEqual([1, "low"]);

    writeFiles(project, { "render.ts": SKETCH.replace("0, 0, button)", "0, 0, 1 - button)") });
    await soon(outputs).toEqual(["low", "low", "high", 4100]);
    expect([soc.rises(23), soc.rises(22)], "no glitch at the swap").toEqual([1, 1]);

    run.child.kill("SIGINT");
    expect((await run.done).status).toBe(0);
    expect(outputs()).toEqual(SAFE);
    expect([expander.state(3), expander.state(4)]).toEqual(["pulled down", "pulled up"]);
  });

  it("leaves them safe when the engine and the agent are both killed, and the next run works", async () => {
    const { outputs, project, play } = bench();
    const first = play(project);
    await soon(outputs).toEqual(["low", "low", "high", 1100]);
    const engine = engineOf(first.child.pid!);
    first.child.kill("SIGSTOP");
    process.kill(engine, "SIGKILL");
    first.child.kill("SIGKILL");
    await soon(outputs).toEqual(SAFE);

    const { status } = await play(project, "--seconds", "0.05").done;
    expect([status, ...outputs()]).toEqual([0, ...SAFE]);
  });
});

describe("the presets", () => {
  it("find a Raspberry Pi's header by its label, for C++'s Gpio too, and are safe after a native crash", async () => {
    const { machine, play } = setUp({});
    machine.addChip("gpiochip0", "gpio-brcmstb@107d508500");
    const header = machine.addChip("gpiochip4", "pinctrl-rp1");
    const project = makeProject({
      "render.cpp": `
        #include <Bela.h>
        #include <Gpio.h>
        Gpio lamp, trigger;
        bool setup(BelaContext*, void*) { return !lamp.open(27, Gpio::OUTPUT) && !trigger.open(25, Gpio::INPUT); }
        void render(BelaContext* context, void*) {
          lamp.set();
          if(trigger.read() && digitalRead(context, 0, 10)) *(volatile int*)0 = 1;
        }`,
    });
    const run = play(project, "--profile", "raspberry-pi", "--device", "null");
    await expect.poll(() => header.state(27), { ...PATIENT, timeout: 170_000 }).toBe("high");
    header.apply(25, 1);
    expect((await run.done).stderr).toContain("SIGSEGV");
    await soon(() => header.state(27)).toBe("pulled down");
  });

  it("find a BeagleBone's banks by address, whatever their numbers", async () => {
    const { machine, play } = setUp({});
    const banks = ["4804c000", "481ac000", "481ae000", "44e07000"].map((address, number) =>
      machine.addChip(`gpiochip${number}`, `gpio-${32 * number}-${32 * number + 31}`, `${address}.gpio`),
    );
    machine.addConverter(0, "TI-am335x-adc.0.auto", 7, 0).apply(0, 4095);
    // Digital 1 is P8_08, which is line 3 of bank 2; digital 0 is P8_07, its line 2.
    banks[1]!.apply(3, 1);
    const run = play(makeProject({ "render.ts": SKETCH }), "--profile", "beaglebone", "--device", "null");
    await run.waitFor("button 1 pulled 0 virtual 0 knob 1.00");
    await soon(() => banks[1]!.state(2)).toBe("high");
  });
});

describe("a machine that is not as the profile says", { tags: ["long"] }, () => {
  it.each([
    [
      { lines: [{ digital: 0, chip: "gpiochip9", line: 0 }] },
      'There is no GPIO chip "gpiochip9". This machine has: gpiochip0 (soc).',
    ],
    [{ lines: [{ digital: 0, chip: "soc", line: 32 }] }, "Line 32 of gpiochip0 does not exist: it has 32 lines."],
    [{ analogIn: [{ analog: 0, iio: "ads", channel: 4 }] }, '"ads1015" has no input 4. It has: 0, 1, 2, 3.'],
    [{ audio: { device: "hw:7" } }, 'Cannot open the sound device "hw:7" to play'],
    [{ lines: [{ chip: "soc", line: 1 }] }, "hardware.json:3:5: error: lines[0]: Say what the line is for"],
  ])("is refused with the reason: %j", async (profile, message) => {
    const { machine, play } = setUp(profile);
    machine.addChip("gpiochip0", "soc");
    machine.addConverter(0, "ads1015", 4, 0);
    const { status, stderr } = await play(makeProject({ "render.ts": SKETCH })).done;
    expect(stderr).toContain(message);
    expect(status).toBe(1);
  });

  it("plays without real-time priority or locked memory, and says how to allow them", async () => {
    const { env } = setUp({ audio: { device: "null" } });
    const unprivileged = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-sys_nice,-ipc_lock"] : [];
    const run = [process.execPath, LUTHIER, "run", example("minimal"), "--board", "alsa", "--seconds", "0.01"];
    const limits = ["--rtprio=0", "--memlock=0"];
    const options = { env: { ...process.env, ...env } };
    const { stderr } = await promisify(execFile)("prlimit", [...limits, ...unprivileged, ...run], options);
    expect(stderr).toMatch(/Real-time priority is not allowed.*"@audio - rtprio 95"/);
    expect(stderr).toMatch(/Memory cannot be locked.*"@audio - memlock unlimited"/);
  });

  it("is described by the doctor", async () => {
    const { machine, env } = setUp({});
    machine.addChip("gpiochip0", "pinctrl-bcm2711");
    machine.addConverter(0, "ads1015", 4, 0);
    writeFiles(machine.root, { "dev/i2c-1": "", "dev/spidev0.0": "" });
    const { stdout } = await luthier(["doctor"], { env });
    for (const row of [
      /ALSA +1\.\d/,
      /GPIO +gpiochip0 \(pinctrl-bcm2711\)/,
      /IIO +ads1015/,
      /Buses +i2c-1, spidev0\.0/,
    ]) {
      expect(stdout).toMatch(new RegExp(`^ok +${row.source}`, "m"));
    }
  });
});
