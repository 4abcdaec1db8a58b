/** The MIDI ports of Windows and macOS: RtMidi's Linux build, over a stand-in for the kernel. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { luthier, makeProject, start, tempDir } from "../support/luthier.ts";
import { cable, FIXTURES, until } from "./peers.ts";

let sequencer: string;
beforeAll(() => {
  sequencer = join(tempDir(), "sequencer.so");
  execFileSync("gcc", ["-shared", "-fPIC", join(FIXTURES, "mock-sequencer.c"), "-o", sequencer, "-lasound"]);
});

const environment = () => ({ LUTHIER_SYSTEM: "plain", LD_PRELOAD: sequencer, MIDI_CABLE: join(tempDir(), "midi") });

/** Sends every byte back. */
function echo(input: string, output: string, env: Record<string, string>) {
  const source = `import { Midi } from "luthier";
    const midi = new Midi();
    export function setup() {
      midi.readFrom(${JSON.stringify(input)});
      midi.writeTo(${JSON.stringify(output)});
      midi.enableParser(false);
      console.log("ready");
      return true;
    }
    export function render() {
      for (let byte = midi.getInput(); byte >= 0; byte = midi.getInput()) midi.writeOutput(byte);
    }`;
  const run = start(["run", makeProject({ "render.ts": source })], { env });
  onTestFinished(() => void run.child.kill("SIGINT"));
  return run;
}

describe("a desktop's MIDI device", () => {
  it("is found by Bela's name or its own, when it is plugged in late and again after it was unplugged", async () => {
    const env = environment();
    const run = echo("hw:1,0,0", "keys", env);
    await run.waitFor("ready");
    const sysex = [0xf0, ...Array.from({ length: 600 }, (_, index) => index % 128), 0xf7];
    for (const time of [1, 2]) {
      const keyboard = await cable(env.MIDI_CABLE, ",rawer");
      try {
        await run.waitFor("MIDI in is attached to the device Keys", time);
        await run.waitFor("MIDI out is attached to the device Keys", time);
        keyboard.write(Uint8Array.of(0x92, 60, 100, 62, 90, 0xf8, ...sysex));
        await until(() => expect([...keyboard.received()]).toEqual([0x92, 60, 100, 0x92, 62, 90, 0xf8, ...sysex]));
      } finally {
        await keyboard.end();
      }
      await run.waitFor("Lost the MIDI device hw:1,0,0", time);
      await run.waitFor("Lost the MIDI device keys", time);
    }
    run.child.kill("SIGINT");
    expect((await run.done).status).toBe(0);
  });

  it("is listed by the doctor, and beside a name that matches none", async () => {
    const env = environment();
    const keyboard = await cable(env.MIDI_CABLE, ",rawer");
    onTestFinished(keyboard.end);
    await echo("Drums", "hw:2,0,0", env).waitFor(/MIDI device Drums\. No device has that name.*: Midi Through.*, Keys/);
    const { stdout } = await luthier(["doctor"], { env });
    expect(stdout).toMatch(/^ok +MIDI +inputs: Midi Through.*, Keys.*; outputs: Midi Through.*, Keys/m);
    expect(stdout).toMatch(/^ok +Desktop sound/m);
    expect(stdout).not.toMatch(/ALSA|Real time|Locked memory/);
  });
});
