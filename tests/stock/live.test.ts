/** @module-tag long */
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import type { LiveBoard, RemoteBoard } from "../../agent/src/boards/remote-board.ts";
import { stockBela } from "../../agent/src/boards/stock/index.ts";
import { decodeFrame, FrameKind, floatsOf, type RunLoad } from "../../packages/protocol/src/index.ts";
import { decodeGuiFrame, encodeGuiFrame, type GuiItem } from "../../packages/protocol/src/messages/gui.ts";
import type { RunState } from "../../packages/protocol/src/messages/run.ts";
import type { ScopeView } from "../../packages/protocol/src/messages/scope.ts";
import { decodeScopeFrame, type ScopeFrame, valueAt } from "../../packages/scope/src/index.ts";
import { makeProject, writeFiles } from "../support/luthier.ts";
import { type StandInBela, sketch, startBela } from "./stand-in/board.ts";

const PAGE = 1;
const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

let bela: StandInBela;
let board: RemoteBoard;
let live: LiveBoard;
const seen = {
  state: undefined as RunState | undefined,
  lost: "",
  stdout: "",
  stderr: "",
  notices: "",
  load: undefined as RunLoad | undefined,
  events: {} as Record<string, unknown>,
  scope: undefined as ScopeFrame | undefined,
  exported: undefined as Float32Array | undefined,
  gui: [] as GuiItem[],
};

function takeFrame(bytes: Uint8Array) {
  const frame = decodeFrame(bytes);
  if (frame.kind === FrameKind.SCOPE) seen.scope = decodeScopeFrame(frame);
  else if (frame.kind === FrameKind.SCOPE_EXPORT) seen.exported = floatsOf(frame);
  else {
    const { items, connection, sequence } = decodeGuiFrame(frame);
    seen.gui.push(...items);
    setImmediate(() => live.command(PAGE, { type: "gui.ack", data: { connection, sequence } }));
  }
}

/** It obeys a letter at a time. */
const SKETCH = sketch({
  top: "#include <stdlib.h>",
  setup: 'puts("ready")',
  render: String.raw`
    int key = getchar();
    if (key == 'u') fputs("Underrun detected: 3 blocks dropped\n", stderr);
    if (key == 'p') puts("pong");
    if (key == 'f') for (int i = 0; i < 2000; i++) printf("%1000d\n", i);
    if (key == 'x') abort()`,
});

beforeAll(async () => {
  bela = await startBela();
  for (const [name, value] of Object.entries(bela.env)) vi.stubEnv(name, value);
  board = stockBela({ url: new URL(bela.url), fingerprint: bela.fingerprint });
  live = board.connect({
    pages: {
      emit: (type, data) => Object.assign(seen.events, { [type]: data }),
      sendFrame: takeFrame,
    },
    state: (state) => Object.assign(seen, { state }),
    lost: (lost) => Object.assign(seen, { lost }),
    load: ([load]) => Object.assign(seen, { load }),
    print: (stream, text) => Object.assign(seen, { [stream]: seen[stream] + text }),
    notice: ({ message }) => Object.assign(seen, { notices: seen.notices + message }),
    lines: () => {},
  });
  await eventually(() => expect(seen.state?.phase).toBe("stopped"));
  await board.flash({ name: "live one", dir: makeProject({ "render.cpp": SKETCH }) });
  await eventually(() => expect(seen.state).toMatchObject({ phase: "playing", project: "live one" }));
});
afterAll(async () => {
  await live?.close();
  await bela?.dispose();
});

it("shows the console and the load, takes input, and counts underruns", async () => {
  await eventually(() => expect(seen.stdout).toBe("arguments:\nready\n"));
  await live.writeInput("uu");
  await eventually(() => expect(seen.load).toMatchObject({ meanLoad: 0.235, lateBlocks: 6 }));
  expect(seen.stderr).toContain("Underrun detected");
});

it("comes back after a cut connection, without repeating the console", async () => {
  const { engine } = seen.state!;
  bela.cutConnections();
  await eventually(() =>
    expect(seen.state).toMatchObject({ phase: "playing", engine: expect.not.stringMatching(engine!) }),
  );
  expect(seen.lost).toContain("Cannot reach");
  await live.writeInput("p");
  await eventually(() => expect(seen.stdout).toBe("arguments:\nready\npong\n"));
});

const TRIGGER = { mode: "auto", source: "log0", edge: "rising", level: 0, holdoffMs: 0 } as const;
let serial = 0;
function ask(view: Partial<ScopeView>) {
  const spectrum = { size: 4096, window: "flat-top", logarithmic: false, fromHz: 0, toHz: 22050 } as const;
  const usual = {
    mode: "time",
    sources: ["log0", "log1"],
    standby: [],
    points: 800,
    from: -0.002,
    to: 0.008,
    roll: false,
  };
  const data = {
    ...usual,
    trigger: TRIGGER,
    spectrum,
    acquire: "run",
    shot: 0,
    ...view,
    serial: ++serial,
  } as ScopeView;
  live.command(PAGE, { type: "scope.view", data });
}

/** Asks for a view, and waits for a picture of it that passes the check. */
function look(view: Partial<ScopeView>, check: (frame: ScopeFrame) => void) {
  ask(view);
  return eventually(() => {
    expect(seen.scope?.serial).toBe(serial);
    check(seen.scope!);
    return seen.scope!;
  });
}

describe.each(["master", "dev"] as const)("the scope, with the frames of Bela's %s", (layout) => {
  beforeAll(async () => {
    live.command(PAGE, { type: "scope.close", data: {} });
    await eventually(() => expect(bela.scope.clients).toBe(0));
    bela.scope.layout = layout;
  });

  it("puts the trigger at 0 s, and measures", async () => {
    const { traces } = await look({}, ({ state }) => expect(state).toBe("triggered"));
    expect(seen.events["scope.catalogue"]).toEqual({
      sources: ["log0", "log1"].map((id) => ({ id, sampleRate: 44100 })),
    });
    for (const seconds of [-0.002, 0, 0.0005, 0.0079]) {
      // The board triggers on the first sample past the level.
      expect(Math.abs(valueAt(traces[0]!, seconds) - 0.5 * Math.sin(2 * Math.PI * 441 * seconds))).toBeLessThan(0.033);
    }
    expect(traces[0]?.measurements?.frequency).toBeCloseTo(441, 1);
    expect(traces[1]?.measurements).toMatchObject({ min: expect.closeTo(1, 2), max: expect.closeTo(3, 2) });
  });

  it("finds the middle of a signal that never crosses 0, and falls through it", async () => {
    const trigger = { ...TRIGGER, mode: "normal", source: "log1", edge: "falling", level: null } as const;
    await look({ trigger }, ({ triggerLevel, traces }) => {
      expect(triggerLevel).toBeCloseTo(2, 2);
      expect(valueAt(traces[1]!, 1 / 147 / 4)).toBeCloseTo(1, 2);
    });
  });

  it("takes a spectrum, and says when auto mode runs free", async () => {
    await look({ mode: "spectrum", from: -0.001, to: 0 }, ({ traces }) =>
      expect(traces[0]?.measurements).toEqual({ frequency: expect.closeTo(441, 1), amplitude: expect.closeTo(0.5, 3) }),
    );
    await look({ trigger: { ...TRIGGER, level: 5 } }, ({ state }) => expect(state).toBe("free"));
  });

  it("holds a single shot, which can be exported", async () => {
    await look({ acquire: "single", shot: 1 }, ({ state }) => expect(state).toBe("held"));
    live.command(PAGE, { type: "scope.export", data: { request: 1, source: "log0", from: 0, to: 0.01, skip: 0 } });
    expect(seen.exported).toHaveLength(441);
    expect(seen.exported![25]).toBeCloseTo(0.5, 2);
  });

  it("rolls as far as the board can", async () => {
    seen.notices = "";
    await look({ roll: true, from: -0.4, to: 0 }, ({ state, traces, history }) => {
      expect(state).toBe("rolling");
      expect(history![0]).toBeLessThan(-0.4);
      expect(traces[1]?.measurements?.frequency).toBeCloseTo(147, 1);
    });
    expect(seen.notices.includes("cannot roll")).toBe(layout === "master");
    expect(bela.scope.offences).toEqual([]);
  });
});

it("says what a stock scope cannot do, and resumes when another client has halted it", async () => {
  await look({ mode: "spectrogram", sources: ["analogIn0"], trigger: { ...TRIGGER, source: "log7" } }, () => {});
  expect(seen.notices).toMatch(/no spectrogram.*cannot probe pins/);
  bela.scope.left();
  await look({ trigger: { ...TRIGGER, level: 0.25 } }, ({ triggerLevel }) => expect(triggerLevel).toBe(0.25));
  expect(bela.scope.offences).toEqual([]);
});

it("carries the GUI's sliders, buffers and messages both ways", async () => {
  const json = (message: object): GuiItem => ({ type: "json", id: 0, bytes: Buffer.from(JSON.stringify(message)) });
  const received = (type: string) => seen.gui.filter((item) => item.type === type);
  live.command(PAGE, { type: "gui.watch", data: {} });
  await eventually(() => expect(seen.events["gui.state"]).toMatchObject({ open: true, controllers: ["Controls"] }));
  live.command(PAGE, { type: "gui.connect", data: { connection: 7 } });
  await eventually(() => expect(Buffer.from(received("json").at(-1)!.bytes).toString()).toContain('"name":"Pitch"'));

  // The first buffer's elements are lost, and then a label.
  const doubles = new Uint8Array(Float64Array.of(0.1, 2).buffer);
  for (const message of ["1/f", "3/d", doubles, new Uint8Array(8)]) bela.gui.send("data", Buffer.from(message));
  const ints: GuiItem = { type: "int", id: 2, bytes: new Uint8Array(Int32Array.of(5, -6).buffer) };
  const sliders = [0, 1].map((slider) => json({ event: "slider", slider, value: 220 }));
  live.frame(PAGE, encodeGuiFrame({ connection: 7, sequence: 0, items: [...sliders, json({ note: 60 }), ints] }));

  await eventually(() => expect(received("double")).toEqual([{ type: "double", id: 3, bytes: doubles }]));
  await eventually(() => expect(bela.gui).toMatchObject({ slider: 220, messages: [{ note: 60 }], offences: [] }));
  await eventually(() =>
    expect(bela.gui.packets).toEqual([Buffer.from(Int32Array.of(2, "d".charCodeAt(0), 2, 0, 5, -6).buffer)]),
  );
  expect(received("float")).toEqual([]);
});

it("bounds the board's log, reports a crash, and leaves the scope its last picture", async () => {
  await live.writeInput("fp");
  const log = join(bela.root, "run/luthier/current/out");
  await eventually(() => expect(seen.stdout.length).toBeGreaterThan(1000));
  await eventually(() => expect(statSync(log).size).toBeLessThan(1 << 20));
  await live.writeInput("x");
  await eventually(() => expect(seen.state?.diagnostics[0]?.message).toMatch(/live one failed on the board.*Abort/s));
  expect(seen.state?.phase).toBe("stopped");
  expect(seen.scope?.remains).toBe(true);
  await eventually(() => expect(bela.scope.clients + bela.gui.clients).toBe(0));
});

it("follows the boot program, on a board with no Xenomai figures", async () => {
  rmSync(join(bela.root, "proc"), { recursive: true });
  writeFileSync(join(bela.root, "unit-is-active"), "");
  writeFileSync(join(bela.root, "journal"), "from the journal\n");
  const folder = bela.project("live_one");
  const pid = Number(await bela.shell(`cd ${folder}; setsid ${folder}/live_one </dev/null >/dev/null 2>&1 & echo $!`));
  try {
    await eventually(() =>
      expect(seen.state).toMatchObject({ phase: "playing", project: "live one", diagnostics: [] }),
    );
    await eventually(() => expect(seen.stdout).toContain("from the journal"));
    expect(seen.notices).toContain("no load figures");
    expect(() => live.writeInput("p")).toThrow("Only a project that Luthier started");
    await board.stop();
    expect(existsSync(join(bela.root, "unit-is-active"))).toBe(false);
  } finally {
    process.kill(pid);
  }
  await eventually(() => expect(seen.state).toMatchObject({ phase: "stopped", diagnostics: [] }));
});

it("flashes such a board too, and says when a sketch has no scope", async () => {
  const dir = makeProject({ "_main.pd": "" });
  expect(await board.flash({ name: "patch", dir })).toEqual({ ok: true, diagnostics: [] });
  await eventually(() => expect(seen.state).toMatchObject({ phase: "playing", project: "patch" }));

  await bela.scope.close();
  writeFiles(bela.root, { "proc/xenomai/sched/stat": "" });
  await board.flash({ name: "again", dir });
  await eventually(() => expect(seen.state).toMatchObject({ phase: "playing", project: "again" }));
  ask({});
  await eventually(() => expect(seen.notices).toContain("sets up no Scope"));
});
