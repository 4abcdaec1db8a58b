import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { CLANG } from "../../packages/compiler/src/portable/provide.ts";
import { sketch } from "../native/fixtures.ts";
import { Registry } from "../packages/registry.ts";
import { tempDir, tryRender } from "../support/luthier.ts";
import { onlyNode } from "./only-node.ts";

const registry = new Registry();
beforeAll(() => registry.start());
afterAll(() => registry.stop());

it("says why the compiler could not be downloaded, refuses another in its place, and keeps nothing of either", async () => {
  const cache = tempDir();
  const attempt = () =>
    tryRender({ "render.cpp": sketch() }, { env: { ...onlyNode(), ...registry.env, LUTHIER_CACHE: cache } });
  expect((await attempt()).stderr).toMatch(
    /Downloading the portable C\+\+ compiler \(\d+ MB\).*could not be downloaded \(.*404.*run again/s,
  );
  registry.publish(CLANG.name, { version: CLANG.version }, { "llvm.core.wasm": "another" });
  expect((await attempt()).stderr).toMatch(/not the one that Luthier was tested with/);
  expect(readdirSync(join(cache, "portable"))).toEqual([]);
});
