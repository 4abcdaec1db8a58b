/** The summary of `npm test`, from what the real runners report under this repository's own settings. */
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { addPlaywright, addVitest, describeTally, emptyTally } from "../../scripts/test-tally.ts";
import { type Files, makeProject, ROOT } from "../support/luthier.ts";

/** Fails the first time that it is called with a name. */
const STUMBLE = `
  import { existsSync, writeFileSync } from "node:fs";
  function stumble(name) {
    if (existsSync(name)) return;
    writeFileSync(name, "");
    throw new Error(name + " fell behind");
  }`;

function reportOf(files: Files, [runner, ...args]: string[]) {
  const cwd = makeProject({ ...files, "package.json": { type: "module" } });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, PLAYWRIGHT_JSON_OUTPUT_FILE: "report.json" };
  expect(spawnSync(join(ROOT, "node_modules/.bin", runner!), args, { cwd, env }).status).toBe(1);
  return JSON.parse(readFileSync(join(cwd, "report.json"), "utf8"));
}

const withoutSetUp = (config: string) => readFileSync(join(ROOT, config), "utf8").replace(/^ *globalSetup:.*\n/m, "");

it("retries only the tests that are tagged realtime, names each with its first failure, and counts the whole", () => {
  const tally = emptyTally();
  const unit = {
    "vitest.config.ts": withoutSetUp("vitest.config.ts"),
    "agent/broken.test.ts": "throw new Error();",
    "apps/.keep": "",
    "packages/.keep": "",
    "tests/a.test.ts": `import { it } from "vitest"; ${STUMBLE}
      it("sound", () => {});
      it("clocked", { tags: "realtime" }, () => stumble("clocked"));
      it("plain", () => stumble("plain"));
      it("slow", { tags: "long" }, () => {});
      it.skip("forgotten", () => {});`,
  };
  const vitest = ["vitest", "run", "--tags-filter", "!long", "--reporter=json", "--outputFile.json=report.json"];
  addVitest(tally, reportOf(unit, vitest), "long");
  const browser = {
    "e2e/playwright.config.ts": withoutSetUp("e2e/playwright.config.ts"),
    "e2e/b.spec.ts": `import { test } from "@playwright/test"; ${STUMBLE}
      test("heard", { tag: "@realtime" }, () => stumble("heard"));
      test("clicked", () => stumble("clicked"));
      test("slow", { tag: ["@long", "@realtime"] }, () => {});`,
  };
  const playwright = ["playwright", "test", "-c", "e2e/playwright.config.ts", "--reporter=json"];
  addPlaywright(tally, reportOf(browser, [...playwright, "--grep-invert", "@long"]));

  const summary = describeTally(tally);
  expect(summary).toMatch(/^Retried: .*a\.test\.ts: clocked\n +Error: clocked fell behind$/m);
  expect(summary).toMatch(/^Retried: e2e\/b\.spec\.ts: heard\n +Error: heard fell behind$/m);
  expect(tally.retried).toHaveLength(2);
  expect(tally.skipped).toEqual([expect.stringMatching(/forgotten$/)]);
  expect(tally.failed.map((name) => name.split(/[ /]/).at(-1)).sort()).toEqual(["broken.test.ts", "clicked", "plain"]);
  expect(summary.split("\n").at(-1)).toBe("3 passed, 3 failed");
});
