import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { openBoard } from "../../agent/src/boards/known-boards.ts";
import { eventually } from "../server/page.ts";
import { makeProject, tempDir, writeFiles } from "../support/luthier.ts";
import { cable, sketch, Target, TOKEN } from "./target.ts";

let target: Target;
beforeEach(() => {
  target = new Target();
  return target.start();
});
afterEach(() => target.dispose());

const RECORD = `log.setup("takes/log.txt"); log.setFileType(kText); log.setHeader("recorded\\n"); log.setFooter("")`;
const flash = (dir: string, options = {}) => target.board.flash({ name: "piece", dir, ...options });

describe("flashing an agent", () => {
  it("plays, swaps, survives bad builds, rolls back and comes back at boot, from the command line", async () => {
    const dir = makeProject({ "render.ts": sketch("one", RECORD), "sample.bin": randomBytes(300_000) }, "pièce 1");
    mkdirSync(join(dir, "takes"));
    symlinkSync(join(writeFiles(tempDir(), { secret: "private" }), "secret"), join(dir, "outside"));
    const page = await target.watch();
    expect(await target.cli("flash", dir, "--boot")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("playing pièce 1"),
      stderr: expect.stringMatching(/outside is left out[\s\S]*Sending 2 files/),
    });
    await eventually(() => expect(page.console).toContain("one at 257"));
    const { engine } = page.state;

    writeFiles(dir, { "render.ts": sketch("two") });
    expect((await target.cli("flash", dir)).stderr).toMatch(/Sending render\.ts \(\d+ bytes\)/);
    await eventually(() => expect(page.console).toContain("two at"));
    expect(page.console, "the count of blocks runs on").not.toMatch(/two at 1$/m);

    writeFiles(dir, { "render.ts": "export function render( {", "sample.bin": "changed" });
    expect(await target.cli("flash", dir)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/render\.ts:1:\d+: error/),
    });
    writeFiles(dir, { "render.ts": sketch("three", "return false") });
    expect(await target.board.flash({ name: "pièce 1", dir })).toMatchObject({ ok: false });
    expect(page.state).toMatchObject({ phase: "playing", engine });
    expect(readFileSync(join(target.folderOf("pièce 1"), "sample.bin"))).toHaveLength(300_000);

    expect((await target.cli("rollback")).status).toBe(0);
    await eventually(() => expect(page.console.match(/^one at 1$/gm)).toHaveLength(2));

    await target.kill();
    await target.start();
    expect(JSON.parse((await target.cli("status", "--json")).stdout).boot).toBe("pièce 1");
    const later = await target.watch();
    await eventually(() => expect(later.console).toContain("one at 1"));
    expect((await target.board.status()).running).toBe("pièce 1");
    expect((await target.cli("stop")).status).toBe(0);
    expect(await target.board.status()).toMatchObject({ running: null, boot: "pièce 1" });

    const out = tempDir();
    expect((await target.cli("download", "--out", out)).status).toBe(0);
    expect(readdirSync(join(out, "pièce 1"))).toEqual(["takes"]);
    expect(readdirSync(join(out, "pièce 1/takes"))).toEqual(["log.txt", "log1.txt", "log2.txt"]);
    expect(readFileSync(join(out, "pièce 1/takes/log.txt"), "utf8")).toBe("recorded\n");
    await expect(target.board.readFile("pièce 1", "../../ledger.json")).rejects.toThrow("outside the project");
    await expect(target.board.readFile("..", "ledger.json")).rejects.toThrow("cannot be a name");
  });

  it("brings the old sketch back when another project fails in setup, and rolls boot back with it", {
    tags: ["long"],
  }, async () => {
    await flash(makeProject({ "render.ts": sketch("old") }), { boot: true });
    const other = makeProject({ "render.ts": sketch("new", "return false") });
    expect(await flash(other, { name: "other", boot: true })).toMatchObject({ ok: false });
    expect(await target.board.status()).toMatchObject({ running: "piece", boot: "piece", previous: null });
    await expect(target.board.rollBack()).rejects.toThrow("no earlier sketch");

    writeFiles(other, { "render.ts": sketch("new") });
    await flash(other, { name: "other", boot: true });
    expect(await target.board.status()).toMatchObject({ running: "other", boot: "other", previous: "piece" });
    await target.board.rollBack();
    expect(await target.board.status()).toMatchObject({ running: "piece", boot: "piece", previous: "other" });
    await expect(target.board.setBoot("absent")).rejects.toThrow("Flash it first");
  });

  it("brings the old sketch and its files back when a swap takes the engine down", { tags: ["long"] }, async () => {
    await flash(makeProject({ "render.ts": sketch("old") }));
    const deadly = sketch("new", 'process.kill(process.pid, "SIGKILL")');
    expect(await flash(makeProject({ "render.ts": deadly }))).toMatchObject({
      ok: false,
      diagnostics: [{ severity: "error", message: expect.stringContaining("SIGKILL") }],
    });
    expect(await target.board.status()).toMatchObject({ running: "piece", previous: null });
    expect(readFileSync(join(target.folderOf("piece"), "render.ts"), "utf8")).toBe(sketch("old"));
  });

  it("restarts a failing boot sketch at growing intervals, until it is stopped", { tags: ["long"] }, async () => {
    const page = await target.watch();
    const render = `let blocks = 0; export function render() { if (++blocks > 500) throw new Error("worn out"); }`;
    await flash(makeProject({ "render.ts": render }), { boot: true });
    await eventually(() =>
      expect(page.console).toMatch(/worn out[\s\S]*again in 1 s[\s\S]*worn out[\s\S]*again in 2 s/),
    );
    await target.board.stop();
    await eventually(() => expect(page.state.phase).toBe("stopped"));
    expect(target.stderr).toContain("worn out");
  });

  it("loses nothing when the connection is cut, or the agent killed, at seeded random points", {
    tags: "long",
  }, async () => {
    const version = (tag: string) => ({
      "render.ts": sketch(tag),
      "a.bin": randomBytes(150_000),
      [`sounds/${tag}.bin`]: randomBytes(50_000),
    });
    const line = await cable(target.url);
    const old = version("old");
    await openBoard({ address: line.url, token: TOKEN }).flash({ name: "piece", dir: makeProject(old), boot: true });
    const total = line.sent;
    writeFiles(target.folderOf("piece"), { "sounds/take.wav": "precious" });
    const expectHolds = (files: object) => {
      for (const [path, content] of Object.entries({ ...files, "sounds/take.wav": "precious" })) {
        expect(readFileSync(join(target.folderOf("piece"), path)).equals(Buffer.from(content)), path).toBe(true);
      }
      expect(readdirSync(join(target.folderOf("piece"), "sounds"))).toHaveLength(2);
    };

    // The last points fall in the order itself, which is the last few hundred bytes.
    const points = [
      ...fc.sample(fc.noBias(fc.integer({ min: 1, max: total - 1000 })), { seed: 8, numRuns: 20 }),
      total - 100,
    ];
    for (const [index, point] of points.entries()) {
      const kills = index % 10 === 5;
      Object.assign(line, { sent: 0, limit: point, onLimit: () => kills && void target.kill() });
      const board = openBoard({ address: line.url, token: TOKEN });
      await expect(
        board.flash({ name: "piece", dir: makeProject(version(`v${index % 10}${index % 7}`)) }),
      ).rejects.toThrow(/cut/);
      if (kills) await target.kill().then(() => target.start());
      await eventually(async () => expect((await target.board.status()).running).toBe("piece"));
      expectHolds(old);
    }

    // Killed with the new files in place, while the new build's setup has yet to return.
    const stuck = flash(makeProject({ ...version("stuck"), "render.ts": sketch("stuck", "for (;;);") }));
    stuck.catch(() => {});
    await eventually(() => expect(existsSync(join(target.folderOf("piece"), "sounds/stuck.bin"))).toBe(true));
    await target.kill();
    await expect(stuck).rejects.toThrow("cut");
    await target.start();
    expectHolds(old);
    const page = await target.watch();
    await eventually(() => expect(page.console).toContain("old at 1"));

    // What has arrived before a cut is not sent again.
    const next = version("new");
    const resumed = () =>
      openBoard({ address: line.url, token: TOKEN }).flash({ name: "piece", dir: makeProject(next) });
    Object.assign(line, { sent: 0, limit: total - 100, onLimit() {} });
    await expect(resumed()).rejects.toThrow(/cut/);
    Object.assign(line, { sent: 0, limit: Number.POSITIVE_INFINITY });
    expect(await resumed()).toMatchObject({ ok: true });
    expect(line.sent).toBeLessThan(5000);
    expectHolds(next);
    line.close();
  });

  it("gives a result for each of several boards", { tags: ["long"] }, async () => {
    const gone = await cable(target.url);
    gone.close();
    const { status, stdout, stderr } = await target.cli(
      "flash",
      makeProject({ "render.ts": sketch("all") }),
      "--board",
      gone.url,
    );
    expect(status).toBe(1);
    expect(stdout.trim().split("\n").sort()).toEqual(
      [`${gone.url}: failed`, `${target.url.slice(0, -1)}: playing sketch`].sort(),
    );
    expect(stderr).toContain("nothing listens there");
  });

  it("plays a Pure Data patch, and its next version", { tags: ["long"] }, async () => {
    const patch = (word: string) =>
      `#N canvas 0 0 400 300 10;\n#X obj 0 0 loadbang;\n#X obj 0 40 print ${word};\n#X connect 0 0 1 0;\n`;
    const page = await target.watch();
    for (const word of ["first", "second"]) {
      expect(await flash(makeProject({ "_main.pd": patch(word) }))).toMatchObject({ ok: true });
      await eventually(() => expect(page.console).toContain(`${word}: bang`));
    }
  });

  it("builds C++ on the board, and reports its errors by the project's own paths", { tags: ["long"] }, async () => {
    await target.kill();
    await target.start({ env: { PATH: process.env.PATH } });
    const source = (tag: string) => `#include <Bela.h>
      bool setup(BelaContext*, void*) { rt_printf(${tag}); return true; }
      void render(BelaContext*, void*) {}
      void cleanup(BelaContext*, void*) {}`;
    const dir = makeProject({ "render.cpp": source('"native\\n"'), "old.cpp": "int twice;" });
    const page = await target.watch();
    expect(await flash(dir)).toMatchObject({ ok: true });
    await eventually(() => expect(page.console).toContain("native"));
    expect(page.console, "the second build finds everything in the cache").not.toMatch(/Compiling/);
    rmSync(join(dir, "old.cpp"));
    expect(await flash(writeFiles(dir, { "new.cpp": "int twice;" }))).toMatchObject({ ok: true });
    const { diagnostics } = await flash(writeFiles(dir, { "render.cpp": source("unknown") }));
    expect(diagnostics[0]).toMatchObject({ file: "render.cpp", line: 2 });
  });
});
