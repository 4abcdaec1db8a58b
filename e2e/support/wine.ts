/** Luthier's packed tarball, installed for Windows and run by Windows' Node under Wine. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { cacheDir } from "../../agent/src/paths.ts";
import { providePortableTools } from "../../packages/compiler/src/portable/provide.ts";
import { Agent } from "./agent.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** Debian keeps these off the path. */
const WINE = process.env.LUTHIER_WINE || "/usr/lib/wine/wine64";
const WINESERVER = join(WINE, "../wineserver");
const NODE_VERSION = 20;

const run = promisify(execFile);

/** As in a user's shell, which has none of the variables that the test run's own npm has set. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|command|config_(local_)?prefix)/.test(name)),
);

/** Wine's drive Z is this machine's root. */
const windowsPath = (path: string) => `Z:${path.replaceAll("/", "\\")}`;

/** Windows' builds of Node and npm, fetched once. */
async function windowsPrograms() {
  const folder = join(cacheDir(), "tests", `windows-nodejs${NODE_VERSION}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${process.pid}`;
  const source = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"];
  await run("micromamba", ["create", "--yes", "--prefix", draft, ...source, `nodejs=${NODE_VERSION}`]).catch(
    (error) => {
      if (error.code !== "ENOENT") throw error;
      throw new Error(
        "The Windows tests fetch Windows' Node from conda-forge with micromamba, which is not on the path. " +
          "Install it (it is one file: see mamba.readthedocs.io), and run them again.",
      );
    },
  );
  renameSync(draft, folder);
  return folder;
}

export class Wine {
  private readonly dir = mkdtempSync(join(tmpdir(), "luthier-wine-"));
  private readonly prefix = join(this.dir, "prefix");
  /** On drive C, with what a Windows user's name may have in it. */
  readonly home = join(this.prefix, "drive_c/users/Zoë (2)");
  private programs = "";

  async start() {
    if (!existsSync(WINE)) throw new Error(`There is no ${WINE}. Install Debian's wine64, or set LUTHIER_WINE.`);
    this.programs = await windowsPrograms();
    await this.boot();
    await this.install();
    // The compiler's download is tested elsewhere, and is the same for every system.
    const { resources } = await providePortableTools({ cacheDir: cacheDir(), installDir: ROOT });
    const cache = join(this.prefix, "drive_c/users", userInfo().username, "AppData/Local/luthier");
    cpSync(resources, join(cache, relative(cacheDir(), resources)), { recursive: true });
  }

  /** With a workspace in `home`. */
  agent() {
    const workspace = mkdtempSync(join(this.home, "Luthier "));
    const log = join(mkdtempSync(join(this.dir, "printed-")), "agent");
    const relay =
      'for to in 1 2; do : >"$0$to"; tail -f -s 0.1 --pid=$$ "$0$to" >&$to & done; exec "$@" >"$0"1 2>"$0"2';
    const command = ["bash", "-c", relay, log, ...this.command];
    const { env } = this;
    return new Agent({ command, env, workspace, workspaceArgument: this.pathOf(basename(workspace)) });
  }

  get env() {
    return {
      ...{ PATH: process.env.PATH, HOME: this.dir, LANG: "C.UTF-8", SHELL: "C:\\shell.cmd" },
      ...{ WINEPREFIX: this.prefix, WINEDEBUG: "-all", WINEPATH: windowsPath(this.programs) },
      NODE_OPTIONS: "--require C:/no-keep-alive.cjs",
      // Or Wine would offer to download these.
      WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    };
  }

  /** The `luthier` command. */
  get command() {
    return [WINE, join(this.programs, "node.exe"), this.pathOf("node_modules/luthier/dist/luthier.js")];
  }

  /** How Windows names something in `home`. */
  pathOf(path: string) {
    return `C:\\users\\Zoë (2)\\${path.replaceAll("/", "\\")}`;
  }

  luthier(...args: string[]) {
    return this.run([...this.command, ...args]);
  }

  node(...args: string[]) {
    return this.run([...this.command.slice(0, 2), ...args]);
  }

  npm(...args: string[]) {
    return this.node(windowsPath(join(this.programs, "node_modules/npm/bin/npm-cli.js")), ...args);
  }

  /**
   * Copies the checkout's files into `home`, with Windows' packages and nothing built. Linux's pnpm installs them, and
   * puts each within reach of all the others, because Wine 8 can neither make a link nor tell where one leads.
   */
  async clone(name: string) {
    const cwd = join(this.home, name);
    const { stdout } = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
      cwd: ROOT,
    });
    for (const file of stdout.split("\0").filter((each) => each && existsSync(join(ROOT, each)))) {
      cpSync(join(ROOT, file), join(cwd, file));
    }
    const settings = "\nshamefullyHoist: true\nsupportedArchitectures: { os: [win32], cpu: [x64] }\n";
    appendFileSync(join(cwd, "pnpm-workspace.yaml"), settings);
    const pnpm = [
      join(ROOT, ".tools/node_modules/pnpm/bin/pnpm.cjs"),
      "install",
      "--frozen-lockfile",
      "--ignore-scripts",
    ];
    await run(process.execPath, pnpm, { cwd, env: USER_ENV });
    cpSync(join(ROOT, "node_modules/.luthier-lock"), join(cwd, "node_modules/.luthier-lock"));
  }

  /** Node under Wine cannot use a Unix pipe for its own output, so that goes through files. */
  private async run([program, ...args]: string[]) {
    const folder = mkdtempSync(join(this.dir, "printed-"));
    const files = ["out", "err"].map((name) => join(folder, name));
    const descriptors = files.map((path) => openSync(path, "w"));
    const child = spawn(program, args, { cwd: this.home, env: this.env, stdio: ["ignore", ...descriptors] });
    for (const descriptor of descriptors) closeSync(descriptor);
    const [status] = await once(child, "exit");
    const [stdout, stderr] = files.map((path) => readFileSync(path, "utf8"));
    return { status, stdout, stderr };
  }

  async dispose() {
    await run(WINESERVER, ["--kill"], { env: this.env }).catch(() => {});
    await run(WINESERVER, ["--wait"], { env: this.env }).catch(() => {});
    rmSync(this.dir, { recursive: true, force: true });
  }

  /** Wine's own background programs would hold a pipe open for as long as they live. */
  private async quietly(program: string, ...args: string[]) {
    const [status] = await once(spawn(program, args, { env: this.env, stdio: "ignore" }), "exit");
    if (status !== 0) throw new Error(`${program} ${args.join(" ")} ended with status ${status}.`);
  }

  private async boot() {
    mkdirSync(this.prefix);
    await this.quietly(WINESERVER, "--persistent=600");
    await this.quietly(WINE, "wineboot", "--init");
    await this.quietly(WINE, "winecfg", "-v", "win10");
    // Wine has no PowerShell, and does not connect a program to a pseudo-console's keys and screen unless told to.
    writeFileSync(join(this.prefix, "drive_c/shell.cmd"), "@cmd.exe <CON >CON\r\n");
    // Wine 8 fails a connection that asks for keep-alive before it is made, as npm's do.
    writeFileSync(
      join(this.prefix, "drive_c/no-keep-alive.cjs"),
      'if (/npm-cli/.test(process.argv[1])) require("net").Socket.prototype.setKeepAlive = function () { return this; };',
    );
    // Go's programs, such as esbuild, need a library that Wine 8 lacks. Its one function is in another, under another name.
    const library = join(this.prefix, "drive_c/windows/system32/bcryptprimitives.dll");
    if (existsSync(library)) return;
    const exports = join(this.dir, "exports.def");
    writeFileSync(exports, "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng=advapi32.SystemFunction036\n");
    await run("x86_64-w64-mingw32-ld", ["--shared", "--entry=0", "-o", library, exports]);
  }

  private async install() {
    mkdirSync(this.home, { recursive: true });
    writeFileSync(join(this.home, "package.json"), "{}");
    await run("npm", ["pack", "--silent", "--pack-destination", this.dir], { cwd: ROOT, env: USER_ENV });
    const tarball = join(
      this.dir,
      readdirSync(this.dir).find((name) => name.endsWith(".tgz")),
    );
    const flags = ["--os=win32", "--cpu=x64", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
    await run("npm", ["install", ...flags, tarball], { cwd: this.home, env: USER_ENV });
  }
}
