import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { luthier, tryRender } from "../support/luthier.ts";
import { fixture, lines } from "./fixtures.ts";

const project = fixture("faults");
const TOOLCHAINS = [
  { toolchain: "native", tags: [] },
  { toolchain: "portable", tags: ["long"] },
];

/** "file:line:1" of the line that ends with this comment. */
function placeOf(comment: string, file = "render.cpp") {
  return `${file}:${lines(readFileSync(join(project, file), "utf8")).findIndex((line) => line.endsWith(`// ${comment}`)) + 1}:1`;
}

for (const { toolchain, tags } of TOOLCHAINS) {
  const fail = (CASE: string) => tryRender(project, { env: { CASE, LUTHIER_TOOLCHAIN: toolchain } });

  describe(`a ${toolchain} C++ sketch that crashes`, { tags }, () => {
    it("shows its own files and lines, after what it printed", async () => {
      // A sanitizer would end the run before the crash.
      const env = { CASE: "null", LUTHIER_SANITIZE: undefined, LUTHIER_TOOLCHAIN: toolchain };
      const { status, stdout, stderr } = await luthier(["run", project], { env });
      expect(status).toBe(1);
      expect(stdout).toBe("setup\nlast words\n");
      expect(stderr).toMatch(new RegExp(`${placeOf("null", "inner.h")}: error: The sketch crashed .*null pointer`));
      expect(stderr).toContain(`${placeOf("caller")}: note: called from render`);
    });

    it.each([
      ["range", "range", /exception that nothing caught \(std::out_of_range: vector/],
      ["constructor", "constructor", /std::runtime_error: no sensor/],
      ["abort", "abort", /called abort\(\)/],
      ["recursion", "recursion", /stack overflow/],
      ["task recursion", "recursion", /stack overflow/],
    ])("names the line and cause: %s", async (name, comment, cause) => {
      const { status, stderr } = await fail(name);
      expect(status).toBe(1);
      expect(lines(stderr).find((line) => line.startsWith(`${placeOf(comment)}: error:`))).toMatch(cause);
    });
  });

  describe(`a ${toolchain} C++ sketch that ends itself`, { tags }, () => {
    it.each([
      ["refuse", /setup returned false/],
      ["setup exit", /called exit\(2\)/],
      ["exit", /called exit\(3\)/],
      ["task exit", /called exit\(4\)/],
    ])("fails without cleanup, but with its destructors: %s", async (name, message) => {
      const { status, stdout, stderr } = await fail(name);
      expect(status).toBe(1);
      expect(stderr).toMatch(message);
      expect(stdout).not.toContain("cleanup");
      expect(stdout).toContain("destructor");
    });

    it("succeeds with exit(0)", async () => {
      expect(await fail("clean exit")).toMatchObject({ status: 0, stdout: "setup\nlast words\ndestructor\n" });
    });
  });
}
