import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

function testsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : testsUnder(path);
    return /\.test\.tsx?$/.test(path) ? [path] : [];
  });
}

const tests = ["agent", "apps", "packages", "tests"].flatMap(testsUnder);
/** A process for each file would take a tenth of the run, so only files that change what others would see get one. */
const isolated = tests.filter((path) => /\bvi\.|installHost|\.\/surface\//.test(readFileSync(path, "utf8")));

export default defineConfig({
  test: {
    globalSetup: "tests/support/global-setup.ts",
    maxWorkers: 2,
    projects: [isolated, tests.filter((path) => !isolated.includes(path))].map((include) => ({
      test: {
        name: include === isolated ? "isolated" : "shared",
        include,
        isolate: include === isolated,
        tags: [
          { name: "long", description: "Left out of npm test unless it is given --all." },
          {
            name: "realtime",
            description: "Fails if the machine falls behind the clock, so it gets a second try.",
            retry: 1,
          },
        ],
        // Many tests build and run real sketches. Limits are generous because no test measures speed.
        testTimeout: 180_000,
        hookTimeout: 180_000,
      },
    })),
  },
});
