import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { luthier, render, tempDir, tryRender } from "../support/luthier.ts";
import { maxError, signal } from "../support/signals.ts";
import { patch, printed, project } from "./patch.ts";

const env = { LUTHIER_TOOLCHAIN: "portable" };

describe("the portable libpd", () => {
  it("is used by itself, with nothing to download or build, where only Node is installed", async () => {
    const bare = {
      PATH: tempDir(),
      CXX: undefined,
      LUTHIER_TOOLCHAIN: undefined,
      LUTHIER_CACHE: join(tempDir(), "cache"),
    };
    const { audio, stderr } = await render(project("osc~ 441 > dac~ 1", "rev3~"), { env: bare });
    expect(stderr).toBe("");
    const cosine = signal(4410, (frame) => Math.cos((2 * Math.PI * frame) / 100));
    expect(maxError(audio.channels[0]!, cosine)).toBeLessThan(1e-4);
    expect((await luthier(["doctor"], { env: bare })).stdout).toMatch(/^ok +Pure Data +portable libpd/m);
    expect(readdirSync(bare.LUTHIER_CACHE).filter((name) => /libpd|portable/.test(name))).toEqual([]);
  });

  it("refuses what it cannot do, each at its line", async () => {
    const { status, stderr } = await tryRender(
      {
        "_main.pd": patch(
          "fancy~ 1",
          "netsend",
          "netreceive 3000",
          "pd~",
          "declare -lib many",
          "inner",
          "netsend -u",
          "netsend 1",
          "netreceive -u",
        ),
        "inner.pd": patch("osc~", "netreceive -b 3001"),
        "fancy~.pd_darwin": "",
        "many/many.dll": "",
      },
      { env },
    );
    expect(stderr.trim().split("\n").sort()).toEqual(
      [
        /^_main\.pd:2:1: error: The external fancy~\.pd_darwin is machine code/,
        /^_main\.pd:3:1: error: The portable Pd has no TCP\. Use \[netsend -u\]/,
        /^_main\.pd:4:1: error: The portable Pd has no TCP\. Use \[netreceive -u\]/,
        /^_main\.pd:5:1: error: \[pd~\] starts a second Pd/,
        /^_main\.pd:6:1: error: The external many\.dll is machine code/,
        /^inner\.pd:3:1: error: The portable Pd has no TCP/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(status).toBe(1);
  });

  it("survives what Pd itself does: endless recursion, an unknown object, an array too large for it", async () => {
    const { stderr, stdout, audio } = await render(
      project(
        ...["sig~ 0.5 > dac~ 1", "nosuch~ 3", "loadbang > s again", "r again > t b > s again", "table huge"],
        "loadbang > (; huge resize 2e+08)",
        "loadbang > array size huge > print size",
      ),
      { env },
    );
    expect(stderr).toMatch(/^_main\.pd:4:1: warning: Pd couldn't create \[nosuch~ 3\]/m);
    expect(stderr).toMatch(/stack overflow/);
    expect(stdout).toMatch(/out of memory/);
    expect(printed(stdout, "size")).toEqual(["100"]);
    expect(audio.channels[0]![0]).toBe(0.5);
  });

  it.each([
    ["loadbang > until", /Loading the patch has not returned.*\[until\]/],
    ["loadbang > delay 10 > (; pd quit)", /The patch told Pd to quit/],
    ["loadbang > delay 10 > (; self menuclose 3)", /The patch told Pd to quit/],
  ])("ends the run with the reason: %s", async (chain, reason) => {
    const { status, stderr } = await tryRender(project("namecanvas self", chain), {
      env: { ...env, ...(chain.endsWith("until") && { LUTHIER_SETUP_SECONDS: "4" }) },
    });
    expect(stderr).toMatch(reason);
    expect(status).toBe(1);
  });

  it("makes no garbage for signals, pins or the multiplexer's array", { tags: "long" }, async () => {
    const { stats, stdout } = await render(
      {
        ...project(
          ...["osc~ 440 > lop~ 900 > dac~ 1 27", "adc~ 3 > dac~ 4", "table bela_multiplexer"],
          "loadbang > (in 11) > s bela_setDigital",
          "r bela_digitalIn11 > sig~ > dac~ 2",
          "loadbang > metro 1 > random 100 > mtof > osc~ > dac~ 1",
          "r bela_multiplexerChannels > print mux",
        ),
        "wiring.json": { version: 1, parts: [{ id: "clock", type: "generator", pin: "digital0", frequency: 2000 }] },
      },
      { env, seconds: 60, args: ["-X4"] },
    );
    expect(printed(stdout, "mux")).toEqual(["4"]);
    expect(stats.audioThreadCollections).toBe(0);
  });
});
