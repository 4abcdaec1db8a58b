/** WASI's calls on a path. */
import {
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { isAbsolute } from "node:path";
import { Kind } from "./descriptors.ts";
import { Errno, fail } from "./errno.ts";
import type { Calls, GuestMemory, Surroundings } from "./guest.ts";
import { Access, APPEND, Right, writeStatus } from "./open-files.ts";
import { guestPath } from "./paths.ts";

const Open = { CREATE: 1, FOLDER: 2, EXCLUSIVE: 4, TRUNCATE: 8 } as const;
const FOLLOW_LINKS = 1;

function hostFlags(how: number, access: number, flags: number): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = constants;
  return (
    (access === Access.WRITE ? O_WRONLY : access & Access.WRITE ? O_RDWR : O_RDONLY) |
    (how & Open.CREATE ? O_CREAT : 0) |
    (how & Open.EXCLUSIVE ? O_EXCL : 0) |
    (how & Open.TRUNCATE ? O_TRUNC : 0) |
    (flags & APPEND ? O_APPEND : 0)
  );
}

export function namedFileCalls(memory: GuestMemory, { descriptors, locate }: Surroundings): Calls {
  const named = (folder: number, name: number, length: number): string =>
    `${descriptors.folder(folder)}/${memory.text(name, length)}`;
  const located = (folder: number, name: number, length: number): string => locate(named(folder, name, length));

  return {
    path_open(...args: [number, number, number, number, number, bigint, bigint, number, number]) {
      const [folder, , name, length, how, rights, , flags, result] = args;
      const path = named(folder, name, length);
      const access = (rights & Right.READ ? Access.READ : 0) | (rights & Right.WRITE ? Access.WRITE : 0);
      const status = statSync(locate(path), { throwIfNoEntry: false });
      // A compiler looks for each header in many places, and an error costs more than a look.
      if (!status && !(how & Open.CREATE)) return Errno.ENOENT;
      if (status?.isDirectory()) {
        if (access & Access.WRITE) fail("EISDIR");
        return memory.setU32(result, descriptors.add(Kind.FOLDER, -1, 0, path.replace(/\/+$/, "")));
      }
      if (how & Open.FOLDER) fail("ENOTDIR");
      const host = openSync(locate(path), hostFlags(how, access, flags));
      const kind = fstatSync(host).isFile() ? Kind.FILE : Kind.STREAM;
      return memory.setU32(result, descriptors.add(kind, host, flags | access, ""));
    },
    path_filestat_get(folder: number, flags: number, name: number, length: number, result: number) {
      const options = { bigint: true, throwIfNoEntry: false } as const;
      const status = (flags & FOLLOW_LINKS ? statSync : lstatSync)(located(folder, name, length), options);
      return status ? writeStatus(memory, result, status) : Errno.ENOENT;
    },
    path_readlink(folder: number, name: number, length: number, into: number, room: number, result: number) {
      const path = located(folder, name, length);
      // Windows has no error of its own for a file that is not a link.
      if (!lstatSync(path).isSymbolicLink()) return Errno.EINVAL;
      const target = readlinkSync(path);
      return memory.setU32(result, memory.bytes(into, room).write(isAbsolute(target) ? guestPath(target) : target));
    },
    path_create_directory: (folder: number, name: number, length: number) =>
      void mkdirSync(located(folder, name, length)),
    path_remove_directory: (folder: number, name: number, length: number) => rmdirSync(located(folder, name, length)),
    path_unlink_file(folder: number, name: number, length: number) {
      const path = located(folder, name, length);
      return lstatSync(path).isDirectory() ? Errno.EISDIR : unlinkSync(path);
    },
    path_rename: (folder: number, name: number, length: number, toFolder: number, to: number, toLength: number) =>
      renameSync(located(folder, name, length), located(toFolder, to, toLength)),
  };
}
