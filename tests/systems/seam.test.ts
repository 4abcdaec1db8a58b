import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../support/luthier.ts";

it("lets only agent/src/system ask which system the agent is on", () => {
  const source = join(ROOT, "agent/src");
  const asking = readdirSync(source, { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .filter((name) => /\bplatform\b|win32|darwin|system\.name [!=]==/.test(readFileSync(join(source, name), "utf8")));
  expect(asking).toEqual(["system/index.ts"]);
});
