import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { linuxFlags, sdkDirOf, sketchFlags } from "../../packages/compiler/src/native/flags.ts";
import type { RunStats } from "../../packages/protocol/src/index.ts";
import { luthier, ROOT, tempDir } from "../../tests/support/luthier.ts";

export const run = promisify(execFile);
export const fixture = (name: string): string => join(ROOT, "scripts/bench/fixtures", name);
export const milliseconds = (seconds: number): string => `${Number((1000 * seconds).toPrecision(3))} ms`;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export async function timed(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

/** The least result of each contender over `rounds`, taken in turns so that the machine treats them alike. */
export async function bestOf<const Contenders extends (() => Promise<number>)[]>(
  rounds: number,
  ...contenders: Contenders
): Promise<{ [Index in keyof Contenders]: number }> {
  const best = contenders.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) best[index] = Math.min(best[index]!, await contender());
  }
  return best as { [Index in keyof Contenders]: number };
}

export async function statsOf(
  command: "render" | "run",
  project: string,
  seconds: number,
  flags: string[] = [],
): Promise<RunStats> {
  const path = join(tempDir(), "stats.json");
  const { status, stderr } = await luthier([command, project, "--seconds", String(seconds), "--stats", path, ...flags]);
  if (status !== 0) throw new Error(`${project} failed:\n${stderr}`);
  return JSON.parse(readFileSync(path, "utf8"));
}

/** The time from an offline render's first block to its last. */
export async function renderTime(project: string, seconds: number, flags: string[] = []): Promise<number> {
  return (await statsOf("render", project, seconds, flags)).elapsedSeconds;
}

export const SKETCH_FLAGS: string[] = sketchFlags(
  { family: "gcc", flags: linuxFlags("gcc") },
  sdkDirOf(ROOT),
  "c++",
  [],
);

/** Builds a peer that prints one number, and gives a function that runs it. */
export async function nativePeer(
  sources: string[],
  flags: string[],
  ...args: string[]
): Promise<() => Promise<number>> {
  const program = join(tempDir(), "peer");
  await run("g++", [...flags, ...sources.map(fixture), "-o", program]);
  return async () => Number((await run(program, args)).stdout);
}

/** A process and all its descendants. */
export function processTree(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
  return [pid, ...children.flatMap((child) => processTree(Number(child)))];
}

/** Proportional set size, which counts a page that processes share once between them. */
export function megabytesOf(pids: number[]): number {
  const kilobytes = pids.map((pid) =>
    Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1] ?? 0),
  );
  return kilobytes.reduce((sum, each) => sum + each, 0) / 1024;
}
