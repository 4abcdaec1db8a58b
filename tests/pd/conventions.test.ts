import { execFileSync, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { makeProject, render, start, tempDir, writeFiles } from "../support/luthier.ts";
import { maxError, peak, signal, sine } from "../support/signals.ts";
import { readWav, writeWav } from "../support/wav.ts";
import { patch, printed, project, TOOLCHAINS } from "./patch.ts";

const ramp = (frames: number, step: number) => signal(frames, (frame) => frame * step);
const wiring = (...parts: object[]) => ({ "wiring.json": { version: 1, parts } });
const numbers = (line: string | undefined) => line!.split(" ").slice(1).map(Number);

afterEach(() => void vi.unstubAllEnvs());

describe.each(TOOLCHAINS)("a patch's channels, on the %s libpd", (toolchain) => {
  beforeEach(() => void vi.stubEnv("LUTHIER_TOOLCHAIN", toolchain));

  it.each(["16", "128"])("follow the block rules, in blocks of %s", async (period) => {
    const { audio, analog, digital, scope, stdout, stderr } = await render(
      {
        ...project(
          ...[
            "adc~ 1 > dac~ 2",
            "sig~ 3 > dac~ 1",
            "adc~ 3 > dac~ 4",
            "sig~ -1 > dac~ 5",
            "adc~ 12 > dac~ 13 30",
            "adc~ 12 > dac~ 30",
          ],
          "loadbang > (in 12 ~, out 13 signal, in 14, out 15, in 16, nonsense, out 99) > s bela_setDigital",
          ...[
            "r bela_digitalIn14 > s bela_digitalOut15",
            "r bela_digitalIn14 > print edge",
            "r bela_digitalIn16 > print high",
          ],
          "loadbang > (1) > s bela_digitalOut11",
        ),
        ...wiring(
          { id: "fast", type: "button", pin: "digital1" },
          { id: "slow", type: "button", pin: "digital3" },
          { id: "held", type: "switch", pin: "digital5", value: 1 },
        ),
      },
      {
        args: ["-p", period],
        audioIn: [ramp(4410, 1e-4)],
        analogIn: [ramp(2205, 1e-4)],
        events: [
          { at: 1001 / 44100, part: "fast", value: 1 },
          { at: 2005 / 44100, part: "slow", value: 1 },
          { at: 3000 / 44100, part: "slow", value: 0 },
        ],
      },
    );
    expect(stderr).toBe("");
    expect(stdout).toMatch(
      /^Running Pd 0\.\d+-\d+\nAudio channels in use: 2\nAnalog channels in use: 8\nDigital channels in use: 16\n/,
    );
    expect(maxError(audio.channels[1]!, ramp(4410, 1e-4))).toBe(0);
    expect([audio.channels[0]![9], analog.channels[2]![9]]).toEqual([1, 0]);
    expect(
      maxError(
        analog.channels[1]!,
        signal(4410, (frame) => (frame >> 1) * 1e-4),
      ),
    ).toBe(0);
    expect([digital.channels[2]!.indexOf(1), scope.channels[3]!.indexOf(1)]).toEqual([1001, 1001]);
    // A message covers the whole tick that it is sent in.
    expect([digital.channels[4]!.indexOf(1), digital.channels[4]!.lastIndexOf(1)]).toEqual([2000, 2991]);
    expect(peak(digital.channels[0]!)).toBe(0);
    expect([printed(stdout, "edge"), printed(stdout, "high")]).toEqual([["1", "0"], ["1"]]);
  });

  it("match pd -batch, for audio alone", async () => {
    const sound = "phasor~ 110 > -~ 0.5 > bp~ 800 3 > hip~ 20 > clip~ -0.1 0.1";
    const peer = makeProject(
      project(
        `${sound} > tabwrite~ take`,
        "table take 22050",
        "loadbang > delay 600 > (write -bytes 4 take.wav take) > soundfiler",
        "loadbang > delay 700 > (; pd quit)",
        "loadbang > (; pd dsp 1)",
      ),
    );
    // Box 5 is the [tabwrite~], and box 7 a [loadbang].
    writeFileSync(join(peer, "_main.pd"), "#X connect 7 0 5 0;\n", { flag: "a" });
    execFileSync("pd", ["-batch", "-noprefs", "-nomidi", "-r", "44100", "_main.pd"], { cwd: peer, stdio: "ignore" });
    const expected = readWav(join(peer, "take.wav")).channels[0]!;
    const { audio } = await render(project(`${sound} > dac~ 1`), { seconds: 0.5 });
    expect(peak(expected)).toBeGreaterThan(0.05);
    expect(maxError(audio.channels[0]!, expected)).toBeLessThan(1e-4);
  });
});

describe.each(TOOLCHAINS)("a patch, on the %s libpd,", (toolchain) => {
  beforeEach(() => void vi.stubEnv("LUTHIER_TOOLCHAIN", toolchain));

  it("finds abstractions, extras and sound files, feeds back in 16 frames, and can stop the run", async () => {
    const root = writeFiles(tempDir(), {
      "pd-externals/shared.pd": patch("loadbang > (shared) > print found"),
      "a patch/lib/declared.pd": patch("loadbang > (declared) > print found"),
      "a patch/_main.pd": `\ufeff${patch(
        ...[
          "shared",
          "declared",
          "rev3~",
          "sigmund~",
          "table sound",
          "loadbang > (read -resize /root/Bela/projects/old-name/tone.wav sound) > soundfiler > print frames",
        ],
        ...["loadbang > tabplay~ sound > dac~ 1", "r~ loop > +~ 0.0078125 > s~ loop", "r~ loop > dac~ 2"],
        "loadbang > delay 50 > (stop) > s bela_control",
      ).replace("\n", "\n#X declare -path lib;\n")}`,
    });
    writeWav(join(root, "a patch/tone.wav"), [sine(440, 1000, 0.5)]);
    const { audio, stdout, stderr, stats } = await render(join(root, "a patch"));
    expect(stderr).toBe("");
    expect([printed(stdout, "found"), printed(stdout, "frames")]).toEqual([["shared", "declared"], ["1000"]]);
    expect(maxError(audio.channels[0]!.subarray(0, 1000), sine(440, 1000, 0.5))).toBe(0);
    expect(audio.channels[1]![176]! - audio.channels[1]![160]!).toBe(0.0078125);
    expect(stats.blocks).toBe(Math.ceil((0.05 * 44100) / 16));
  });

  it("streams a sound file in, and another out", { tags: ["long"] }, async () => {
    const dir = makeProject(
      project(
        "loadbang > (open töne/long.wav, start) > readsf~ > dac~ 1",
        "loadbang > (open -bytes 4 take.wav, start) > writesf~",
        "adc~ 1",
        "loadbang > delay 500 > (stop)",
      ),
    );
    // Box 6 is the [writesf~], box 7 the [adc~], and box 10 says stop.
    writeFileSync(join(dir, "_main.pd"), "#X connect 7 0 6 0;\n#X connect 10 0 6 0;\n", { flag: "a" });
    // More than [readsf~] buffers, so that its thread must read on.
    const [long, input] = [sine(440, 3 * 44100, 0.5), sine(100, 44100, 0.25)];
    mkdirSync(join(dir, "töne"));
    writeWav(join(dir, "töne/long.wav"), [long]);
    const { audio, stderr } = await render(dir, { seconds: 3, audioIn: [input] });
    expect(stderr).not.toMatch(/error|warning/);
    expect(maxError(audio.channels[0]!, long)).toBe(0);
    const [take] = readWav(join(dir, "take.wav")).channels;
    expect(take!.length).toBe(16 * Math.floor(22050 / 16));
    expect(maxError(take!, input.subarray(0, take!.length))).toBe(0);
  });

  it("hears OSC, and answers it", { tags: ["long"] }, async () => {
    const [socket, spare] = [createSocket("udp4"), createSocket("udp4")];
    for (const each of [socket, spare]) await once(each.bind(0, "127.0.0.1"), "listening");
    const { port } = spare.address();
    spare.close();
    const dir = makeProject(
      project(
        `loadbang > (listen ${port} 127.0.0.1) > netreceive -u -b > oscparse > list trim > route in > + 1 > oscformat out > s reply`,
        `loadbang > (connect 127.0.0.1 ${socket.address().port}) > s reply`,
        "r reply > netsend -u -b",
        "loadbang > delay 1 > print ready",
        "print back",
      ),
    );
    // Box 13 is the [netsend], whose right outlet has what is sent back to it.
    writeFileSync(join(dir, "_main.pd"), "#X connect 13 1 17 0;\n", { flag: "a" });
    const run = start(["run", dir]);
    try {
      await run.waitFor("ready: bang");
      // An address and a type tag, each padded to four bytes, then a big-endian float: 2, and 3 in reply.
      socket.send(Buffer.from("/in\0,f\0\0\x40\0\0\0", "latin1"), port, "127.0.0.1");
      const [reply, sender] = await once(socket, "message");
      expect(reply.toString("latin1")).toBe("/out\0\0\0\0,f\0\0\x40\x40\0\0");
      socket.send(Uint8Array.of(7, 8), sender.port, "127.0.0.1");
      await run.waitFor("back: 7 8");
    } finally {
      run.child.kill("SIGINT");
      socket.close();
    }
    expect((await run.done).status).toBe(0);
  });

  it("has MIDI both ways, and the multiplexer as an array", { tags: ["long"] }, async () => {
    const out = join(tempDir(), "midi.json");
    const { stdout } = await render(
      {
        ...project(
          ...[
            "loadbang > (hw 0 0 0, verbose 0) > s bela_setMidi",
            "notein > print note",
            "ctlin > print control",
            "bendin > print bend",
          ],
          ...[
            "loadbang > delay 10 > (64 90) > noteout 3",
            "loadbang > delay 20 > (100) > bendout",
            "loadbang > delay 30 > (5) > pgmout",
          ],
          ...[
            "table bela_multiplexer",
            "r bela_multiplexerChannels > print mux",
            "loadbang > delay 50 > (26) > tabread bela_multiplexer > print mux",
          ],
        ),
        ...wiring({ id: "knob", type: "potentiometer", pin: "analogIn2.3", value: 0.75 }),
      },
      {
        args: ["-X4"],
        flags: ["--midi-out", out],
        events: [{ at: 0.01, midi: [0x90, 60, 100, 0xb0, 7, 33, 0xe0, 0, 0x50] }],
      },
    );
    expect(["note", "control", "bend", "mux"].map((tag) => printed(stdout, tag))).toEqual([
      ["60"],
      ["33"],
      ["10240"],
      ["4", "0.75"],
    ]);
    const sent = JSON.parse(readFileSync(out, "utf8")).events.map(({ midi }) => midi);
    expect(sent).toEqual([
      [0x92, 64, 90],
      [0xe0, 100, 0x40],
      [0xc0, 4],
    ]);
  });

  it("reads Trills and a Pinnacle, the same in every render", { tags: ["long"] }, async () => {
    const dir = makeProject({
      ...project(
        "loadbang > (new a 1 bar, new b 1 Square centroid 41, new c 1 craft 48, prescaler c 9, mode nobody raw, new d 1 ring) > s bela_setTrill",
        "loadbang > (new p 1 absolute) > s bela_setPinnacle",
        ...[
          "r bela_trillCreated > print made",
          "r bela_pinnacleCreated > print made",
          "r bela_trill > print read",
          "r bela_pinnacle > print read",
        ],
      ),
      ...wiring(
        { id: "bar", type: "trill", model: "bar", bus: 1 },
        { id: "square", type: "trill", model: "square", bus: 1, address: 41 },
        { id: "craft", type: "trill", model: "craft", bus: 1 },
        { id: "pad", type: "pinnacle", bus: 1 },
      ),
    });
    const events = ["bar", "square", "pad"].map((part) => ({
      at: 0.1,
      part,
      touches: [{ x: 0.25, ...(part !== "bar" && { y: 0.75 }), size: 0.5 }],
    }));
    const [first, second] = await Promise.all([
      render(dir, { seconds: 0.3, events }),
      render(dir, { seconds: 0.3, events }),
    ]);
    const last = (id: string) => numbers(printed(first.stdout, "read").findLast((line) => line.startsWith(`${id} `)));
    const near = (value: number) => expect.toSatisfy((actual: number) => Math.abs(actual - value) < 0.02);

    expect(printed(first.stdout, "made")).toEqual([
      "a Bar 32 Centroid",
      "b Square 41 Centroid",
      "c Craft 48 Diff",
      "p Pinnacle 42 Absolute",
    ]);
    expect(printed(first.stdout, "read")[0]).toBe("a 0");
    expect(last("a")).toEqual([1, near(0.25), expect.any(Number)]);
    for (const id of ["b", "p"]) expect(last(id)).toEqual([1, near(0.25), near(0.75), expect.any(Number)]);
    expect(last("c")).toHaveLength(30);
    expect(first.stderr).toMatch(/no sensor is named nobody/);
    expect(first.stderr).toMatch(/could not open d/);
    expect(second.stdout).toBe(first.stdout);
  });

  it("talks to a serial port and a socket, and reloads when it is saved", { tags: ["long"] }, async () => {
    const [near, far] = [join(tempDir(), "near"), join(tempDir(), "far")];
    const cable = spawn("socat", [`pty,raw,echo=0,link=${near}`, `pty,raw,echo=0,link=${far}`]);
    const socket = createSocket("udp4");
    await once(socket.bind(0, "127.0.0.1"), "listening");
    await vi.waitUntil(() => existsSync(far), { timeout: 30_000 });
    const dir = makeProject(
      project(
        ...[`loadbang > (new port ${near} 115200 newline floats) > s bela_setSerial`, "r bela_serial > print serial"],
        `loadbang > delay 1 > (connect 127.0.0.1 ${socket.address().port}, send hello 1) > netsend -u`,
      ),
    );
    const run = start(["run", dir, "--watch"]);
    try {
      expect(String((await once(socket, "message"))[0])).toBe("hello 1;\n");
      writeFileSync(far, "1.5 -2\n\n");
      await run.waitFor("serial: port 1.5 -2\n");
      writeFiles(dir, project("loadbang > (second) > print version"));
      await run.waitFor("version: second");
    } finally {
      run.child.kill("SIGINT");
      cable.kill();
      socket.close();
    }
    expect((await run.done).status).toBe(0);
  });
});

describe("a patch beside C++", { tags: ["long"] }, () => {
  it("can be run by a C++ project's own render", async () => {
    const { audio } = await render({
      ...project("osc~ 441 > dac~ 1"),
      "render.cpp": `
        #include <Bela.h>
        #include <libpd/z_libpd.h>
        extern "C" {
        #include <libpd/s_stuff.h>
        }
        bool setup(BelaContext* context, void*) {
          libpd_init();
          libpd_init_audio(1, 1, context->audioSampleRate);
          libpd_start_message(1); libpd_add_float(1); libpd_finish_message("pd", "dsp");
          sys_dontmanageio(1);
          return libpd_blocksize() == 16 && libpd_openfile("_main.pd", ".") && !sys_doio(pd_this) && !sys_doio();
        }
        void render(BelaContext* context, void*) {
          libpd_process_sys();
          for (int n = 0; n < 16; n++) audioWrite(context, n, 0, get_sys_soundout()[n]);
        }
        void cleanup(BelaContext*, void*) {}`,
    });
    expect(
      maxError(
        audio.channels[0]!,
        signal(4410, (frame) => Math.cos((2 * Math.PI * frame) / 100)),
      ),
    ).toBeLessThan(1e-4);
  });
});
