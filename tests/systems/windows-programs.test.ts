/** The agent's Windows code, with Linux's git and ssh under the names that they have there. */
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { Agent } from "../../e2e/support/agent.ts";
import { eventually, Page } from "../server/page.ts";
import { sketch, startBela } from "../stock/stand-in/board.ts";
import { tempDir, writeFiles } from "../support/luthier.ts";

it("commits with the git on the path, never with one in the project", async () => {
  const bin = tempDir();
  symlinkSync("/usr/bin/git", join(bin, "git.exe"));
  const HOME = writeFiles(tempDir(), { ".gitconfig": "[user]\nname = Test\nemail = test@example.invalid\n" });
  const agent = new Agent();
  const dir = agent.writeProject("p", { "lib/é.ts": "", "git.exe": "#!/bin/sh\n: >ran\n" });
  chmodSync(join(dir, "git.exe"), 0o755);
  await agent.start({ env: { LUTHIER_PLATFORM: "win32", HOME, PATH: `.:"${bin}"` } });
  try {
    const page = await Page.connect(agent.url);
    await page.request("git.init", { project: "p" });
    await page.request("git.commit", { project: "p", message: "First", paths: ["lib/é.ts"] });
    expect(execFileSync("git", ["ls-tree", "-rz", "--name-only", "HEAD"], { cwd: dir }).toString()).toBe("lib/é.ts\0");
    expect(existsSync(join(dir, "ran"))).toBe(false);
  } finally {
    await agent.dispose();
  }
});

it("flashes and follows a stock Bela with an ssh that cannot share a connection", { tags: "long" }, async () => {
  const bela = await startBela();
  const agent = new Agent();
  try {
    const script = `#!/bin/sh
      case "$*" in *ControlMaster=yes*|*ControlPath=\\"*) echo "getsockname failed: Not a socket" >&2; exit 255;; esac
      exec "${bela.dir}/client/ssh" "$@"`;
    const bin = writeFiles(tempDir(), { "ssh.exe": script });
    chmodSync(join(bin, "ssh.exe"), 0o755);
    agent.writeProject("drone", { "render.cpp": sketch({ setup: 'puts("humming")' }) });
    await agent.start({ env: { ...bela.env, LUTHIER_PLATFORM: "win32", PATH: `${bin}:${bela.env.PATH}` } });
    const page = await Page.connect(agent.url);
    await page.request(
      "boards.choose",
      await page.request("boards.add", { address: bela.url, fingerprint: bela.fingerprint }),
    );
    await page.request("run.start", { project: "drone" });
    await eventually(() => expect(page.console).toContain("humming"));
    await page.request("run.stop");
    await eventually(() => expect(page.state.phase).toBe("stopped"));
  } finally {
    await agent.dispose();
    await bela.dispose();
  }
});
