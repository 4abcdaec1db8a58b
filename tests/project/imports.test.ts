import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "../support/luthier.ts";

/** What each part may import of the others. docs/architecture.md gives the same table. */
const ALLOWED: Record<string, string[]> = {
  "packages/protocol": [],
  "packages/drivers": [],
  "packages/scope": ["protocol"],
  "packages/virtual-board": ["protocol", "drivers"],
  "packages/runtime": ["protocol", "drivers"],
  "packages/wasi": [],
  "packages/compiler": ["protocol", "wasi"],
  "packages/engine": ["protocol", "drivers", "scope", "virtual-board", "runtime", "wasi"],
  agent: ["protocol", "compiler", "runtime", "scope"],
  "apps/ide": ["protocol", "scope"],
};
const WITHOUT_NODE = ["packages/protocol", "packages/drivers", "packages/scope", "packages/virtual-board", "apps/ide"];

function importsOf(part: string) {
  const source = join(ROOT, part, "src");
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) =>
    /(?<!\.test)\.tsx?$/.test(name),
  );
  return files.flatMap((name) => {
    const file = join(source, name);
    const found = readFileSync(file, "utf8").matchAll(
      /^(?:(?:import|export|\}).*? from |import )"([^"]+)";$|\bimport\("([^"]+)"\)/gm,
    );
    return [...found].map((match) => ({ file, target: (match[1] ?? match[2])! }));
  });
}

describe("imports run one way", () => {
  it.each(Object.entries(ALLOWED))("%s", (part, allowed) => {
    const imports = importsOf(part);
    const strays = imports.filter(({ file, target }) => {
      if (target.startsWith(".")) return !resolve(dirname(file), target).startsWith(join(ROOT, part));
      if (target.startsWith("@luthier/")) return !allowed.includes(target.split("/")[1]!);
      return WITHOUT_NODE.includes(part) && (target.startsWith("node:") || builtinModules.includes(target));
    });
    expect(imports.length).toBeGreaterThan(0);
    expect(strays).toEqual([]);
  });
});
