import type { Clock, NativeCode } from "../system.ts";
import { LONG_WORDS, scratchWords } from "../words.ts";

const CLOCK_MONOTONIC = 1;
const CLOCK_THREAD_CPUTIME_ID = 3;

export function linuxClock({ koffi, libc }: NativeCode): Clock {
  const clockGettime = libc.func("int clock_gettime(int, uintptr_t)");
  const usleep = libc.func("int usleep(unsigned int)");
  const timespec = scratchWords(4);
  /** Quicker to pass than the array. */
  const timespecAddress = Number(koffi.address(timespec));
  return {
    tickSeconds: 0,
    monotonicSeconds() {
      clockGettime(CLOCK_MONOTONIC, timespecAddress);
      return timespec[0]! + timespec[LONG_WORDS]! * 1e-9;
    },
    threadCpuSeconds() {
      clockGettime(CLOCK_THREAD_CPUTIME_ID, timespecAddress);
      return timespec[0]! + timespec[LONG_WORDS]! * 1e-9;
    },
    sleepMicroseconds(microseconds) {
      usleep(microseconds);
    },
  };
}
