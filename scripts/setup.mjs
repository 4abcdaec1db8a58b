// The entry of every npm script. Plain JavaScript with no imports from packages, because it runs before any exist.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const [task, ...args] = process.argv.slice(2);

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Set-up chatter goes to stderr, so that stdout carries only what the task itself prints. */
function step(command, commandArgs, remedy) {
  const { status } = spawnSync(command, commandArgs, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) fail(`"${command} ${commandArgs.join(" ")}" failed. ${remedy}`);
}

/** On Windows `npm` is a batch file, which cannot be started without a shell, so its script is looked for first. */
function findNpm() {
  const beside = join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js");
  const script = [process.env.npm_execpath, beside].find((path) => path?.endsWith("npm-cli.js") && existsSync(path));
  return script ? [process.execPath, script] : ["npm"];
}

function installPackages() {
  const stampPath = join(root, "node_modules", ".luthier-lock");
  const wanted = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stampPath) && readFileSync(stampPath, "utf8") === wanted) return;
  const tools = join(root, ".tools");
  const pnpm = join(tools, "node_modules", "pnpm", "bin", "pnpm.cjs");
  const remedy = "Check that this machine can reach its npm registry, then try again.";
  if (!existsSync(pnpm)) {
    const local = ["--prefix", tools, "--global=false", "--dry-run=false"];
    const [npm, ...first] = findNpm();
    step(npm, [...first, "install", ...local, "--no-audit", "--no-fund", "--no-package-lock", PNPM], remedy);
  }
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  step(process.execPath, [pnpm, "install", ...flags], remedy);
  writeFileSync(stampPath, wanted);
}

function handOver(nodeArgs) {
  // Ctrl+C reaches the child too; stay alive to pass on its status.
  process.on("SIGINT", () => {});
  const { status } = spawnSync(process.execPath, nodeArgs, { cwd: root, stdio: "inherit" });
  process.exit(status ?? 1);
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Luthier needs Node 20.19 or later, and this is ${process.version}. Install a newer Node and try again.`);
}
// pnpm runs "prepare" after each install. Only npm's, for a tarball or a git install, has to build.
if (task === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

installPackages();
step(process.execPath, ["--import", "tsx", "scripts/build.ts"], "The messages above give the cause.");
if (task === "start") handOver(["dist/luthier.js", "serve", ...args]);
if (task === "test") handOver(["--import", "tsx", "scripts/test.ts", ...args]);
if (task === "bench") handOver(["--import", "tsx", "scripts/bench/main.ts", ...args]);
