import { existsSync } from "node:fs";
import { open, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { codeOf } from "@luthier/protocol";
import { findProgram, foldersFor, isProgram } from "./programs.ts";
import type { Invocation, System, Tool } from "./system.ts";

/** With any extension, too. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;
const OWNER_MAY_WRITE = 0o200;

/** By NTSTATUS. */
const CRASHES = new Map<number, NodeJS.Signals>([
  [0xc0000005, "SIGSEGV"], // ACCESS_VIOLATION
  [0xc00000fd, "SIGSEGV"], // STACK_OVERFLOW
  [0xc0000094, "SIGFPE"], // INTEGER_DIVIDE_BY_ZERO
  [0xc000001d, "SIGILL"], // ILLEGAL_INSTRUCTION
  [0xc0000374, "SIGABRT"], // HEAP_CORRUPTION
  [0xc0000409, "SIGABRT"], // STACK_BUFFER_OVERRUN, which is also how the C library aborts
  [134, "SIGABRT"], // Node's own abort
]);

const HOW_TO_INSTALL: Record<Tool, string> = {
  git: "Install it with winget install Git.Git, and start Luthier again",
  clangd: "Install it with winget install LLVM.clangd, and start Luthier again",
  ssh: "Add OpenSSH Client under Optional features in Windows' Settings",
  npm: "Install Node again, with its npm",
};

/** `npm` itself is a batch file, which only a shell can run, and a shell would read the arguments as its own. */
function findNpm(): Invocation | undefined {
  const script = foldersFor("npm")
    .map((folder) => join(folder, "node_modules", "npm", "bin", "npm-cli.js"))
    .find((path) => existsSync(path));
  return script === undefined ? undefined : [process.execPath, script];
}

export const windows: System = {
  name: "Windows",
  canBeBoard: false,
  hasApt: false,
  cacheHome: () => process.env.LOCALAPPDATA || join(homedir(), "AppData", "Local"),
  configHome: () => process.env.APPDATA || join(homedir(), "AppData", "Roaming"),

  hasUnixFiles: false,
  ignoresCase: true,
  nameProblem(name) {
    const shown = JSON.stringify(name.slice(0, 80));
    const [character] = /[<>:"|?*\\]/.exec(name) ?? [];
    if (character) return `${shown} holds ${character}, which Windows does not allow in a name. Leave it out.`;
    const [, device] = DEVICE.exec(name) ?? [];
    if (device) return `${shown} cannot be a name on Windows, where ${device.toUpperCase()} is a device. Rename it.`;
    if (/[. ]$/.test(name)) return `${shown} ends with a dot or a space, which Windows would drop. Leave it out.`;
    return undefined;
  },
  /** Only a handle that may write can be flushed, and a folder has none: NTFS keeps a journal of names instead. */
  async flush(path) {
    const stats = await stat(path);
    if (stats.isDirectory() || !(stats.mode & OWNER_MAY_WRITE)) return;
    const handle = await open(path, "r+");
    try {
      await handle.sync();
    } finally {
      await handle.close();
    }
  },
  isInUse: (error) => ["EBUSY", "EPERM", "EACCES"].includes(codeOf(error) ?? ""),

  find(tool) {
    if (tool === "npm") return findNpm();
    const program = findProgram(`${tool}.exe`);
    return program === undefined ? undefined : [program];
  },
  howToInstall: (tool) => HOW_TO_INSTALL[tool],
  shell() {
    // As when Luthier is started from Git Bash.
    const { SHELL } = process.env;
    if (SHELL && isProgram(SHELL)) return [SHELL];
    const powerShell = findProgram("pwsh.exe") ?? findProgram("powershell.exe");
    return powerShell ? [powerShell, "-NoLogo"] : [process.env.ComSpec || "cmd.exe"];
  },
  hangUpSignals: undefined,
  // Ctrl+C, Ctrl+Break, and the closing of the console's window. Nothing sends SIGTERM.
  stopSignals: ["SIGINT", "SIGBREAK", "SIGHUP"],
  crashSignal: (status) => CRASHES.get(status >>> 0),
  socketFolder: () => undefined,
};
