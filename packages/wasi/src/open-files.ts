/** WASI's calls on a descriptor. */
import {
  type BigIntStats,
  type Dirent,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  readdirSync,
  readSync,
  statSync,
  writeSync,
} from "node:fs";
import { Kind, ROOT } from "./descriptors.ts";
import { Errno, fail } from "./errno.ts";
import type { Calls, GuestMemory, Surroundings } from "./guest.ts";

const FileType = { DEVICE: 2, FOLDER: 3, FILE: 4, LINK: 7 } as const;
export const APPEND = 1;
/** Beside WASI's own flags: what the file was opened for. */
export const Access = { READ: 1 << 16, WRITE: 1 << 17 } as const;
export const Right = {
  READ: 1n << 1n,
  SEEK: 1n << 2n,
  TELL: 1n << 5n,
  WRITE: 1n << 6n,
  ALL: (1n << 30n) - 1n,
} as const;
const ENTRY_BYTES = 24;
const STATUS_BYTES = 64;

function typeOf(status: BigIntStats | Dirent): number {
  if (status.isSymbolicLink()) return FileType.LINK;
  return status.isDirectory() ? FileType.FOLDER : status.isFile() ? FileType.FILE : FileType.DEVICE;
}

export function writeStatus(memory: GuestMemory, at: number, status: BigIntStats): void {
  const { dev, ino, nlink, size, atimeNs, mtimeNs, ctimeNs } = status;
  [dev, ino, typeOf(status), nlink, size, atimeNs, mtimeNs, ctimeNs].forEach((value, index) => {
    memory.setU64(at + 8 * index, value);
  });
}

export function openFileCalls(memory: GuestMemory, { descriptors, locate, print }: Surroundings): Calls {
  const { positions } = descriptors;
  const sizeOf = (file: number): number => fstatSync(descriptors.host(file)).size;
  const requireFile = (file: number): void => void (descriptors.kind(file) === Kind.FILE || fail("ESPIPE"));

  /** Moves the parts of a vector until one falls short. Without an `offset`, the file's position moves on. */
  function transfer(
    writing: boolean,
    file: number,
    parts: number,
    count: number,
    result: number,
    offset?: bigint,
  ): void {
    const host = descriptors.host(file);
    const appending = writing && (descriptors.flags(file) & APPEND) !== 0;
    const seekable = descriptors.kind(file) === Kind.FILE;
    const start = offset === undefined ? positions[file]! : Number(offset);
    let total = 0;
    for (let index = 0; index < count; index++) {
      const bytes = memory.bytes(memory.u32(parts + 8 * index), memory.u32(parts + 8 * index + 4));
      let moved = bytes.length;
      if (moved === 0) continue;
      const position = seekable && !appending ? start + total : null;
      if (file >= ROOT)
        moved = writing ? writeSync(host, bytes, 0, moved, position) : readSync(host, bytes, 0, moved, position);
      else if (writing) print(file, bytes);
      else moved = 0;
      total += moved;
      if (moved < bytes.length) break;
    }
    if (seekable && offset === undefined) positions[file] = appending ? sizeOf(file) : start + total;
    memory.setU32(result, total);
  }

  return {
    fd_read: (file: number, parts: number, count: number, result: number) =>
      transfer(false, file, parts, count, result),
    fd_write: (file: number, parts: number, count: number, result: number) =>
      transfer(true, file, parts, count, result),
    fd_pread: (file: number, parts: number, count: number, offset: bigint, result: number) =>
      transfer(false, file, parts, count, result, offset),
    fd_pwrite: (file: number, parts: number, count: number, offset: bigint, result: number) =>
      transfer(true, file, parts, count, result, offset),
    fd_seek(file: number, offset: bigint, whence: number, result: number) {
      requireFile(file);
      const position = Number(offset) + (whence === 0 ? 0 : whence === 1 ? positions[file]! : sizeOf(file));
      if (position < 0) fail("EINVAL");
      positions[file] = position;
      memory.setU64(result, position);
    },
    fd_tell(file: number, result: number) {
      requireFile(file);
      memory.setU64(result, positions[file]!);
    },
    fd_close: (file: number) => descriptors.close(file),
    fd_sync: (file: number) => fsyncSync(descriptors.host(file)),
    fd_datasync: (file: number) => fsyncSync(descriptors.host(file)),
    fd_advise: (file: number) => void descriptors.kind(file),
    fd_fdstat_get(file: number, result: number) {
      const kind = descriptors.kind(file);
      const flags = descriptors.flags(file);
      // The C library works out from these a file's mode, and whether it is a terminal, which flushes each line.
      let rights = Right.ALL;
      if (kind === Kind.STREAM) rights &= ~(Right.SEEK | Right.TELL);
      if (kind === Kind.FILE && !(flags & Access.READ)) rights &= ~Right.READ;
      if (kind === Kind.FILE && !(flags & Access.WRITE)) rights &= ~Right.WRITE;
      const type = kind === Kind.FILE ? FileType.FILE : kind === Kind.FOLDER ? FileType.FOLDER : FileType.DEVICE;
      memory.setU64(result, type | ((flags & 0xff) << 16));
      memory.setU64(result + 8, rights);
      memory.setU64(result + 16, Right.ALL);
    },
    fd_fdstat_set_flags(file: number, flags: number) {
      descriptors.kind(file);
      if ((flags ^ descriptors.flags(file)) & APPEND) fail("ENOTSUP");
      descriptors.setFlags(file, (descriptors.flags(file) & ~0xff) | flags);
    },
    fd_filestat_get(file: number, result: number) {
      // The standard streams are not Node's own, which on Windows may have no status.
      if (file >= 0 && file < ROOT) {
        memory.bytes(result, STATUS_BYTES).fill(0);
        return memory.setU64(result + 16, FileType.DEVICE);
      }
      const status =
        descriptors.kind(file) === Kind.FOLDER
          ? statSync(locate(`${descriptors.folder(file)}/`), { bigint: true })
          : fstatSync(descriptors.host(file), { bigint: true });
      writeStatus(memory, result, status);
    },
    fd_filestat_set_size: (file: number, size: bigint) => ftruncateSync(descriptors.host(file), Number(size)),
    fd_prestat_get(file: number, result: number) {
      if (file !== ROOT) return Errno.EBADF;
      memory.setU32(result, 0);
      return memory.setU32(result + 4, 1);
    },
    fd_prestat_dir_name: (_: number, result: number) => void memory.bytes(result, 1).write("/"),
    fd_readdir(file: number, into: number, room: number, cookie: bigint, result: number) {
      const found = readdirSync(locate(`${descriptors.folder(file)}/`), { withFileTypes: true });
      const entries = [
        ...[".", ".."].map((name) => ({ name, type: FileType.FOLDER })),
        ...found.map((entry) => ({ name: entry.name, type: typeOf(entry) })).sort((a, b) => (a.name < b.name ? -1 : 1)),
      ];
      let used = 0;
      // An entry that is cut short tells the program to come again.
      for (let index = Number(cookie); index < entries.length && used < room; index++) {
        const name = Buffer.from(entries[index]!.name);
        const entry = Buffer.concat([Buffer.alloc(ENTRY_BYTES), name]);
        entry.writeUInt32LE(index + 1, 0);
        entry.writeUInt32LE(index + 1, 8);
        entry.writeUInt32LE(name.length, 16);
        entry.writeUInt8(entries[index]!.type, 20);
        used += entry.copy(memory.bytes(into + used, room - used));
      }
      memory.setU32(result, used);
    },
  };
}
