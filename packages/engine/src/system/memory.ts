import { system } from "./index.ts";
import { dropAudioPriority, raiseAboveOrdinary } from "./thread.ts";

/** V8 frees buffers on another thread, after the collection. */
const SWEEP_MILLISECONDS = 100;

/**
 * Main thread: collects its garbage, then returns to the system what the C library would keep for later. Both hold
 * locks that an audio thread may want, so beside a `realTime` one they must not be interrupted.
 */
export function giveBackMemory(realTime: boolean): void {
  const promptly = (work: () => unknown): void => {
    const raised = realTime && raiseAboveOrdinary();
    work();
    if (raised) dropAudioPriority();
  };
  promptly(() => globalThis.gc?.());
  setTimeout(promptly, SWEEP_MILLISECONDS, system.trimMemory);
}

/** What survives two collections leaves the calling thread's young heap, so that the next ones have little to copy. */
export function emptyYoungHeap(): void {
  for (let round = 0; round < 2; round++) globalThis.gc?.({ type: "minor" });
}
