import { createHash } from "node:crypto";
import { lutimesSync, mkdirSync, readdirSync, readlinkSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, it, vi } from "vitest";
import { tempDir, writeFiles } from "../../../tests/support/luthier.ts";
import { openProjectFile } from "./files.ts";
import { WorkspaceLock } from "./lock.ts";
import { Workspace } from "./workspace.ts";

/** As after a restart: the holder's process number is in use again. */
const LIVING = `${createHash("sha256").update(hostname()).digest("hex").slice(0, 8)}-1-0`;
const HOUR_MS = 3600_000;

afterEach(() => vi.restoreAllMocks());

/** The waiter's own clock moves only when the test says so. */
function stopClock() {
  let nowMs = 0;
  vi.spyOn(performance, "now").mockImplementation(() => nowMs);
  return async (seconds: number) => {
    await sleep(100);
    nowMs += 1000 * seconds;
    await sleep(100);
  };
}

function date(path: string, offsetMs: number) {
  const then = new Date(Date.now() + offsetMs);
  lutimesSync(path, then, then);
}

function waitOn(path: string) {
  const state = { held: false };
  const done = new WorkspaceLock(path, () => {}).hold(async () => void Object.assign(state, { held: true }));
  return { state, done };
}

it.each([
  ["a link dated in the future", (path) => symlinkSync(LIVING, path), HOUR_MS],
  ["a link dated now", (path) => symlinkSync(LIVING, path), 0],
  ["another machine's file", (path) => writeFileSync(path, "0badcafe-77-0"), 9000 * HOUR_MS],
  ["a file that was never filled", (path) => writeFileSync(path, ""), HOUR_MS],
])("breaks %s, and its breaker, after 30 s without a heartbeat", async (_, leave, offsetMs) => {
  const pass = stopClock();
  const dir = tempDir();
  for (const path of [join(dir, "lock"), join(dir, "lock-breaker")]) {
    leave(path);
    date(path, offsetMs);
  }
  const { state, done } = waitOn(join(dir, "lock"));
  await pass(29);
  expect(state.held).toBe(false);
  await vi.waitUntil(() => pass(2).then(() => state.held), { timeout: 60_000 });
  await done;
  expect(readdirSync(dir)).toEqual([]);
});

it.each([HOUR_MS, -HOUR_MS])("leaves a lock alone while it beats, by a clock that is %d ms out", async (offsetMs) => {
  const pass = stopClock();
  const path = join(tempDir(), "lock");
  symlinkSync(LIVING, path);
  date(path, offsetMs);
  const { state, done } = waitOn(path);
  for (let beat = 0; beat < 17; beat++) {
    await pass(2);
    date(path, offsetMs);
  }
  expect(state.held).toBe(false);
  rmSync(path);
  await done;
});

it("does not release a lock that another has taken over", async () => {
  const path = join(tempDir(), "lock");
  await new WorkspaceLock(path, () => {}).hold(async () => {
    rmSync(path);
    symlinkSync(LIVING, path);
  });
  expect(readlinkSync(path)).toBe(LIVING);
});

it("opens a file while the lock is stuck, and tells of the wait", async () => {
  const dir = writeFiles(tempDir(), { "p/a.txt": "text" });
  mkdirSync(join(dir, ".luthier/v1"), { recursive: true });
  symlinkSync(LIVING, join(dir, ".luthier/v1/lock"));
  const told: string[] = [];
  const workspace = await Workspace.open(dir, (message) => told.push(message));
  expect(await openProjectFile(workspace, { project: "p", path: "a.txt" })).toMatchObject({ text: "text" });
  await vi.waitFor(() => expect(told).toEqual([expect.stringMatching(/^Waiting for another.*30 seconds/)]), 20_000);
  rmSync(join(dir, ".luthier/v1/lock"));
  await workspace.change(async () => {});
  expect(await workspace.history.list("p", "a.txt")).toHaveLength(1);
});
