import { IS_LINUX, koffi, LONG_WORDS, libc, scratchWords } from "./libc.ts";

const CLOCK_MONOTONIC = IS_LINUX ? 1 : 6;
const CLOCK_THREAD_CPUTIME_ID = IS_LINUX ? 3 : 16;
const clockGettime = libc.func("int clock_gettime(int, uintptr_t)");
const usleep = libc.func("int usleep(unsigned int)");
const timespec = scratchWords(4);
/** Quicker to pass than the array. */
const timespecAddress = Number(koffi.address(timespec));

/** Seconds on the machine's monotonic clock, the same on every thread. Allocates nothing once inlined. */
export function monotonicSeconds(): number {
  clockGettime(CLOCK_MONOTONIC, timespecAddress);
  return timespec[0]! + timespec[LONG_WORDS]! * 1e-9;
}

/** The processor time that the calling thread has used. Allocates nothing once inlined. */
export function threadCpuSeconds(): number {
  clockGettime(CLOCK_THREAD_CPUTIME_ID, timespecAddress);
  return timespec[0]! + timespec[LONG_WORDS]! * 1e-9;
}

/** `microseconds` must be a small integer for this to allocate nothing. A signal may end the sleep early. */
export function sleepMicroseconds(microseconds: number): void {
  usleep(microseconds);
}
