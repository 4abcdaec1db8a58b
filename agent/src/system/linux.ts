import { homedir } from "node:os";
import { join } from "node:path";
import { findProgram, foldersFor } from "./programs.ts";
import type { System, Tool } from "./system.ts";
import { unix, userShell } from "./unix.ts";

export const DEBIAN_PACKAGES: Record<Tool, string> = {
  git: "git",
  ssh: "openssh-client",
  clangd: "clangd",
  npm: "npm",
};

export const linux: System = {
  ...unix,
  name: "Linux",
  canBeBoard: true,
  hasApt: true,
  ignoresCase: false,
  cacheHome: () => join(homedir(), ".cache"),
  find(tool) {
    const program = findProgram(tool, foldersFor(tool));
    return program === undefined ? undefined : [program];
  },
  howToInstall: (tool) => `Install it, as with apt-get install ${DEBIAN_PACKAGES[tool]}`,
  shell: () => [userShell("/bin/bash")],
};
