import { libc } from "./libc.ts";

function findTrim(): ((pad: number) => unknown) | undefined {
  try {
    return libc.func("int malloc_trim(size_t)");
  } catch {
    // Only glibc has it.
    return undefined;
  }
}

const trim = findTrim();
/** V8 frees buffers on another thread, after the collection. */
const SWEEP_MILLISECONDS = 100;

/** Main thread: collects its garbage, then returns to the system what the C library would keep for later. */
export function giveBackMemory(): void {
  globalThis.gc?.();
  setTimeout(() => trim?.(0), SWEEP_MILLISECONDS);
}

/** What survives two collections leaves the calling thread's young heap, so that the next ones have little to copy. */
export function emptyYoungHeap(): void {
  for (let round = 0; round < 2; round++) globalThis.gc?.({ type: "minor" });
}
