import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { UserError } from "@luthier/protocol";
import { withSlashes } from "../../../projects/local-paths.ts";
import { system } from "../../../system/index.ts";
import { findTool } from "../../../system/tools.ts";
import type { SshTarget } from "./target.ts";

export type SshOptions = Record<string, string>;

/** These override the user's configuration; the rest of it applies: aliases, keys, the agent, jump hosts. */
const ALWAYS: SshOptions = {
  BatchMode: "yes",
  StrictHostKeyChecking: "yes",
  NoHostAuthenticationForLocalhost: "no",
  UpdateHostKeys: "no",
  CheckHostIP: "no",
  ConnectTimeout: "8",
  ServerAliveInterval: "3",
  ServerAliveCountMax: "4",
  ControlMaster: "no",
  ClearAllForwardings: "yes",
  ForwardAgent: "no",
  ForwardX11: "no",
  RemoteCommand: "none",
  RequestTTY: "no",
  LogLevel: "ERROR",
};
/** A compiler's first errors are those that matter. */
const MAX_STDERR_LENGTH = 1 << 20;

/** ssh's own failures, as against the command's. */
export const SSH_FAILED = 255;

export interface Ending {
  status: number | null;
  stderr: string;
}

export interface SshProcess {
  child: ChildProcessWithoutNullStreams;
  /** Never rejects. */
  ended: Promise<Ending | UserError>;
}

/** A path as the value of an option, where ssh splits at spaces and expands "%". */
export function pathOption(path: string): string {
  return `"${withSlashes(path).replace(/["\\]/g, "\\$&").replaceAll("%", "%%")}"`;
}

export function spawnSsh(
  target: SshTarget,
  options: SshOptions,
  work: { command: string } | { port: number },
): SshProcess {
  const settings = Object.entries({ ...ALWAYS, ...options }).flatMap(([name, value]) => ["-o", `${name}=${value}`]);
  const args = "port" in work ? ["-W", `127.0.0.1:${work.port}`, ...target.args] : [...target.args, work.command];
  return launch([...settings, ...args]);
}

/** What the user's configuration says for this board, by lower-case names. It connects to nothing. */
export async function userSettings(target: SshTarget): Promise<Map<string, string>> {
  const { child, ended } = launch(["-G", ...target.args]);
  child.stdin.end();
  const [printed] = await Promise.all([text(child.stdout).catch(() => ""), ended]);
  return new Map([...printed.matchAll(/^(\w+) (.*)$/gm)].map(([, name, value]) => [name!, value!]));
}

function noSsh(cause: string): UserError {
  return new UserError(`A stock Bela is reached with ssh, which ${cause}. ${system.howToInstall("ssh")}.`);
}

function launch(args: string[]): SshProcess {
  const [ssh, ...first] = findTool("ssh") ?? [];
  if (!ssh) throw noSsh("is not installed");
  const child = spawn(ssh, [...first, ...args]);
  let stderr = "";
  child.stdin.on("error", () => {});
  child.stderr.setEncoding("utf8").on("data", (piece: string) => {
    if (stderr.length < MAX_STDERR_LENGTH) stderr += piece;
  });
  const ended = new Promise<Ending | UserError>((resolve) => {
    child.on("close", (status) => resolve({ status, stderr }));
    child.on("error", (error) => resolve(noSsh(`cannot be started (${error.message})`)));
  });
  return { child, ended };
}

const REMEDIES: [RegExp, string][] = [
  [
    /Permission denied|Too many authentication/,
    "Luthier types no password: add your key to the board with ssh-copy-id.",
  ],
  [/Could not resolve/, "Check the name, or use the board's IP address."],
  [/Connection refused/, "Check the port, and that the board has finished booting."],
  [/Bad configuration|Bad owner/, "Correct your ssh configuration."],
];

export function lastLines(output: string, count: number): string {
  return output.trim().split(/\r?\n/).slice(-count).join("\n").slice(-2000);
}

export function unreachable({ label }: SshTarget, stderr: string): UserError {
  const remedy =
    REMEDIES.find(([sign]) => sign.test(stderr))?.[1] ?? "Check the address, the cable and the board's power.";
  const cause = lastLines(stderr, 1).replace(/\.$/, "") || "the connection was cut";
  return new UserError(`Cannot reach ${label}: ${cause}. ${remedy}`);
}
