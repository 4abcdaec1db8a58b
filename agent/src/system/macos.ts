import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { findProgram, foldersFor } from "./programs.ts";
import type { System, Tool } from "./system.ts";
import { unix, userShell } from "./unix.ts";

/** Until Apple's tools are installed, these are stand-ins in /usr/bin that only open a window to offer them. */
const DEVELOPER_TOOLS: Tool[] = ["git", "clangd"];

const HOW_TO_INSTALL: Record<Tool, string> = {
  git: "Install Apple's command line tools with xcode-select --install",
  clangd: "Install Apple's command line tools with xcode-select --install",
  ssh: "It comes with macOS, so put /usr/bin back on the path",
  npm: "Install Node again, with its npm",
};

let hasDeveloperTools = false;

function isStandIn(tool: Tool): boolean {
  if (!DEVELOPER_TOOLS.includes(tool)) return false;
  hasDeveloperTools ||= spawnSync("xcode-select", ["--print-path"], { stdio: "ignore" }).status === 0;
  return !hasDeveloperTools;
}

export const macos: System = {
  ...unix,
  name: "macOS",
  canBeBoard: false,
  hasApt: false,
  ignoresCase: true,
  cacheHome: () => join(homedir(), "Library", "Caches"),
  find(tool) {
    let program = findProgram(tool, foldersFor(tool));
    if (program === `/usr/bin/${tool}` && isStandIn(tool)) {
      const others = foldersFor(tool).filter((folder) => join(folder, tool) !== program);
      program = findProgram(tool, others);
    }
    return program === undefined ? undefined : [program];
  },
  howToInstall: (tool) => HOW_TO_INSTALL[tool],
  // As in Terminal: a Mac sets its path in the files that only a login shell reads.
  shell: () => [userShell("/bin/zsh"), "-l"],
};
