/** What a sketch asks of Node: timers and clocks on the board's time, promises, sockets and packages. */
import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { luthier, makeProject, ROOT, render, tryRender } from "../support/luthier.ts";

const IDLE = "export function render() {}";
/** The first block that starts at or after this time. */
const blockAt = (milliseconds: number) => Math.ceil((44.1 * milliseconds) / 16 - 1e-9) * 16;

describe.concurrent("timers", () => {
  it("fire between blocks on the board's clock, with no drift and no garbage", async () => {
    const { audio, stats } = await render(
      {
        "render.ts": `import { audioWrite } from "luthier";
          let ticks = 0;
          export function setup() { setInterval(() => ticks++, 1); }
          export function render(c) { for (let n = 0; n < 16; n++) audioWrite(c, n, 0, ticks / 2 ** 17); }`,
      },
      { seconds: 100 },
    );
    for (const tick of [1, 160, 99_001]) expect(audio.channels[0].indexOf(tick / 2 ** 17)).toBe(blockAt(tick));
    expect(stats.audioThreadCollections).toBe(0);
  });

  it("follow the board in real time too", async () => {
    const project = makeProject({
      "render.ts": `let ticks = 0;
        export function setup() { setInterval(() => ticks++, 50); process.stdout.write("hello\\n"); }
        ${IDLE}
        export function cleanup() { console.log(ticks); }`,
    });
    expect(await luthier(["run", project, "--seconds", "1.025"])).toMatchObject({ status: 0, stdout: "hello\n20\n" });
  });

  it("take no real time offline, in setup, a task or cleanup, and move every clock", async () => {
    const { stdout } = await render(
      {
        "render.ts": `import { setTimeout as delay } from "node:timers/promises";
          import { Bela_runAuxiliaryTask } from "luthier";
          const show = (who) => console.log(who, new Date().toISOString(), Date.now() % 1e5, Math.floor(performance.now() + 1e-6), process.hrtime()[0]);
          export async function setup() {
            show("top");
            await delay(3_600_000);
            show("setup");
            Bela_runAuxiliaryTask(async () => { await delay(250); show("task"); });
          }
          export function render(c) { if (c.audioFramesElapsed === 17640 - 8) show("render"); }
          export async function cleanup() { await delay(3_600_000); console.log("cleanup"); }`,
      },
      { seconds: 0.5 },
    );
    expect(stdout.split("\n")).toEqual([
      "top 2020-01-01T00:00:00.000Z 0 0 1000",
      "setup 2020-01-01T01:00:00.000Z 0 3600000 4600",
      "task 2020-01-01T01:00:00.250Z 250 3600250 4600",
      "render 2020-01-01T01:00:00.399Z 399 3600399 4600",
      "cleanup",
      "",
    ]);
  });

  it("let code that watches the clock go on", async () => {
    const wait = "const until = Date.now() + 50; while (Date.now() < until);";
    const source = `export function setup() { ${wait} }\nexport function render(c) { if (!c.audioFramesElapsed) { ${wait} console.log("on"); } }`;
    expect((await render({ "render.ts": source })).stdout).toBe("on\n");
  });
});

describe.concurrent("promises", () => {
  it("that read a file settle before the next block of a render", async () => {
    const { stdout } = await render({
      "gain.txt": "0.25",
      "render.ts": `import { readFile } from "node:fs/promises";
        let blocks = 0;
        export function render() { if (++blocks === 3) readFile(new URL("gain.txt", import.meta.url), "utf8").then((text) => console.log(text, blocks)); }`,
    });
    expect(stdout).toBe("0.25 3\n");
  });

  it.each([
    [
      "a rejection",
      'async function load() {\n throw new Error("no such preset"); }',
      "load()",
      "A promise that nothing catches was rejected with Error: no such preset",
    ],
    [
      "a timer's error",
      'function later() {\n throw new Error("late"); }',
      "setTimeout(later, 5)",
      "render threw Error: late",
    ],
  ])("%s ends the run at its line", async (_, top, call, message) => {
    const { stderr, status } = await tryRender({ "render.ts": `${top}\nexport function render() { ${call}; }` });
    expect(stderr).toMatch(new RegExp(`^render\\.ts:2:8: error: ${message}\n`));
    expect(status).toBe(1);
  });

  it.each([
    ['fs.promises.readFile("absent").then(() => {})', "A promise that nothing catches was rejected with Error: ENOENT"],
    ['fs.createReadStream("absent").on("data", () => {})', "What was begun here failed with Error: ENOENT"],
    ['throw "bad"', "setup threw the value: 'bad'"],
    ["(async () => { throw 3; })()", "A promise that nothing catches was rejected with the value: 3"],
    ["process.exit(0)", "The sketch called process.exit"],
  ])("a failure whose own stack has no line is given one: %s", async (code, message) => {
    const source = `import fs from "node:fs";\nexport function setup() {\n${code};\n}\n${IDLE}`;
    const { stderr, status } = await tryRender({ "render.ts": source });
    expect(stderr).toMatch(new RegExp(`^render\\.ts:3:\\d+: error: ${message}`));
    expect(status).toBe(1);
  });
});

describe.concurrent("packages", () => {
  const installed = (name: string, manifest: object, files: Record<string, string | Uint8Array>) =>
    Object.fromEntries(
      Object.entries({ "package.json": { name, ...manifest }, ...files }).map(([path, content]) => [
        `node_modules/${name}/${path}`,
        content,
      ]),
    );
  /** A module that exports add(i32, i32). */
  const ADDER = Buffer.from(
    "0061736d0100000001070160027f7f017f030201000707010361646400000a09010700200020016a0b",
    "hex",
  );

  it("load as in Node, with their own files, and in a task too", async () => {
    const { stdout, stderr } = await render({
      ...installed(
        "old",
        {},
        {
          "index.js":
            'const part = "part"; module.exports = { name: require("path").basename(__dirname), work: (text) => eval(text), part: require("./" + part) };',
          "part.js": "module.exports = 3;",
        },
      ),
      ...installed(
        "compiled",
        {},
        { "index.js": 'exports.__esModule = true; exports.default = () => "default"; exports.other = 1;' },
      ),
      ...installed(
        "@scope/wasm",
        { type: "module", exports: "./index.js" },
        {
          "index.js":
            'import { readFile } from "node:fs/promises"; export let calls = 0; export default async () => (calls++, (await WebAssembly.instantiate(await readFile(new URL("add.wasm", import.meta.url)))).instance.exports);',
          "add.wasm": ADDER,
        },
      ),
      ...installed(
        "for-bundlers",
        { module: "index.js" },
        { "index.js": 'export { five } from "./five";', "five.js": "export const five = 5;" },
      ),
      ...installed(
        "effect",
        { type: "module" },
        { "index.js": 'import { map } from "luthier"; export const scale = (x) => map(x, 0, 1, 0, 10);' },
      ),
      "render.ts": `import old, { work } from "old"; import compiled from "compiled"; import load, { calls } from "@scope/wasm";
        import { five } from "for-bundlers"; import { scale } from "effect"; import { Bela_runAuxiliaryTask } from "luthier";
        const { add } = await load();
        console.log(old.name, work("1 + 1"), old.part, compiled(), compiled.default(), compiled.other, add(2, 2), calls, five, scale(0.6));
        export function setup() { Bela_runAuxiliaryTask(() => console.log(add(3, 4), work("8"))); }
        ${IDLE}`,
    });
    expect([stdout, stderr]).toEqual(["old 2 3 default default 1 4 1 5 6\n7 8\n", ""]);
  });

  it("and files that are loaded by a worked-out path say that they have their own copies", async () => {
    const { stderr } = await render({
      "plugin.mjs": 'import "./list.mjs";',
      "list.mjs": "",
      "render.ts": `import "./list.mjs"; const name = process.argv.length > 0 ? "./plugin.mjs" : "";\nawait import(name);\n${IDLE}`,
    });
    expect(stderr).toMatch(/^render\.ts:2:\d+: warning: \.\/plugin\.mjs is loaded apart/);
  });

  it("say at the import which name they lack, and a .cjs file says where it threw", async () => {
    const lacking = await tryRender({
      ...installed("tiny", { type: "module" }, { "index.js": "export const twice = 2;" }),
      "render.ts": `\nimport { thrice } from "tiny"; console.log(thrice);\n${IDLE}`,
    });
    expect(lacking.stderr).toMatch(/^render\.ts:2:\d+: error: .*tiny.* has no export named thrice/);
    const throwing = await tryRender({
      "a.cjs": '\nexports.f = () => { throw new Error("no"); };',
      "render.ts": 'import { f } from "./a.cjs";\nexport function render() { f(); }',
    });
    expect(throwing.stderr).toMatch(/^a\.cjs:2:27: error: render threw Error: no\nrender\.ts:2:\d+: note/);
  });

  it.each(["serve()", "Bela_runAuxiliaryTask(serve)"])(
    "can serve a socket while the sketch plays: %s",
    async (start) => {
      const project = makeProject({
        "render.ts": `import { WebSocket, WebSocketServer } from "ws";
        import { Bela_requestStop, Bela_runAuxiliaryTask } from "luthier";
        let port = 0;
        function serve() {
          const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }, () => { port = server.address().port; });
          server.on("connection", (socket) => socket.on("message", (text) => socket.send(text + " back")));
        }
        export function setup() { ${start}; }
        export function render() {
          if (port <= 0) return;
          const client = new WebSocket("ws://127.0.0.1:" + port);
          port = -1;
          client.on("open", () => client.send("there and")).on("message", (text) => { console.log(String(text)); Bela_requestStop(); });
        }`,
      });
      cpSync(realpathSync(join(ROOT, "node_modules/ws")), join(project, "node_modules/ws"), { recursive: true });
      expect(await luthier(["run", project, "--seconds", "100"])).toMatchObject({
        status: 0,
        stdout: "there and back\n",
      });
    },
  );
});
