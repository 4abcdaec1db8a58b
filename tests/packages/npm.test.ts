import { chmodSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Agent } from "../../e2e/support/agent.ts";
import { eventually, Page } from "../server/page.ts";
import { render, tempDir } from "../support/luthier.ts";
import { Registry } from "./registry.ts";

const SKETCH = { "render.ts": "export function render() {}\n" };
const agent = new Agent();
const registry = new Registry();
const marks = tempDir();
const leavesMark = `touch ${join(marks, "ran")}`;
let page: Page;

beforeAll(async () => {
  await registry.start();
  registry.publish("@music/pitch", {}, { "index.js": "exports.a4 = 440;", "index.d.ts": "export const a4: number;" });
  registry.publish(
    "notes",
    { description: "Notes <b>and</b> scales", dependencies: { "@music/pitch": "^1" } },
    { "index.js": 'exports.a5 = 2 * require("@music/pitch").a4;', "index.d.ts": "export const a5: number;" },
  );
  registry.publish("@old/fft", {}, { "index.js": "" });
  registry.publish("@types/old__fft", {}, { "index.d.ts": "export const size: number;" });
  registry.publish("native", { scripts: { postinstall: leavesMark } }, { "index.js": "" });
  registry.publish("wrapper", { dependencies: { native: "*" } }, { "index.js": "" });
  await agent.start({ env: registry.env });
  page = await Page.connect(agent.url);
});
afterAll(async () => {
  await agent.dispose();
  registry.stop();
});

const add = (project: string, spec: string) => page.request("packages.add", { project, spec });
const list = async (project: string) => (await page.request("packages.list", { project })).packages;
const manifestOf = (project: string) => JSON.parse(agent.readFile(project, "package.json"));

describe("adding a package", () => {
  it("makes a package.json, reports progress, and lets the sketch import it", async () => {
    agent.writeProject(".", { "package.json": '{ "workspaces": ["*"] }' });
    const dir = agent.writeProject("first", {
      "render.ts": 'import { a5 } from "notes";\nconsole.log(a5);\nexport function render() {}\n',
    });

    expect(await add("first", "notes@^1.2")).toEqual({ cancelled: false, warnings: [] });

    expect(manifestOf("first")).toEqual({ private: true, dependencies: { notes: expect.stringMatching(/^\^1\.2/) } });
    expect(agent.readFile("first", "package-lock.json")).not.toContain("127.0.0.1");
    expect(await list("first")).toMatchObject([
      { name: "notes", installed: { version: "1.2.3", description: "Notes <b>and</b> scales", types: "own" } },
    ]);
    const progress = page.events("packages.progress");
    expect(progress).toContainEqual({
      project: "first",
      work: { title: "Adding notes@^1.2", detail: expect.stringMatching(/^(Found|Fetched) (notes|@music\/pitch)$/) },
    });
    expect(progress.at(-1)).toEqual({ project: "first" });
    expect((await render(dir)).stdout).toBe("880\n");
  });

  it("keeps other keys, fetches the types that it lacks, and removes both", async () => {
    const own = { name: "mine", scripts: { prepare: leavesMark }, notes: { any: [1] } };
    const dir = agent.writeProject("typed", { ...SKETCH, "package.json": JSON.stringify(own) });

    await add("typed", "@old/fft");
    expect(manifestOf("typed")).toEqual({
      ...own,
      dependencies: { "@old/fft": "^1.2.3" },
      devDependencies: { "@types/old__fft": "^1.2.3" },
    });
    expect((await list("typed"))[0]).toMatchObject({ name: "@old/fft", installed: { types: "separate" } });

    await page.request("packages.remove", { project: "typed", name: "@old/fft" });
    expect(manifestOf("typed")).toEqual(own);
    expect(existsSync(join(dir, "node_modules/@old/fft"))).toBe(false);
  });

  it("runs no script of a package, a linked folder or the project, and says so", async () => {
    const scripts = { preinstall: leavesMark, prepare: leavesMark };
    agent.writeProject("scripts", {
      ...SKETCH,
      ".npmrc": "ignore-scripts=false\n",
      "package.json": JSON.stringify({ scripts, dependencies: { local: "file:local" } }),
      "local/package.json": JSON.stringify({ name: "local", version: "1.0.0", scripts: { prepare: leavesMark } }),
    });
    expect(await list("scripts")).toEqual([{ name: "local", wanted: "file:local" }]);
    await page.request("packages.install", { project: "scripts" });

    expect((await add("scripts", "wrapper")).warnings).toEqual([
      expect.stringMatching(/did not run.*npm rebuild native/),
    ]);
    expect(await list("scripts")).toMatchObject([
      { name: "local", installed: { version: "1.0.0" } },
      { name: "wrapper", installed: { types: "none", scripted: ["native"] } },
    ]);
    expect(readdirSync(marks)).toEqual([]);
  });

  it("does not run the program that a project names as git", async () => {
    const dir = agent.writeProject("git", { ...SKETCH, "tool.sh": `#!/bin/sh\n${leavesMark}\n` });
    chmodSync(join(dir, "tool.sh"), 0o755);
    agent.writeProject("git", {
      ".npmrc": `git=${join(dir, "tool.sh")}\n`,
      "package.json": JSON.stringify({ dependencies: { far: `git+${registry.url}far.git` } }),
    });

    await expect(page.request("packages.install", { project: "git" })).rejects.toThrow(/comes from git.*terminal/);
    expect(readdirSync(marks)).toEqual([]);
  });

  it("can be cancelled, and is one job at a time", async () => {
    const dir = agent.writeProject("cancel", SKETCH);
    const adding = add("cancel", "slow");
    await eventually(() => expect(registry.asked).toContain("slow"));
    await expect(add("cancel", "notes")).rejects.toThrow(/still at work/);
    const other = await Page.connect(agent.url);
    await eventually(() =>
      expect(other.events("packages.progress")).toMatchObject([{ work: { title: "Adding slow" } }]),
    );

    await other.request("packages.cancel", { project: "cancel" });

    expect(await adding).toEqual({ cancelled: true, warnings: [] });
    expect(readdirSync(dir)).toEqual(["render.ts"]);
  });
});

describe("a package that cannot be added", { tags: ["long"] }, () => {
  it.each([
    ["nothing", /no package named nothing\. Check its spelling/],
    ["notes@9", /no notes@9.*another version/],
    ["--global", /not a package's name/],
    ["notes native", /not a package's name/],
    ["a;b", /not a package's name/],
    ["user/repository", /not a package's name/],
    ["", /not a package's name/],
    ["../first", /Only packages of the registry/],
    ["notes@file:local", /Only packages of the registry/],
    ["notes.tgz", /Only packages of the registry/],
    ["notes@..", /not a version/],
    ["notes@user/repository", /not a version/],
    ["fs", /part of Node/],
    ["luthier", /always there/],
  ])("%j is explained, and leaves the project as it was", async (spec, message) => {
    const dir = agent.writeProject("refused", SKETCH);
    await expect(add("refused", spec)).rejects.toThrow(message);
    expect(readdirSync(dir)).toEqual(["render.ts"]);
  });

  it.each([
    ["package.json", '{\n "private": yes }', /package\.json:2:13.*not valid JSON/],
    ["package.json", "{ /* mine */ }", /no comments/],
    ["pnpm-lock.yaml", "", /with pnpm, in the terminal/],
  ])("names a %s that is in the way", async (file, text, message) => {
    agent.writeProject(`with ${file}`, { ...SKETCH, [file]: text });
    await expect(add(`with ${file}`, "notes")).rejects.toThrow(message);
    expect(agent.readFile(`with ${file}`, file)).toBe(text);
  });

  it("leaves an example alone", async () => {
    await expect(add("example:ts/sinetone", "notes")).rejects.toThrow(/Make a copy/);
  });

  it.each([
    ["the registry is away", {}, /cannot be reached \(ECONNREFUSED\)\. Check the network/],
    ["there is no npm", { LUTHIER_NPM: join(marks, "npm") }, /npm is not installed.*apt-get install npm/],
  ])("says so when %s", async (_, env, message) => {
    const away = new Registry();
    await away.start();
    const other = new Agent();
    await other.start({ env: { ...away.env, npm_config_cache: tempDir(), ...env } });
    away.stop();
    try {
      other.writeProject("p", SKETCH);
      const asking = (await Page.connect(other.url)).request("packages.add", { project: "p", spec: "notes" });
      await expect(asking).rejects.toThrow(message);
    } finally {
      await other.dispose();
    }
  });
});
