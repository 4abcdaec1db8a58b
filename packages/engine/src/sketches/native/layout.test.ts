import { readFileSync } from "node:fs";
import * as protocol from "@luthier/protocol";
import { expect, it } from "vitest";
import { BlockStatus } from "../../interfaces/block.ts";

it("finds the same numbers for shared memory in the C++ SDK as in the protocol", () => {
  const header = readFileSync(new URL("../../../../bela-sdk/core/layout.h", import.meta.url), "utf8");
  const groups = [...header.matchAll(/namespace (\w+) \{\n((?:enum .*\n)+)/g)];
  expect(groups.length).toBeGreaterThan(8);
  for (const [, group, body] of groups) {
    const numbers = Object.fromEntries(
      [...body!.matchAll(/(\w+) = (\d+)/g)].map(([, name, value]) => [name, Number(value)]),
    );
    expect({ ...protocol, BlockStatus, Layout: { ...protocol } }).toMatchObject({ [group!]: numbers });
  }
});
