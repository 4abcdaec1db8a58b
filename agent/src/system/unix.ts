/** What Linux and macOS have in common. */
import { open } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { codeOf } from "@luthier/protocol";
import { isProgram } from "./programs.ts";
import type { System } from "./system.ts";

/** A socket's path may have about 100 bytes, of which Luthier and ssh add 36. */
const MAX_SOCKET_FOLDER_BYTES = 60;

export function userShell(usual: string): string {
  return [process.env.SHELL, usual].find((path) => path && isProgram(path)) ?? "/bin/sh";
}

export const unix = {
  configHome: () => join(homedir(), ".config"),
  hasUnixFiles: true,
  nameProblem: () => undefined,
  async flush(path) {
    const handle = await open(path, "r");
    try {
      await handle.sync();
    } catch (error) {
      // Some network file systems cannot flush a folder.
      if (codeOf(error) !== "EINVAL" && codeOf(error) !== "ENOTSUP") throw error;
    } finally {
      await handle.close();
    }
  },
  isInUse: () => false,
  hangUpSignals: ["SIGHUP", "SIGKILL"],
  stopSignals: ["SIGINT", "SIGTERM", "SIGHUP"],
  crashSignal: () => undefined,
  socketFolder: () => (Buffer.byteLength(tmpdir()) > MAX_SOCKET_FOLDER_BYTES ? "/tmp" : tmpdir()),
} satisfies Partial<System>;
