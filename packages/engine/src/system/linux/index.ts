/** Linux, through its C library: a clock and a sleep finer than Node's, futexes that C++ shares, and priorities. */
import { createRequire } from "node:module";
import type { NativeCode, System } from "../system.ts";
import { linuxClock } from "./clock.ts";
import { linuxWaits } from "./futex.ts";
import { linuxThreads } from "./threads.ts";

const M_TRIM_THRESHOLD = -1;
/** More than V8 needs to optimise a large function. */
const HELD_BYTES = 32 << 20;

function loadNativeCode(): NativeCode {
  const koffi: NativeCode["koffi"] = createRequire(import.meta.url)("koffi");
  // Native sketches run on koffi's own stack, and expect as much as an ordinary thread has.
  koffi.config({ ...koffi.config(), sync_stack_size: 8 << 20 });
  return { koffi, libc: koffi.load("libc.so.6") };
}

export function linuxSystem(): System {
  const nativeCode = loadNativeCode();
  const { libc } = nativeCode;
  function tuneHeap(declaration: string, ...args: number[]): void {
    try {
      libc.func(declaration)(...args);
    } catch {
      // Only glibc has these.
    }
  }
  return {
    name: "native",
    clock: linuxClock(nativeCode),
    threads: linuxThreads(nativeCode),
    waitsOn: linuxWaits(nativeCode),
    nativeCode,
    trimMemory: () => tuneHeap("int malloc_trim(size_t)", 0),
    holdFreedMemory: () => tuneHeap("int mallopt(int, int)", M_TRIM_THRESHOLD, HELD_BYTES),
    flushOutput: () => new Promise((resolve) => libc.func("int fflush(void *)").async(null, () => resolve())),
    exit: (status) => libc.func("void _exit(int)")(status),
  };
}
