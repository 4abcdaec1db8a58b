import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** LUTHIER_CHROMIUM, or the first on PATH. Undefined leaves Playwright to use one that it has installed. */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  // The shell starts a page with less work than the whole browser does.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.LUTHIER_CHROMIUM || candidates.find((path) => existsSync(path));
}

export default defineConfig({
  testDir: ".",
  outputDir: "../test-results",
  globalSetup: "./support/global-setup.ts",
  // Sketches run in real time, so one browser at a time. Limits are generous because no test measures speed.
  workers: 1,
  projects: [
    { name: "steady", grepInvert: /@realtime|on Windows/ },
    // Together, so that they share one installation. Those that are tagged realtime ask for their own second try.
    { name: "wine", grep: /on Windows/ },
    // These fail if the machine falls behind the clock, so they get a second try.
    { name: "realtime", grep: /@realtime/, grepInvert: /on Windows/, retries: 1 },
  ],
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    colorScheme: "dark",
    actionTimeout: 45_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        // Whatever the page or the browser itself tries, only loopback can be reached.
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
        "--no-proxy-server",
        "--use-fake-device-for-media-stream",
        "--use-fake-ui-for-media-stream",
      ],
    },
  },
});
