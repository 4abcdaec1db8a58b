import { describe, expect, it } from "vitest";
import { luthier, tempDir } from "../support/luthier.ts";

describe("luthier doctor", () => {
  it("finds that TypeScript sketches work on a machine with no tools, and says what to install", async () => {
    const { status, stdout } = await luthier(["doctor"], { env: { PATH: tempDir(), CXX: undefined } });
    expect(stdout).toMatch(/^ok +Engine +rendered an example/m);
    expect(stdout).toMatch(/^missing +C\+\+ compiler .*needed for quicker C\+\+ builds/m);
    expect(stdout).toMatch(/luthier doctor --install\nThe Debian packages are: g\+\+ /);
    expect(status).toBe(0);
  });
});
