/** `npm test [-- --all]`: installs the Debian packages that the checks need, then runs them. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cacheDir, installDir } from "../agent/src/paths.ts";
import { provideLibpd } from "../packages/compiler/src/pd/libpd.ts";
import { providePortableTools } from "../packages/compiler/src/portable/provide.ts";
import { installTestPackages, WINDOWS_PACKAGES } from "./test-packages.ts";
import {
  addPlaywright,
  addVitest,
  describeTally,
  emptyTally,
  type PlaywrightReport,
  type VitestReport,
} from "./test-tally.ts";

const flags = process.argv.slice(2);
if (flags.some((flag) => flag !== "--all")) {
  console.error("npm test takes one flag: `npm test -- --all` adds the tests that are tagged long.");
  process.exit(2);
}
const isAll = flags.includes("--all");
const unlessAll = (...filter: string[]): string[] => (isAll ? [] : filter);

const failedChecks = new Set<string>();

/** With `hold`, its output waits until it has ended, so as not to mix with another's. */
async function check(name: string, [command, ...args]: string[], hold = false): Promise<string> {
  const heading = `\n== ${name}\n`;
  if (!hold) process.stdout.write(heading);
  const child = spawn(`node_modules/.bin/${command}`, args, { stdio: hold ? "pipe" : "inherit" });
  const held: string[] = hold ? [heading] : [];
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding("utf8").on("data", (text: string) => held.push(text));
  const [status] = await once(child, "close");
  if (status !== 0) failedChecks.add(name);
  return held.join("");
}

// These need nothing installed, so they run meanwhile.
const reading = Promise.all([
  check("lint", ["biome", "ci", "--error-on-warnings", "."], true),
  check("types (agent and packages)", ["tsc", "-p", "."], true),
  check("types (IDE)", ["tsc", "-p", "apps/ide"], true),
]);
installTestPackages(isAll ? WINDOWS_PACKAGES : []);
// Once, rather than by each of the tests that start at the same time.
await provideLibpd({ cacheDir: cacheDir(), onProgress: console.log });
await providePortableTools({ cacheDir: cacheDir(), installDir, onProgress: console.log });
process.stdout.write((await reading).join(""));

const reports = mkdtempSync(join(tmpdir(), "luthier-reports-"));
const UNIT = "unit and command-line tests";
const BROWSER = "browser tests";
const reportOf = (name: string): string => join(reports, `${name}.json`);
process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = reportOf(BROWSER);

// Side by side, because the browser tests spend much of their time waiting for sketches that play in real time.
const outputs = await Promise.all([
  check(UNIT, [
    ...["vitest", "run", "--allowOnly=false", ...unlessAll("--tags-filter", "!long")],
    ...["--reporter=default", "--reporter=json", `--outputFile.json=${reportOf(UNIT)}`],
  ]),
  check(
    BROWSER,
    [
      ...["playwright", "test", "--config", "e2e/playwright.config.ts", "--forbid-only", "--reporter=list,json"],
      ...unlessAll("--grep-invert", "@long"),
    ],
    true,
  ),
]);
process.stdout.write(outputs.join(""));

const tally = emptyTally();
function count<Report>(name: string, add: (report: Report) => void): void {
  const before = tally.failed.length;
  if (existsSync(reportOf(name))) add(JSON.parse(readFileSync(reportOf(name), "utf8")));
  else failedChecks.add(name);
  // A runner counts as a failure of its own only if none of its tests accounts for it.
  if (tally.failed.length > before) failedChecks.delete(name);
}
count(UNIT, (report: VitestReport) => addVitest(tally, report, isAll ? undefined : "long"));
count(BROWSER, (report: PlaywrightReport) => addPlaywright(tally, report));
rmSync(reports, { recursive: true });

tally.failed.push(...failedChecks);
console.log(`\n== summary\n${describeTally(tally)}`);
if (tally.failed.length > 0) process.exitCode = 1;
