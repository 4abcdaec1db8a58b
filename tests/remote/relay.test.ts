/** @module-tag long */
import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Agent } from "../../e2e/support/agent.ts";
import { FrameKind } from "../../packages/protocol/src/frames.ts";
import { JackServer, loopDevice } from "../hardware/jack.ts";
import { eventually, Page } from "../server/page.ts";
import { luthier, writeFiles } from "../support/luthier.ts";
import { cable, sketch, Target, TOKEN } from "./target.ts";

const target = new Target();
const jack = new JackServer(loopDevice("default", 2), 1024);
const laptop = new Agent();
let line: Awaited<ReturnType<typeof cable>>;
let page: Page;
let board: string;

beforeAll(async () => {
  await Promise.all([target.start({ env: jack.env }), laptop.start()]);
  line = await cable(target.url);
  page = await Page.connect(laptop.url);
});
afterAll(async () => {
  line.close();
  await Promise.all([target.dispose(), laptop.dispose()]);
  await jack.dispose();
});

const boards = () => page.events("boards.state").at(-1);
const run = (project: string) => page.request("run.start", { project });
const KNOB = `
  import { analogRead, rt_printf } from "luthier";
  let last = -1;
  export function render(c) {
    const now = Math.round(100 * analogRead(c, 0, 0));
    if (now !== last) rt_printf("knob %d\\n", (last = now));
  }`;

describe("a board that is added in the IDE", { sequential: true }, () => {
  it("is kept, privately, only once it has answered", async () => {
    await expect(page.request("boards.add", { address: line.url, token: "wrong" })).rejects.toThrow(
      "refused that token",
    );
    expect(boards().boards.map(({ id }) => id)).toEqual(["virtual", "hardware"]);
    ({ board } = await page.request("boards.add", { address: line.url, token: TOKEN, name: "Stage left" }));
    expect(boards().boards[2]).toEqual({ id: line.url, kind: "agent", name: "Stage left" });
    expect(statSync(join(laptop.config, "luthier/boards.json")).mode & 0o777).toBe(0o600);
    expect(JSON.stringify(page.messages)).not.toContain(TOKEN);
    const byName = await luthier(["status", "--json", "--board", "Stage left"], {
      env: { XDG_CONFIG_HOME: laptop.config },
    });
    expect(JSON.parse(byName.stdout)).toEqual({ running: null, boot: null });
  });

  it("runs, swaps and shows errors as this machine does", async () => {
    await page.request("boards.choose", { board });
    const sound = await Page.connect(laptop.url, "socket/audio");
    laptop.writeProject("piece", { "render.ts": sketch("one") });
    await run("piece");
    await eventually(() => {
      expect(page.state).toMatchObject({ phase: "playing", project: "piece", building: false });
      expect(page.console).toContain("one at 257");
      expect(page.events("run.load").at(-1).samples[0].blocks).toBeGreaterThan(0);
      expect(sound.frames[0][0]).toBe(FrameKind.AUDIO);
    });
    sound.socket.close();
    expect(page.events("boards.state").map(({ boards }) => boards[2]?.progress?.stage)).toContain("sending");
    const { engine } = page.state;

    laptop.writeProject("piece", { "render.ts": "\nexport function render( {" });
    await run("piece");
    await eventually(() =>
      expect(page.state).toMatchObject({ engine, building: false, diagnostics: [{ file: "render.ts", line: 2 }] }),
    );
    laptop.writeProject("piece", { "render.ts": sketch("two") });
    await page.request("projects.rename", { project: "piece", name: "renamed" });
    await page.request("run.follow", { from: "piece", to: "renamed" });
    await run("renamed");
    await eventually(() => {
      expect(page.console).toContain("two at");
      expect(page.state).toMatchObject({ engine, project: "renamed", building: false, diagnostics: [] });
    });
  });

  it("takes new parts and the playing of them", async () => {
    const dir = laptop.writeProject("knob", { "render.ts": KNOB });
    await run("knob");
    await eventually(() => expect(page.console).toContain("knob 0"));
    writeFiles(dir, {
      "wiring.json": { version: 1, parts: [{ id: "k", type: "potentiometer", pin: "analogIn0", value: 0.25 }] },
    });
    await eventually(() => expect(page.console).toContain("knob 25"));
    page.socket.send(JSON.stringify({ kind: "command", type: "board.play", data: { part: "k", value: 0.75 } }));
    await eventually(() => expect(page.console).toContain("knob 75"));
  });

  it("plays on while the network, the page and this agent come and go", async () => {
    const { engine } = page.state;
    line.limit = 0;
    line.cut();
    await eventually(() => expect(boards().problem).toContain("cannot be reached"));
    line.limit = Number.POSITIVE_INFINITY;
    await eventually(() => {
      expect(page.state.phase).toBe("playing");
      expect(boards().problem).toBeUndefined();
      expect(page.state.engine, "so that pages repeat their commands").not.toBe(engine);
    });

    await laptop.kill("SIGTERM");
    await laptop.start();
    page = await Page.connect(laptop.url);
    await eventually(() => {
      expect(page.state).toMatchObject({ phase: "playing", project: "knob" });
      expect(page.console).toContain("knob 75");
    });
    expect(readdirSync(laptop.workspace, { recursive: true }).join()).not.toContain("boards.json");
  });

  it("moves the sketch to the board's own hardware, whose settings the page then sees", async () => {
    await jack.start();
    await page.request("boards.useHardware", { board, hardware: true });
    await eventually(() => {
      page.socket.send(JSON.stringify({ kind: "command", type: "hardware.watch", data: {} }));
      expect(page.events("hardware.status").at(-1)).toMatchObject({ connected: true });
    });
    expect(page.state.onHardware).toBe(true);
    expect((await page.request("hardware.profile")).path).toContain(jack.env.LUTHIER_CONFIG);
    await page.request("boards.useHardware", { board, hardware: false });
  });

  it("reboots and shuts down, or says why it cannot", async () => {
    await expect(page.request("boards.power", { board, action: "reboot" })).rejects.toThrow(
      "neither systemctl nor shutdown",
    );
    const calls = join(target.bin, "calls");
    writeFiles(target.bin, {
      systemctl: `#!/bin/sh\necho "systemctl $*" >> '${calls}'\n[ "$2" = reboot ]`,
      sudo: `#!/bin/sh\necho "sudo $*" >> '${calls}'`,
    });
    for (const name of ["systemctl", "sudo"]) chmodSync(join(target.bin, name), 0o755);
    for (const action of ["reboot", "shutdown"]) await page.request("boards.power", { board, action });
    expect(readFileSync(calls, "utf8").trim().split("\n")).toEqual([
      "systemctl --no-ask-password reboot",
      "systemctl --no-ask-password poweroff",
      "sudo -n systemctl poweroff",
    ]);
  });

  it("is left playing when it is removed, and this machine can be flashed instead", async () => {
    await page.request("boards.remove", { board });
    expect(boards()).toMatchObject({ chosen: "virtual", boards: { length: 2 } });
    expect(page.state.phase).toBe("stopped");
    expect((await target.board.status()).running).toBe("knob");
    expect(readFileSync(join(laptop.config, "luthier/boards.json"), "utf8")).not.toContain(TOKEN);

    expect(await page.request("boards.flash", { board: "virtual", project: "renamed", boot: true })).toMatchObject({
      ok: true,
    });
    expect(await page.request("boards.status", { board: "virtual" })).toMatchObject({
      running: "renamed",
      boot: "renamed",
    });
  });
});
