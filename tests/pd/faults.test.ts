/** @module-tag long */
import { describe, expect, it } from "vitest";
import { render, tryRender } from "../support/luthier.ts";
import { patch, project } from "./patch.ts";

/** The start of a shared library for 32-bit ARM, or for x86-64 if this machine is the former. */
const FOREIGN_ELF = Buffer.concat([
  Buffer.from("\x7fELF", "latin1"),
  Buffer.alloc(14),
  Buffer.of(process.arch === "arm" ? 62 : 40, 0),
]);

describe("a faulty patch", () => {
  it.each([
    ["an endless until", project("loadbang > until"), [], /Loading the patch has not returned.*\[until\]/],
    [
      "a truncated file",
      { "_main.pd": patch("osc~ > dac~").slice(0, -8) },
      [],
      /^_main\.pd:4:1: error: The patch is cut short/,
    ],
    [
      "a foreign external",
      { ...project("fancy~ 1"), "fancy~.pd_linux": FOREIGN_ELF },
      [],
      /^_main\.pd:2:1: error: .*fancy~\.pd_linux was built for/,
    ],
    ["too small a block", project("osc~"), ["-p8"], /cannot run in blocks of 8 frames/],
  ])("with %s gets a clear message", async (_, files, args, message) => {
    const { status, stderr } = await tryRender(files, { args, env: { LUTHIER_SETUP_SECONDS: "4" } });
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  });

  it("with an unknown object still plays, and names it at its line", async () => {
    const { stderr, audio } = await render(project("sig~ 0.5 > dac~ 1", "nosuch~ 3"));
    expect(stderr).toMatch(/^_main\.pd:4:1: warning: Pd couldn't create \[nosuch~ 3\]/);
    expect(audio.channels[0]![0]).toBe(0.5);
  });
});

describe("a patch that would have Pd exit", () => {
  const HOST = `
    #include <Bela.h>
    #include <libpd/z_libpd.h>
    float silence[16];
    bool setup(BelaContext* context, void*) {
      libpd_init();
      libpd_init_audio(1, 1, context->audioSampleRate);
      return libpd_openfile("inner.pd", ".");
    }
    void render(BelaContext*, void*) { libpd_process_raw(silence, silence); }
    void cleanup(BelaContext*, void*) {}`;
  const inNative = (...chains: string[]) => ({ "render.cpp": HOST, "inner.pd": patch(...chains) });

  it.each([
    "loadbang > delay 10 > (; pd quit)",
    "loadbang > (; pd quit 3)",
    "loadbang > delay 10 > (; pd verifyquit)",
    "loadbang > delay 10 > (; self menuclose 3)",
  ])("ends the run with the reason: %s", async (chain) => {
    const alone = await tryRender(project("namecanvas self", chain));
    expect([alone.status, alone.stderr]).toEqual([
      1,
      "error: The patch told Pd to quit. To end a run in good order, send stop to bela_control.\n",
    ]);
    // Only an engine that has lived to the end of its run gives its figures.
    expect(alone.stats).toMatchObject({ swaps: 0 });

    const hosted = await tryRender(inNative("namecanvas self", chain));
    expect(hosted.stderr).toMatch(/The patch told Pd to quit\. .*Bela_requestStop.*\n.*called exit\(1\)/);
    expect([hosted.status, hosted.stats.swaps]).toEqual([1, 0]);
  });

  it("plays on after a message for a watchdog that is not there, and can still close another patch", async () => {
    const files = {
      ...project("loadbang > (; pd watchdog ; pd open other.pd .)", "loadbang > delay 50 > (; other menuclose 1)"),
      "other.pd": patch("namecanvas other", "sig~ 0.5 > dac~ 1"),
    };
    const [left] = (await render(files)).audio.channels;
    expect([left![441], left!.at(-1)]).toEqual([0.5, 0]);
  });
});
