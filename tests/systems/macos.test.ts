/** The code that a Mac takes, with stand-ins for its programs and none of Linux's. */
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { eventually, Page } from "../server/page.ts";
import { example, luthier, makeProject, render, start, tempDir, writeFiles } from "../support/luthier.ts";
import { AS_MACOS } from "../support/systems.ts";

function programs(scripts: Record<string, string>) {
  const dir = tempDir();
  for (const [name, script] of Object.entries(scripts)) {
    chmodSync(join(writeFiles(dir, { [name]: `#!/bin/sh\n${script}\n` }), name), 0o755);
  }
  return dir;
}

it("renders what Linux renders, and keeps its builds where a Mac keeps caches", async () => {
  const HOME = tempDir();
  const env = { ...AS_MACOS, HOME, PATH: tempDir(), LUTHIER_CACHE: "", XDG_CACHE_HOME: "" };
  const [here, there] = await Promise.all([render(example("sinetone")), render(example("sinetone"), { env })]);
  expect(readFileSync(there.paths.audio).equals(readFileSync(here.paths.audio))).toBe(true);
  expect(existsSync(join(HOME, "Library/Caches/luthier/scripts"))).toBe(true);
});

it("does not take Apple's stand-in for git, and gives a Mac's remedies", async () => {
  const doctor = (status: number) =>
    luthier(["doctor"], { env: { ...AS_MACOS, PATH: `${programs({ "xcode-select": `exit ${status}` })}:/usr/bin` } });
  const without = await doctor(2);
  expect(without.stdout).toMatch(/^ok +Engine +rendered an example on Node .*, macOS/m);
  expect(without.stdout).toMatch(/^missing +git .*not installed[\s\S]*^git: .*xcode-select --install/m);
  expect(without.stdout).not.toMatch(/Debian packages|apt-get|ALSA|g\+\+|Real time/);
  expect(without.stdout).toMatch(/^\w+ +Portable C\+\+ compiler[\s\S]*^ok +Pure Data +portable/m);
  expect(without.status).toBe(0);
  expect((await doctor(0)).stdout).toMatch(/^ok +git +git version/m);
  const forced = await luthier(["doctor"], { env: { ...AS_MACOS, LUTHIER_TOOLCHAIN: "native" } });
  expect(forced).toMatchObject({ status: 1, stderr: expect.stringContaining("The native toolchain needs Linux") });
});

it("refuses what its disk would confuse, and the service", async () => {
  const env = AS_MACOS;
  const twins = makeProject({ "render.ts": "", "Kick.wav": "", "kick.wav": "" });
  expect((await luthier(["import", twins, "--workspace", tempDir()], { env })).stderr).toMatch(
    /macOS takes .* one name/,
  );
  const outputs = ["--out", "Take.wav", "--analog-out", "take.wav"];
  const both = await luthier(["render", example("sinetone"), "--seconds", "1", ...outputs], { env, cwd: tempDir() });
  expect(both.stderr).toContain("Two outputs would both be written");
  const service = await luthier(["service", "install", "--no-enable", "--unit-dir", tempDir()], { env });
  expect(service).toMatchObject({ status: 1, stderr: expect.stringContaining("The service is for Linux") });
});

it("opens a login shell in the terminal", async () => {
  const SHELL = join(programs({ zsh: 'echo "started with $*"; read line' }), "zsh");
  const workspace = writeFiles(tempDir(), { "p/render.ts": "" });
  const agent = start(["serve", "--no-open", "--port", "0", "--workspace", workspace], { env: { ...AS_MACOS, SHELL } });
  try {
    const page = await Page.connect(await eventually(() => /http\S+(?=\n)/.exec(agent.printed.stdout)![0]));
    await page.request("terminal.open", { terminal: "abcdefgh", project: "p", restart: false, columns: 80, rows: 24 });
    await eventually(() => expect(JSON.stringify(page.events("terminal.output"))).toContain("started with -l"));
  } finally {
    agent.child.kill();
    await agent.done;
  }
});
