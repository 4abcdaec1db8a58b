import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const command = fileURLToPath(new URL("../../dist/luthier.js", import.meta.url));

/** Another way to start the agent than with this Node. */
export interface Launcher {
  command: string[];
  env: NodeJS.ProcessEnv;
  workspace: string;
  /** How the agent names that folder. */
  workspaceArgument: string;
}

/** A real `luthier serve`, on a free port, with a workspace of its own. */
export class Agent {
  readonly workspace: string;
  /** Holds its tokens and added boards. */
  readonly config = mkdtempSync(join(tmpdir(), "luthier-config-"));
  url = "";
  stderr = "";
  private child: ChildProcess | undefined;

  constructor(private readonly launcher?: Launcher) {
    this.workspace = launcher?.workspace ?? mkdtempSync(join(tmpdir(), "luthier-workspace-"));
  }

  get pid() {
    return this.child?.pid;
  }

  /** After `kill`, it comes back on the same port. */
  async start({ env = {}, args = [] }: { env?: Record<string, string>; args?: string[] } = {}) {
    const port = this.url ? new URL(this.url).port : "0";
    const { launcher } = this;
    const [program, ...first] = launcher?.command ?? [process.execPath, command];
    const child = spawn(
      program,
      [
        ...first,
        "serve",
        "--no-open",
        "--port",
        port,
        "--workspace",
        launcher?.workspaceArgument ?? this.workspace,
        ...args,
      ],
      {
        env: { ...(launcher?.env ?? process.env), XDG_CONFIG_HOME: this.config, LUTHIER_CONFIG: "", ...env },
        stdio: ["ignore", "pipe", "pipe"],
      },
    );
    this.child = child;
    child.stderr.on("data", (text) => {
      this.stderr += text;
    });
    this.url = await new Promise<string>((resolve, reject) => {
      createInterface(child.stdout).once("line", resolve);
      child.once("close", () => reject(new Error(`The agent ended before it was ready:\n${this.stderr}`)));
    });
  }

  async kill(signal: NodeJS.Signals = "SIGKILL") {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, "exit");
  }

  /** Writes files into a project's folder, making it if need be, and gives the folder. */
  writeProject(name: string, files: Record<string, string | Uint8Array>) {
    for (const [file, content] of Object.entries(files)) {
      const path = join(this.workspace, name, file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    return join(this.workspace, name);
  }

  readFile(project: string, file: string) {
    return readFileSync(join(this.workspace, project, file), "utf8");
  }

  async dispose() {
    await this.kill("SIGTERM");
    for (const dir of [this.workspace, this.config]) rmSync(dir, { recursive: true, force: true });
  }
}
