import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LUTHIER, luthier, tempDir, writeFiles } from "../support/luthier.ts";

describe("luthier service", () => {
  it("installs a unit and starts it, removes it, and leaves another's unit alone", async () => {
    // The only systemctl on this PATH is a stand-in.
    const bin = tempDir();
    writeFiles(bin, { systemctl: `#!/bin/sh\necho "$*" >> '${bin}/calls'` });
    chmodSync(join(bin, "systemctl"), 0o755);
    const units = tempDir();
    const unit = join(units, "luthier.service");
    const service = (...args: string[]) =>
      luthier(["service", ...args, "--unit-dir", units], { env: { PATH: bin }, cwd: units });
    const calls = () => readFileSync(join(bin, "calls"), "utf8").replaceAll("--user ", "").trim().split("\n");

    expect(await service("install", "--workspace", "my pieces", "--port", "4500")).toMatchObject({
      status: 0,
      stdout: `${unit}\n`,
    });
    const text = readFileSync(unit, "utf8");
    expect(text).toContain(LUTHIER);
    expect(text).toContain(
      `serve --no-open --host 0.0.0.0 --port 4500 --board hardware --workspace "${units}/my pieces"\n`,
    );
    expect(text).toMatch(/^Restart=always$[\s\S]*^LimitRTPRIO=95$[\s\S]*^WantedBy=/m);
    expect(calls()).toEqual(["daemon-reload", `enable ${unit}`, "restart luthier.service"]);

    expect((await service("uninstall")).status).toBe(0);
    expect(existsSync(unit)).toBe(false);
    expect(calls().slice(3)).toEqual(["disable --now luthier.service", "daemon-reload"]);

    writeFiles(units, { "luthier.service": "[Unit]\n" });
    expect(await service("install")).toMatchObject({ status: 1, stderr: expect.stringContaining("left alone") });
    expect(readFileSync(unit, "utf8")).toBe("[Unit]\n");
  });
});
