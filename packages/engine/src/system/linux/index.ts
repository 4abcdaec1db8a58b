/** Linux, through its C library: a clock and a sleep finer than Node's, futexes that C++ shares, and priorities. */
import { createRequire } from "node:module";
import type { NativeCode, System } from "../system.ts";
import { linuxClock } from "./clock.ts";
import { linuxWaits } from "./futex.ts";
import { linuxThreads } from "./threads.ts";

function loadNativeCode(): NativeCode {
  const koffi: NativeCode["koffi"] = createRequire(import.meta.url)("koffi");
  // Native sketches run on koffi's own stack, and expect as much as an ordinary thread has.
  koffi.config({ ...koffi.config(), sync_stack_size: 8 << 20 });
  return { koffi, libc: koffi.load("libc.so.6") };
}

export function linuxSystem(): System {
  const nativeCode = loadNativeCode();
  const { libc } = nativeCode;
  return {
    name: "native",
    clock: linuxClock(nativeCode),
    threads: linuxThreads(nativeCode),
    waitsOn: linuxWaits(nativeCode),
    nativeCode,
    trimMemory() {
      try {
        libc.func("int malloc_trim(size_t)")(0);
      } catch {
        // Only glibc has it.
      }
    },
    flushOutput: () => new Promise((resolve) => libc.func("int fflush(void *)").async(null, () => resolve())),
    exit: (status) => libc.func("void _exit(int)")(status),
  };
}
