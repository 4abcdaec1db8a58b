/**
 * git, for a repository that may have come from anyone. A repository's configuration can name programs for git to
 * run; every such setting is overridden here, and no command is used that enters a submodule or the network.
 */
import { execFile } from "node:child_process";
import { join } from "node:path";
import { codeOf, UserError } from "@luthier/protocol";
import { decodeText } from "@luthier/protocol/files/text";
import { type GitStatus, MAX_TEXT_BYTES } from "@luthier/protocol/messages/projects";
import { NOWHERE } from "../system/programs.ts";
import { requireTool } from "../system/tools.ts";
import { statOf, uniqueId } from "./disk.ts";

const TIME_LIMIT_MS = 60_000;
const LOG_LENGTH = 100;
/** A value that no repository can know in advance. */
const GUARD = uniqueId();
const HARMLESS: [string, string][] = [
  ["luthier.guarded", GUARD],
  ["core.hooksPath", NOWHERE],
  ["core.fsmonitor", "false"],
  ["core.bare", "false"],
  ["core.quotePath", "false"],
  ["commit.gpgSign", "false"],
  ["log.showSignature", "false"],
  ["submodule.recurse", "false"],
];
const NAMES_A_PROGRAM = /^(filter\..*\.(clean|smudge|process|required)|hook\..*\.(command|event))$/s;

class GitError extends UserError {}

export class Repository {
  private readonly overrides = [...HARMLESS];

  private constructor(private readonly dir: string) {}

  /** Undefined unless the project holds a whole repository of its own. */
  static async open(dir: string): Promise<Repository | undefined> {
    if (!(await statOf(join(dir, ".git")))?.isDirectory()) return undefined;
    for (const pointer of ["commondir", "objects/info/alternates"]) {
      if (await statOf(join(dir, ".git", pointer))) {
        throw new UserError("This repository keeps its history outside the project. Use git in the terminal.");
      }
    }
    const repository = new Repository(dir);
    // An older git ignores the overrides.
    if ((await repository.text(["config", "--get", "--default", "", "luthier.guarded"])).trim() !== GUARD) {
      throw new UserError("Luthier needs git 2.31 or later. Update git, or use it in the terminal.");
    }
    const fields = (await repository.text(["config", "--list", "--show-scope", "--name-only", "-z"])).split("\0");
    for (let index = 0; index + 1 < fields.length; index += 2) {
      const key = fields[index + 1]!;
      // The user's own settings, such as a filter for large files, still apply.
      if (["global", "system"].includes(fields[index]!) || !NAMES_A_PROGRAM.test(key)) continue;
      repository.overrides.push([key, ""]);
    }
    return repository;
  }

  static async init(dir: string): Promise<void> {
    if (await statOf(join(dir, ".git")))
      throw new UserError("This project has a .git already. Use git in the terminal.");
    await new Repository(dir).run(["init", "--quiet"]);
  }

  async status(): Promise<GitStatus> {
    const flags = ["--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignore-submodules=all"];
    const outsidePackages = ":(exclude,glob)**/node_modules/**";
    const changes = (await this.text(["status", ...flags, "--", outsidePackages])).split("\0").filter(Boolean);
    const head = await this.head();
    const log = head ? await this.text(["log", `-${LOG_LENGTH}`, "--format=%H%x00%an%x00%at%x00%s", head, "--"]) : "";
    return {
      branch: (await this.text(["branch", "--show-current"])).trim() || "detached",
      changes: changes.map((line) => ({ path: line.slice(3), kind: changeKind(line.slice(0, 2)) })),
      log: log
        .split("\n")
        .filter(Boolean)
        .map((line) => {
          const [id = "", author = "", seconds, subject = ""] = line.split("\0");
          return { id, author, timeMs: Number(seconds) * 1000 || 0, subject };
        }),
    };
  }

  /** A file as last committed; empty if it never was. */
  async committed(path: string): Promise<string> {
    if (!(await this.resolve(`HEAD:${path}`))) return "";
    return decodeText(await this.run(["cat-file", "blob", `HEAD:${path}`])).text;
  }

  show(commit: string): Promise<string> {
    const flags = ["--no-ext-diff", "--no-textconv", "--no-color", "--submodule=short", "--format=medium"];
    return this.text(["show", ...flags, "--stat", "--patch", commit, "--"]);
  }

  /** Commits `paths` as they are on disk, and nothing else. `scratchIndex` is a free path. */
  async commit(message: string, paths: string[], scratchIndex: string): Promise<void> {
    if (this.overrides.some(([key]) => key.startsWith("filter."))) {
      // Skipping a filter could commit in the clear what it was there to encrypt.
      throw new UserError("This repository has filters, which Luthier does not run. Commit in the terminal.");
    }
    for (const marker of ["MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "rebase-merge", "rebase-apply"]) {
      if (await statOf(join(this.dir, ".git", marker))) {
        throw new UserError("A merge or rebase is under way. Finish it in the terminal.");
      }
    }
    const head = await this.head();
    const env = { GIT_INDEX_FILE: scratchIndex };
    const stage = ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"];
    const input = paths.map((path) => `${path.replace(/\/$/, "")}\0`).join("");
    await this.run(["read-tree", head ?? "--empty"], { env });
    await this.run(stage, { env, input });
    const tree = (await this.run(["write-tree"], { env })).toString().trim();
    const parents = head ? ["-p", head] : [];
    const made = await this.run(["commit-tree", "--no-gpg-sign", ...parents, tree], { input: `${message.trim()}\n` });
    await this.run(stage, { input });
    await this.run(["update-ref", "-m", "commit", "HEAD", made.toString().trim(), head ?? ""]);
  }

  private head(): Promise<string | undefined> {
    return this.resolve("HEAD");
  }

  private async resolve(name: string): Promise<string | undefined> {
    try {
      return (await this.text(["rev-parse", "--quiet", "--verify", name])).trim();
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  private async text(args: string[]): Promise<string> {
    return (await this.run(args)).toString();
  }

  private run(args: string[], { env, input }: { env?: Record<string, string>; input?: string } = {}): Promise<Buffer> {
    const settings = this.overrides.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${index}`, key],
      [`GIT_CONFIG_VALUE_${index}`, value],
    ]);
    const options = {
      cwd: this.dir,
      encoding: "buffer" as const,
      timeout: TIME_LIMIT_MS,
      maxBuffer: MAX_TEXT_BYTES,
      env: {
        ...process.env,
        ...Object.fromEntries(settings),
        GIT_CONFIG_COUNT: String(this.overrides.length),
        GIT_DIR: join(this.dir, ".git"),
        GIT_WORK_TREE: this.dir,
        GIT_ALLOW_PROTOCOL: "none",
        GIT_NO_LAZY_FETCH: "1",
        GIT_OPTIONAL_LOCKS: "0",
        LC_ALL: "C",
        ...env,
      },
    };
    return new Promise((resolve, reject) => {
      const [git, ...first] = requireTool("git");
      const child = execFile(git, [...first, "--no-pager", ...args], options, (error, stdout, stderr) => {
        if (error) reject(explain(error, stderr.toString()));
        else resolve(stdout);
      });
      child.stdin?.on("error", () => {}).end(input);
    });
  }
}

function explain(error: Error, stderr: string): UserError {
  if (codeOf(error) === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") {
    return new UserError(`That is over ${MAX_TEXT_BYTES >> 20} MB, too large to show. Use git in the terminal.`);
  }
  if (stderr.includes("identity unknown")) {
    return new UserError(
      "git does not know who you are. In the terminal, run: " +
        'git config --global user.name "Your Name", and the same for user.email.',
    );
  }
  return new GitError(`git failed: ${stderr.trim() || error.message}`);
}

function changeKind(code: string): GitStatus["changes"][number]["kind"] {
  if (/U|AA|DD/.test(code)) return "conflicted";
  if (code.includes("D")) return "deleted";
  return /[A?]/.test(code) ? "added" : "modified";
}
