import { getSystemErrorName } from "node:util";
import { koffi } from "./libc.ts";
import type { NativeLibrary } from "./system.ts";

let systemIoctl: ReturnType<NativeLibrary["func"]> | undefined;

/** Gives 0 or an errno. */
export function tryIoctl(descriptor: number, request: number, data: Uint8Array): number {
  // Found as any program would find it, so that a preloaded library can serve it.
  systemIoctl ??= koffi().load(null).func("int ioctl(int, unsigned long, ...)");
  return systemIoctl(descriptor, request, "void *", data) < 0 ? koffi().errno() : 0;
}

/** Gives `data` as the kernel left it, or throws an error with the system's `code`. */
export function ioctl(descriptor: number, request: number, data: Buffer): Buffer {
  const errno = tryIoctl(descriptor, request, data);
  if (errno === 0) return data;
  const code = getSystemErrorName(-errno);
  throw Object.assign(new Error(code), { code });
}
