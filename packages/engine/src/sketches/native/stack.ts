import { readFileSync, rmSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { parseSketchReport, type StackFrame } from "@luthier/protocol/sketch-report";
import { lookUpStack } from "../../system/stack-lookup.ts";
import { signalThread } from "../../system/thread.ts";

const SIGURG = 23;
const POLL_MILLISECONDS = 10;

/** Where bela-sdk/core/crash.cpp writes. */
export const reportPathOf = (library: string): string => join(dirname(library), `tmp-crash-${process.pid}`);

/** Empty if the sketch could not write one. */
export function takeReport(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  } finally {
    rmSync(path, { force: true });
  }
}

/** The audio thread of a C++ sketch reports where the sketch is; or, if that has been dropped, tries to leave it. */
export function interruptSketch(threadId: number): void {
  signalThread(threadId, SIGURG);
}

/** Where a C++ sketch is in `render` or, before its first block, on its main thread. */
export async function sampleStack(library: string, threadId: number, signal: AbortSignal): Promise<StackFrame[]> {
  const path = reportPathOf(library);
  interruptSketch(threadId);
  let text = "";
  while (!text.includes("cause stuck\n") && !signal.aborted) {
    await delay(POLL_MILLISECONDS);
    text = await readFile(path, "utf8").catch(() => "");
  }
  await rm(path, { force: true });
  return lookUpStack(parseSketchReport(text));
}
