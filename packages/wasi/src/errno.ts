/** WASI's error numbers, by Node's names for them. */
export const Errno = {
  ...{ EACCES: 2, EAGAIN: 6, EBADF: 8, EBUSY: 10, EDQUOT: 19, EEXIST: 20, EFBIG: 22, EINVAL: 28, EIO: 29, EISDIR: 31 },
  ...{ ELOOP: 32, EMFILE: 33, ENAMETOOLONG: 37, ENFILE: 41, ENODEV: 43, ENOENT: 44, ENOSPC: 51, ENOSYS: 52 },
  ...{ ENOTDIR: 54, ENOTEMPTY: 55, ENOTSUP: 58, ENXIO: 60, EPERM: 63, EPIPE: 64, EROFS: 69, ESPIPE: 70, EXDEV: 75 },
} as const;

export function fail(code: keyof typeof Errno): never {
  throw Object.assign(new Error(code), { code });
}

/** For a failure of the system. Anything else, such as a pointer that is out of range, is thrown on. */
export function errnoOf(error: unknown): number {
  const code = (error as { code?: unknown } | undefined)?.code;
  if (typeof code !== "string" || !/^E(?!RR_)[A-Z]+$/.test(code)) throw error;
  return Errno[code as keyof typeof Errno] ?? Errno.EIO;
}
