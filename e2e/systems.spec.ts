/** Luthier as Windows and macOS run it: the one under Wine, the other by taking a Mac's code on Linux. */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { WebSocket } from "ws";
import { Registry } from "../tests/packages/registry.ts";
import { patch } from "../tests/pd/patch.ts";
import { example, type Files, luthier, writeFiles } from "../tests/support/luthier.ts";
import { amplitudeAt, frequency, peak } from "../tests/support/signals.ts";
import { AS_MACOS } from "../tests/support/systems.ts";
import { readWav } from "../tests/support/wav.ts";
import { Agent } from "./support/agent.ts";
import { Editor } from "./support/editor.ts";
import { test as base, expect, type Ide } from "./support/fixtures.ts";
import { Wine } from "./support/wine.ts";

const sinetone = (language: string, file: string) => readFileSync(join(example("sinetone", language), file), "utf8");

/** Each plays 440 Hz at half of full scale. */
const TONES = [
  { language: "ts", file: "render.ts", text: sinetone("ts", "render.ts") },
  { language: "cpp", file: "render.cpp", text: sinetone("cpp", "render.cpp") },
  { language: "pd", file: "_main.pd", text: patch("osc~ 440 > *~ 0.5 > dac~ 1") },
];

/** Depends on real time: a new build is refused if it cannot keep up, which off Linux a busy machine can cause. */
async function playSwapAndStop(ide: Ide, agent: Agent, { language, file, text }: (typeof TONES)[number]) {
  const scope = ide.panel("scope");
  const pitch = scope.getByLabel(/^Frequency of/).first();
  agent.writeProject("tône 1", { [file]: text });
  await ide.open("tône 1");
  await ide.pressRun();
  await expect(ide.status).toContainText("Playing", { timeout: 150_000 });
  await expect(pitch).toHaveText("440.0 Hz");

  // A patch is edited in Pd itself.
  if (language === "pd") agent.writeProject("tône 1", { [file]: text.replace("440", "330") });
  else {
    const editor = new Editor(ide.page);
    await editor.code.getByText("440", { exact: true }).dblclick();
    await ide.page.keyboard.insertText("330");
    await editor.press("Control+s");
    await expect(ide.console).toContainText("Swapped in");
  }
  await expect(pitch).toHaveText("330.0 Hz");
  await ide.stop();
}

/** Speaks to an agent as its page does. */
async function connect({ url }: Agent) {
  const socket = new WebSocket(`${url.replace("http", "ws")}socket`).on("error", () => {});
  const messages = [];
  socket.on("message", (bytes, isBinary) => isBinary || messages.push(JSON.parse(String(bytes))));
  await once(socket, "open");
  let requests = 0;
  return {
    events: (type: string) => messages.filter((each) => each.type === type).map(({ data }) => data),
    async ask(type: string, data = {}) {
      const id = requests++;
      socket.send(JSON.stringify({ kind: "request", id, type, data }));
      while (!messages.some((each) => each.id === id)) await once(socket, "message");
      const answer = messages.find((each) => each.id === id);
      if (answer.kind === "failure") throw new Error(answer.message);
      return answer.data;
    },
  };
}

for (const tone of TONES) {
  const tag = ["@realtime", ...(tone.language === "ts" ? [] : ["@long"])];
  base(`with a Mac's code, ${tone.file} plays, swaps and stops`, { tag }, async ({ ide, agent }) => {
    base.slow();
    await agent.kill();
    await agent.start({ env: AS_MACOS });
    await playSwapAndStop(ide, agent, tone);
  });
}

const test = base.extend<object, { wine: Wine }>({
  wine: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const wine = new Wine();
      try {
        await wine.start();
        await use(wine);
      } finally {
        await wine.dispose();
      }
    },
    { scope: "worker", timeout: 900_000 },
  ],
  agent: async ({ wine }, use) => {
    const agent = wine.agent();
    await agent.start();
    await use(agent);
    await agent.dispose();
  },
});

test.describe("on Windows", { tag: "@long" }, () => {
  for (const tone of TONES) {
    test(`${tone.file} is made and rendered`, async ({ wine }) => {
      // The first C++ build compiles the SDK too.
      test.slow();
      const { language, file, text } = tone;
      const made = await wine.luthier("new", language, "--language", language, "--workspace", "Luthier");
      expect(made).toEqual({ status: 0, stdout: `${wine.pathOf(`Luthier/${language}`)}\n`, stderr: "" });
      writeFiles(join(wine.home, "Luthier", language), { [file]: text });
      const rendered = await wine.luthier("render", made.stdout.trim(), "--seconds", "1", "--out", "tone.wav");
      expect(rendered.status, rendered.stderr).toBe(0);
      const [left] = readWav(join(wine.home, "tone.wav")).channels;
      expect(left).toHaveLength(44100);
      expect(frequency(left)).toBeCloseTo(440, 1);
      expect(amplitudeAt(left, 440)).toBeCloseTo(0.5, 2);
    });

    test.describe(() => {
      test.describe.configure({ retries: 1 });
      test(`${tone.file} plays, swaps and stops`, { tag: "@realtime" }, ({ ide, agent }) => {
        test.slow();
        return playSwapAndStop(ide, agent, tone);
      });
    });
  }

  test("sensors, tasks and sound files give the same bytes as on Linux", async ({ wine }) => {
    const events = [{ at: 0.1, part: "bar", touches: [{ x: 0.25, size: 0.5 }] }];
    writeFiles(wine.home, { "touch.json": { version: 1, events } });
    for (const [name, ...flags] of [["trill-bar", "--scenario", "touch.json"], ["sample-streamer"]]) {
      await wine.luthier("new", name, "--example", name, "--workspace", "Luthier");
      const args = ["render", `Luthier/${name}`, "--seconds", "0.5", ...flags, "--out"];
      expect(await wine.luthier(...args, "there.wav")).toMatchObject({ status: 0, stderr: "" });
      await luthier([...args, "here.wav"], { cwd: wine.home });
      const [here, there] = ["here.wav", "there.wav"].map((file) => readFileSync(join(wine.home, file)));
      expect(peak(readWav(join(wine.home, "here.wav")).channels[0])).toBeGreaterThan(0.01);
      expect(there.equals(here), name).toBe(true);
    }
  });

  test("mistakes are given at their lines, in any folder", async ({ wine }) => {
    const failureOf = async (files: Files) => {
      writeFiles(join(wine.home, "faults"), files);
      const { status, stderr } = await wine.luthier("render", "faults", "--seconds", "0.1");
      expect(status).toBe(1);
      return stderr;
    };
    const sketch = 'import { play } from "./lib/voix";\r\nexport function render() {\r\n  play();\r\n}\r\n';
    expect(await failureOf({ "render.ts": sketch, "lib/voix.ts": "\r\nconst a = ;" })).toMatch(
      /^lib\/voix.ts:2:11: error/m,
    );
    expect(await failureOf({ "lib/voix.ts": 'export function play() {\r\n  throw new Error("off");\r\n}' })).toMatch(
      /^lib\/voix.ts:2:9: error: render threw Error: off\nrender.ts:3:3: note/m,
    );
    const old = {
      "lib/voix.ts": 'export { play } from "./old.cjs";',
      "lib/old.cjs": "exports.play = () => {\n  null.x;\n};",
    };
    expect(await failureOf(old)).toMatch(/^lib\/old.cjs:2:8: error/m);
  });

  test("a Mac's zip goes in, and a zip that Linux can use comes out", async ({ wine }) => {
    const decomposed = "sons/flûte.wav".normalize("NFD");
    const source = writeFiles(join(wine.home, "mac"), { "render.ts": '"sons/flûte.wav"', [decomposed]: "sound" });
    symlinkSync(decomposed, join(source, "link.wav"));
    execFileSync("zip", ["-qry", "../mac.zip", "."], { cwd: source });
    expect(await wine.luthier("import", "mac.zip", "--workspace", "Luthier")).toMatchObject({ status: 0 });
    expect(await wine.luthier("export", "Luthier\\MAC", "--out", "zips\\out.zip")).toMatchObject({ status: 0 });
    execFileSync("unzip", ["-q", "zips/out.zip", "-d", "back"], { cwd: wine.home, env: wine.env });
    for (const path of ["sons/flûte.wav", "link.wav"])
      expect(readFileSync(join(wine.home, "back", path), "utf8")).toBe("sound");
    expect(statSync(join(wine.home, "back/sons")).mode & 0o700).toBe(0o700);
    expect((await wine.luthier("new", "aux", "--workspace", "Luthier")).stderr).toContain("AUX is a device");
  });

  test("files are saved, renamed, remembered, trashed and restored", async ({ agent }) => {
    const { ask, events } = await connect(agent);
    await ask("projects.create", { name: "pièce", language: "ts" });
    await ask("projects.watch", { project: "pièce" });
    const file = { project: "pièce", path: "lib/deep/voice.ts" };
    const { version } = await ask("files.save", { ...file, text: "one", base: null });
    await ask("files.save", { ...file, text: "two", base: version });
    await expect.poll(() => events("files.changed").length).toBeGreaterThan(0);

    expect(await ask("files.move", { ...file, path: "lib", to: "Lib", replace: false })).toEqual({ existing: [] });
    await expect(ask("files.move", { ...file, path: "Lib", to: "LIB/inner", replace: false })).rejects.toThrow(
      /inside/,
    );
    await ask("projects.rename", { project: "pièce", name: "Pièce", replace: false });
    await ask("projects.rename", { project: "Pièce", name: "suite", replace: false });
    const moved = { project: "suite", path: "Lib/deep/voice.ts" };
    const { entries } = await ask("files.list", moved);
    expect(entries.map(({ path }) => path)).toEqual(["Lib", "render.ts", "Lib/deep", moved.path]);
    const [, first] = await ask("history.list", moved);
    expect(await ask("history.read", { ...moved, id: first.id })).toEqual({ text: "one" });
    await expect(ask("files.read", { ...moved, path: "..\\suite\\render.ts" })).rejects.toThrow(
      /Windows does not allow/,
    );

    await ask("projects.duplicate", { project: "suite" });
    await ask("trash.restore", { id: (await ask("projects.delete", moved)).id, replace: false });
    expect(readdirSync(agent.workspace).sort()).toEqual([".luthier", "suite", "suite-2"]);
    expect(agent.readFile("suite", moved.path)).toBe("two");
  });

  test("a stuck sketch is stopped, and Ctrl+C lets a sketch clean up", async ({ agent }) => {
    const { ask, events } = await connect(agent);
    const phase = () => events("run.state").at(-1).phase;
    agent.writeProject("stuck", {
      "render.ts": 'export function setup() { console.log("in"); for (;;); }\nexport function render() {}',
    });
    await ask("run.start", { project: "stuck" });
    await expect.poll(() => JSON.stringify(events("console.lines"))).toContain('"text":"in"');
    await ask("run.stop");
    expect(phase()).toBe("stopped");

    const cleanup =
      'import { writeFileSync } from "node:fs";\nexport function cleanup() { writeFileSync("done", ""); }';
    const dir = agent.writeProject("tidy", { "render.ts": `${cleanup}\nexport function render() {}` });
    await ask("run.start", { project: "tidy" });
    await expect.poll(phase).toBe("playing");
    await agent.kill("SIGINT");
    expect(existsSync(join(dir, "done"))).toBe(true);
  });

  test("the terminal opens in the project's folder, and ends with the agent", async ({ agent }) => {
    const { ask, events } = await connect(agent);
    const dir = agent.writeProject("p", { "render.ts": "" });
    await ask("terminal.open", { terminal: "t", project: "p", columns: 200, rows: 24 });
    await expect.poll(() => JSON.stringify(events("terminal.output"))).toContain("p>");
    await ask("terminal.write", { terminal: "t", text: "mkdir made\r" });
    await expect.poll(() => existsSync(join(dir, "made"))).toBe(true);
    await ask("terminal.write", { terminal: "t", text: "exit\r" });
    await expect.poll(() => events("terminal.ended")).toHaveLength(1);

    await ask("terminal.open", { terminal: "t", project: "p", columns: 200, rows: 24 });
    await agent.kill("SIGINT");
    expect(agent.stderr).not.toContain("Error");
  });

  test("npm adds a package, which the editor knows and a Linux board is sent", async ({ wine, agent }) => {
    const registry = new Registry();
    const board = new Agent();
    try {
      await Promise.all([registry.start(), board.start({ args: ["--token", "correct horse"] }), agent.kill()]);
      registry.publish(
        "@music/pitch",
        {},
        { "index.js": "exports.a4 = 440;", "index.d.ts": "export const a4: number;" },
      );
      await agent.start({ env: { npm_config_registry: registry.url } });
      const { ask } = await connect(agent);
      const dir = agent.writeProject("p", {
        "render.ts": 'import "./lib/note";\nexport function render() {}',
        "lib/note.ts":
          'import { a4 } from "@music/pitch";\nimport fs from "node:fs";\nfs.writeFileSync("lib/take.txt", "A" + a4);',
      });
      await ask("packages.add", { project: "p", spec: "@music/pitch" });
      expect(Object.keys(await ask("packages.types", { project: "p" }))).toContain(
        "/node_modules/@music/pitch/index.d.ts",
      );

      const project = wine.pathOf(relative(wine.home, dir));
      const onBoard = (...args: string[]) => wine.luthier(...args, "--board", board.url, "--token", "correct horse");
      expect(await onBoard("flash", project, "--boot")).toMatchObject({ status: 0 });
      expect(JSON.parse((await onBoard("status", "--json")).stdout)).toEqual({ running: "p", boot: "p" });
      expect(await onBoard("stop")).toMatchObject({ status: 0 });
      expect(await onBoard("download", "--out", "takes")).toMatchObject({ status: 0 });
      expect(readFileSync(join(wine.home, "takes/p/lib/take.txt"), "utf8")).toBe("A440");

      expect(await wine.luthier("render", project, "--seconds", "0.1")).toMatchObject({ status: 0, stderr: "" });
      expect(agent.readFile("p", "lib/take.txt")).toBe("A440");
    } finally {
      registry.stop();
      await board.dispose();
    }
  });

  test("npm start builds a fresh checkout", async ({ wine }) => {
    test.slow();
    await wine.clone("checkout");
    const started = await wine.npm("start", "--prefix", "checkout", "--no-update-notifier", "--", "--help");
    expect(started).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: luthier serve") });
    expect(existsSync(join(wine.home, "checkout/dist/ide/index.html"))).toBe(true);
    const sketch = "checkout/packages/examples/ts/basics/sinetone";
    await wine.node("checkout/dist/luthier.js", "render", sketch, "--seconds", "1", "--out", "built.wav");
    expect(frequency(readWav(join(wine.home, "built.wav")).channels[0])).toBeCloseTo(440, 1);
  });

  test("doctor says what runs, and gives Windows' remedies", async ({ wine }) => {
    const { status, stdout } = await wine.luthier("doctor");
    expect(stdout).toMatch(/^ok +Engine +rendered an example on Node .*, Windows/m);
    expect(stdout).toMatch(/^ok +Portable C\+\+ compiler[\s\S]*^ok +Pure Data +portable/m);
    expect(stdout).toMatch(/^git: .*winget/m);
    expect(stdout).not.toMatch(/Debian|apt-get/);
    expect(status).toBe(0);
  });
});
