import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "@luthier/protocol/errors";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { decoderFor, openAudioFile } from "./open-audio-file.ts";

const folder = mkdtempSync(join(tmpdir(), "luthier-formats-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (program, args, input?) =>
  execFileSync(program, args.split(" ").filter(Boolean), { cwd: folder, input, stdio: "pipe", maxBuffer: 1 << 26 });

const MUSIC = "synth 0.1 sine 440 pinknoise vol 0.8";
function make(name, options, effects = MUSIC) {
  run("sox", `-R -r 48000 -c 2 -n ${options} ${name} ${effects}`);
  return readFileSync(join(folder, name));
}

const floats = (bytes) => new Float32Array(Uint8Array.from(bytes).buffer);
const soxReads = (name) => floats(run("sox", `${name} -L -t f32 -`));

function open(bytes) {
  const read = (into, length, position) =>
    position < bytes.length ? bytes.copy(into, 0, position, position + length) : 0;
  return decoderFor({ name: "take.wav", size: bytes.length, read, close() {} });
}

function readAll(decoder) {
  const out = new Float32Array(decoder.frames * decoder.channels);
  // An awkward size, so that reads straddle the decoder's own buffers.
  for (let frame = 0; frame < decoder.frames; frame += 1001) {
    expect(decoder.read(out.subarray(frame * decoder.channels), 1001)).toBe(Math.min(1001, decoder.frames - frame));
  }
  expect(decoder.read(new Float32Array(64))).toBe(0);
  decoder.close();
  return out;
}

function expectSame(actual, expected) {
  expect(actual.length).toBe(expected.length);
  // Sox rounds to 24 bits on the way to a float.
  expect(actual.reduce((worst, sample, n) => Math.max(worst, Math.abs(sample - expected[n])), 0)).toBeLessThan(1e-7);
}

function chunk(id, body, size = body.length) {
  const header = Buffer.alloc(8, id);
  header.writeUInt32LE(size, 4);
  return Buffer.concat([header, body]);
}

describe("files written by sox", () => {
  it.each([
    ...["-b 8", "-b 16", "-b 24", "-b 32", "-b 16 -B", "-e mu-law", "-e a-law"].map((options) => ["wav", options]),
    ...["-b 24 -t wavpcm", "-e float -b 32", "-e float -b 64", "-b 16 -c 6", "-b 8 -c 1"].map((o) => ["wav", o]),
    ...["-b 8", "-b 16", "-b 24", "-b 32"].map((options) => ["aiff", options]),
    ...["-b 16", "-b 24", "-e float -b 32", "-e float -b 64"].map((options) => ["aifc", options]),
    ...["-b 8", "-b 16", "-b 24", "-b 16 -c 5"].map((options) => ["flac", options]),
  ])("reads %s %s as sox does", (type, options) => {
    make(`a.${type}`, options);
    const decoder = openAudioFile(join(folder, `a.${type}`));
    expect([decoder.sampleRate, decoder.frames]).toEqual([48000, 4800]);
    expectSame(readAll(decoder), soxReads(`a.${type}`));
  });

  it.each(["wav", "aiff", "flac"])("reads %s that was written to a pipe", (type) => {
    const raw = run("sox", `-R -r 48000 -c 2 -n -t s16 - ${MUSIC}`);
    const piped = run("sox", `-r 48000 -c 2 -t s16 - -t ${type} -`, raw);
    expectSame(readAll(open(piped)), floats(run("sox", "-r 48000 -c 2 -t s16 - -t f32 -", raw)));
  });
});

describe("WAV files as other programs save them", () => {
  const plain = make("plain.wav", "-b 16");
  const expected = soxReads("plain.wav");
  const [riff, format, samples] = [plain.subarray(0, 12), plain.subarray(12, 36), plain.subarray(44)];
  const data = chunk("data", samples);
  const odd = chunk("LIST", Buffer.from("INFOx"));
  const sizes = Buffer.alloc(28);
  sizes.writeUInt32LE(samples.length, 8);

  it.each([
    ["extra chunks around the samples", [riff, chunk("JUNK", Buffer.alloc(28)), format, odd, Buffer.of(0), data, odd]],
    ["an odd chunk without padding", [riff, format, odd, data]],
    ["the format after the samples", [riff, data, format]],
    ["a size of zero", [riff, format, chunk("data", samples, 0)]],
    ["a size of 4 GB", [riff, format, chunk("data", samples, 0xffffffff)]],
    ["half a frame at the end", [riff, format, chunk("data", samples, 1e6), Buffer.of(1, 2, 3)]],
    ["an ID3 tag in front", [Buffer.from("ID3\x03\0\0\0\0\x01\x02"), Buffer.alloc(130), plain]],
    ["RF64", [Buffer.from("RF64....WAVE"), chunk("ds64", sizes), format, chunk("data", samples, 0xffffffff), odd]],
  ])("reads one with %s", (_, pieces) => expectSame(readAll(open(Buffer.concat(pieces))), expected));

  it("does not play the tags of an empty recording", () => {
    expect(open(Buffer.concat([riff, format, chunk("data", Buffer.alloc(0)), odd])).frames).toBe(0);
  });
});

describe("WAV files whose samples are narrower than their words", () => {
  const sine = (bits, peak = 0.5) =>
    Array.from({ length: 500 }, (_, n) => Math.round(2 ** (bits - 1) * peak * Math.sin(n / 7)));

  /** Stereo, after a long silence. */
  function wav({ bits, bytes, words, extensible = false, blockSize = 2 * bytes }) {
    const format = Buffer.alloc(extensible ? 40 : 16);
    const fields = [extensible ? 0xfffe : 1, 2, 48000, 0, 0, 0, blockSize, extensible ? 8 * bytes : bits];
    for (const [n, field] of [...fields, ...(extensible ? [22, bits, 0, 0, 1] : [])].entries())
      format.writeUInt16LE(field, 2 * n);
    const samples = words.map((word) => Buffer.from(Int32Array.of(word).buffer, 0, bytes));
    const data = Buffer.concat([Buffer.alloc(SILENCE * bytes), ...samples]);
    return Buffer.concat([Buffer.from("RIFF....WAVE"), chunk("fmt ", format), chunk("data", data)]);
  }
  const SILENCE = 100_000;
  const expectSine = (file, bits, peak?) =>
    expectSame(
      readAll(open(file)).subarray(SILENCE),
      sine(bits, peak).map((sample) => sample / 2 ** (bits - 1)),
    );

  const shapes = [
    [24, 4],
    [20, 4],
    [16, 4],
    [20, 3],
    [12, 2],
  ];
  it.each(shapes.flatMap((shape) => [false, true].map((extensible) => [...shape, extensible])))(
    "reads %d bits at either end of %d bytes (extensible: %s)",
    (bits, bytes, extensible) => {
      const placings = [(x) => x << (8 * bytes - bits), (x) => x, (x) => x & (2 ** bits - 1)];
      for (const place of placings) expectSine(wav({ bits, bytes, extensible, words: sine(bits).map(place) }), bits);
    },
  );

  it("believes a standard header over a very quiet sound, and refuses to guess under any other", () => {
    const quiet = { bits: 24, bytes: 4, words: sine(24, 0.001).map((x) => x << 8) };
    expectSine(wav({ ...quiet, extensible: true }), 24, 0.001);
    expect(() => open(wav(quiet))).toThrow(/24-bit samples in 4 bytes each.*Export it again/);
  });

  it("reads 16 bits under a wrong block size", () => {
    expectSine(wav({ bits: 16, bytes: 2, blockSize: 8, words: sine(16) }), 16);
  });
});

describe("files written by flac", () => {
  // Silence, a tone common to both channels, noise and clipping call for each kind of subframe and stereo coding.
  const VARIED = "synth 0.5 sine 300 whitenoise remix 1 1v0.9,2v0.02 pad 0.1 0.1 : synth 0.3 whitenoise square 90";
  const encode = (bits, options) => {
    const raw = run("sox", `-R -D -r 48000 -c 2 -n -L -t s${bits} - ${VARIED}`);
    const layout = `--endian=little --sign=signed --channels=2 --bps=${bits} --sample-rate=48000`;
    return {
      file: run("flac", `-s -c --force-raw-format ${layout} ${options} -`, raw),
      expected: floats(run("sox", `-r 48000 -c 2 -L -t s${bits} - -t f32 -`, raw)),
    };
  };

  it.each([
    [16, "-0"],
    [16, "-8"],
    [16, "-b 200"],
    [24, "--lax -l 32 -b 20000 -r 12"],
    [32, "-5"],
  ])("decodes %i bits at %s without loss", (bits, options) => {
    const { file, expected } = encode(bits, options);
    expectSame(readAll(open(file)), expected);
  });

  it("decodes 16-bit sound that was saved in 24 bits", () => {
    make("narrow.wav", "-b 16");
    run("sox", "narrow.wav -b 24 wide.flac");
    expectSame(readAll(openAudioFile(join(folder, "wide.flac"))), soxReads("narrow.wav"));
  });

  it("seeks to any frame", () => {
    const { file, expected } = encode(24, "-b 1024");
    const decoder = open(file);
    const piece = new Float32Array(20);
    for (const frame of fc.sample(fc.nat(decoder.frames - 10), { seed: 1, numRuns: 40 })) {
      decoder.seek(frame);
      decoder.read(piece);
      expectSame(piece, expected.subarray(2 * frame, 2 * frame + 20));
    }
  });

  it("plays what there is of a file cut short, and names the place of damage", () => {
    const { file, expected } = encode(16, "-5");
    const kept = readAll(open(file.subarray(0, file.length - 100)));
    expectSame(kept, expected.subarray(0, 2 * 4096 * Math.floor(expected.length / 2 / 4096)));
    file[file.length >> 1] ^= 1;
    expect(() => readAll(open(file))).toThrow(/damaged: it cannot be decoded near 0\.\d\d s/);
  });
});

describe("what is not a readable audio file", () => {
  it("is refused with the cause and the remedy", () => {
    writeFileSync(join(folder, "empty.wav"), "");
    expect(() => openAudioFile(join(folder, "gone.wav"))).toThrow(/no audio file .*gone\.wav\. Check its name/);
    expect(() => openAudioFile(folder)).toThrow(/is a folder/);
    expect(() => openAudioFile(join(folder, "empty.wav"))).toThrow(/is empty/);
    expect(() => open(Buffer.of(0xff, 0xfb, 0x90, 0))).toThrow(/MP3.*Convert it/);
    expect(() => open(make("adpcm.wav", "-e ima-adpcm"))).toThrow(/compressed WAV.*Convert it/);
  });

  it.each(["wav", "aifc", "flac"])("gives samples or a UserError, however a %s file is spoilt", (type) => {
    const good = make(`small.${type}`, "-b 16", "synth 0.005 sine 440");
    const edits = fc.array(fc.tuple(fc.nat(160), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(edits, fc.nat(good.length), (changes, cut) => {
      const bytes = Buffer.from(good);
      for (const [at, value] of changes) bytes[at] = value;
      try {
        readAll(open(bytes.subarray(0, good.length - cut)));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
