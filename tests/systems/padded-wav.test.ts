import { join } from "node:path";
import { expect, it } from "vitest";
import { patch } from "../pd/patch.ts";
import { example, makeProject, render } from "../support/luthier.ts";
import { maxError, sine } from "../support/signals.ts";
import { writeWav } from "../support/wav.ts";

const TONE = sine(440, 4410, 0.5);

/** 24 bits at the bottom of 4 bytes, under a plain header, as arecord -f S24_LE writes. */
function paddedWav() {
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  const fields = [16, 0x10001, 44100, 4 * 44100, (24 << 16) | 4];
  for (const [index, field] of fields.entries()) header.writeUInt32LE(field, 16 + 4 * index);
  header.writeUInt32LE(36 + 4 * TONE.length, 4);
  header.writeUInt32LE(4 * TONE.length, 40);
  return Buffer.concat([header, Buffer.from(Int32Array.from(TONE, (x) => Math.round(x * 2 ** 23) & 0xffffff).buffer)]);
}

it("plays a padded WAV file into the board at its true level", async () => {
  const audioIn = join(makeProject({ "tone.wav": paddedWav() }), "tone.wav");
  expect(maxError((await render(example("passthrough"), { audioIn })).audio.channels[0], TONE)).toBeLessThan(1e-6);
});

it("warns a patch of one, and of no other", async () => {
  const dir = makeProject({ "_main.pd": patch("loadbang"), "takes/tone.wav": paddedWav() });
  writeWav(join(dir, "plain.wav"), [TONE]);
  expect((await render(dir)).stderr.match(/\S+ pads its samples/g)).toEqual(["takes/tone.wav pads its samples"]);
});
