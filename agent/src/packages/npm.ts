/** Runs npm in a project that may have come from anyone, so that no code of the project's or of a package's runs. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, dirname } from "node:path";
import { createInterface } from "node:readline";
import { codeOf, messageOf, UserError } from "@luthier/protocol";
import { system } from "../system/index.ts";
import { findProgram, NOWHERE } from "../system/programs.ts";
import { missingTool, requireTool } from "../system/tools.ts";
import { NpmError } from "./npm-errors.ts";

const TIME_LIMIT_MS = 15 * 60_000;
/** npm undoes its work when it is asked to stop, but not while it waits for a registry. */
const STOP_GRACE_MS = 3000;
const MAX_REPORT_LENGTH = 1 << 20;
const FETCHED = /^npm http (?:fetch GET \d+|cache) \S*?((?:@[\w.-]+(?:\/|%2f))?[\w.-]+)(\/-\/\S+)? /i;

/** Flags outrank the project's .npmrc. */
function flags(): string[] {
  return [
    "--ignore-scripts",
    // Some versions run a linked folder's `prepare` in spite of that, so the shell for scripts does nothing, or is none.
    `--script-shell=${findProgram("true", ["/usr/bin", "/bin"]) ?? NOWHERE}`,
    // A .npmrc can name any program as git, and a dependency that comes from git is built by its own scripts.
    `--git=${NOWHERE}`,
    ...["--global=false", "--location=project", "--workspaces=false", "--dry-run=false", "--save", "--include=dev"],
    // The lockfile then works for someone who uses another registry.
    "--omit-lockfile-registry-resolved",
    // By default it takes npm over a minute to say that there is no network.
    ...["--fetch-retries=1", "--fetch-retry-mintimeout=1000", "--fetch-timeout=60000"],
    ...["--no-audit", "--no-fund", "--no-update-notifier", "--no-color", "--json", "--loglevel=http"],
  ];
}

export interface NpmOptions {
  signal: AbortSignal;
  onProgress(detail: string): void;
}

/** `names` must have been checked. Rejects with an `NpmError`, or with the signal's reason. */
export async function runNpm(
  dir: string,
  command: string[],
  names: string[],
  { signal, onProgress }: NpmOptions,
): Promise<void> {
  signal.throwIfAborted();
  const [npm, ...first] = requireTool("npm");
  const child = spawn(npm, [...first, ...command, ...flags(), "--", ...names], {
    cwd: dir,
    // A service has a short PATH, and npm looks there for Node.
    env: { ...process.env, PATH: [process.env.PATH, dirname(process.execPath)].filter(Boolean).join(delimiter) },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let report = "";
  let log = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    if (report.length < MAX_REPORT_LENGTH) report += text;
  });
  createInterface(child.stderr).on("line", (line) => {
    const [, name, archive] = FETCHED.exec(line) ?? [];
    if (name) onProgress(`${archive ? "Fetched" : "Found"} ${name.replace(/%2f/i, "/")}`);
    else if (!line.startsWith("npm http") && log.length < MAX_REPORT_LENGTH) log += `${line}\n`;
  });

  let isLate = false;
  const stop = (): void => {
    child.kill();
    setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS).unref();
  };
  const timer = setTimeout(() => {
    isLate = true;
    stop();
  }, TIME_LIMIT_MS);
  signal.addEventListener("abort", stop);
  const [status] = await once(child, "close")
    .catch((error) => {
      if (codeOf(error) === "ENOENT") throw missingTool("npm");
      throw new UserError(`npm cannot be started (${messageOf(error)}). ${system.howToInstall("npm")}.`);
    })
    .finally(() => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
    });
  if (status === 0) return;
  signal.throwIfAborted();
  if (isLate) throw new UserError(`npm took over ${TIME_LIMIT_MS / 60_000} minutes. Run npm install in the terminal.`);
  throw NpmError.from(report, log);
}
