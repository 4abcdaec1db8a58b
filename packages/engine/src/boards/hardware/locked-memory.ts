/**
 * Keeps what the audio thread needs from being paged out. `mlockall` would be simpler, but V8 aborts when it cannot
 * give a page of its heap back to the kernel, so that heap must stay unlocked.
 */
import { readFileSync } from "node:fs";
import { hasNativeCode, koffi, libc } from "../../system/libc.ts";
import { scratchWords } from "../../system/words.ts";

/** Locks each page as it is first used, rather than reading in the whole of every library. */
const MLOCK_ONFAULT = 1;
const SMALLEST_PAGE_BYTES = 4096n;

function lock(address: bigint, bytes: bigint | number): boolean {
  return libc().func("int mlock2(void *, size_t, unsigned int)")(address, bytes, MLOCK_ONFAULT) === 0;
}

/** Best effort: `lockProgram` is what finds out whether this is allowed. */
export function lockBuffers(buffers: ArrayBufferLike[]): void {
  if (!hasNativeCode) return;
  for (const buffer of buffers)
    if (buffer.byteLength > 0) lock(koffi().address(new Uint8Array(buffer)), buffer.byteLength);
}

/** The code and globals of Node and of every loaded library, a C++ sketch among them. False if it is not allowed. */
export function lockProgram(): boolean {
  if (!hasNativeCode) return false;
  const dladdr = koffi().load(null).func("int dladdr(void *, void *)");
  const info = scratchWords(8);
  let locked = true;
  for (const [, from, to] of readFileSync("/proc/self/maps", "latin1").matchAll(/^(\w+)-(\w+) r(?!.*\[v)/gm)) {
    const [start, end] = [BigInt(`0x${from}`), BigInt(`0x${to}`)];
    if (dladdr(start, info) && dladdr(end - SMALLEST_PAGE_BYTES, info)) locked = lock(start, end - start) && locked;
  }
  return locked;
}
