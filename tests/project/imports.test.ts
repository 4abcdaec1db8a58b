import { builtinModules } from "node:module";
import { describe, expect, it } from "vitest";
import { filesImportedBy, SOURCES, sourcesOf } from "./sources.ts";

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

const ENGINE = "packages/engine";
/** From the top. A folder imports only those in lower rows, so those that share a row do not know each other. */
const ENGINE_LAYERS = [
  ["main.ts", "probe-main.ts", "audio-thread"],
  ["control"],
  ["sketches", "boards", "services"],
  ["audio"],
  ["interfaces"],
  ["system"],
];

/** The only files of the product that may ask which system they are on. */
const MAY_ASK =
  /^(packages\/engine\/src\/system\/index\.ts|agent\/src\/system\/.*|packages\/compiler\/src\/native\/(toolchain|system-compiler)\.ts)$/;
const ASKS =
  /process\.platform|\bos\.(platform|type)\(|\{[^}]*\bplatform\b[^}]*\} (from "node:(os|process)"|= process)/;

describe("imports run one way", () => {
  it.each(Object.entries(ALLOWED))("from %s", (part, allowed) => {
    const homes = [part, ...allowed.map((name) => `packages/${name}`)];
    const sources = sourcesOf(part);
    const strays = sources.flatMap((source) => {
      const relative = { ...source, targets: source.targets.filter((target) => target.startsWith(".")) };
      const ofNode = source.targets.filter((target) => target.startsWith("node:") || builtinModules.includes(target));
      return [
        ...filesImportedBy(relative).filter((file) => !file.startsWith(`${part}/`)),
        ...filesImportedBy(source).filter((file) => !homes.some((home) => file.startsWith(`${home}/`))),
        ...(WITHOUT_NODE.includes(part) ? ofNode : []),
      ].map((target) => `${source.path} imports ${target}`);
    });
    expect(sources.flatMap(({ targets }) => targets).length).toBeGreaterThan(0);
    expect(strays).toEqual([]);
  });

  it("between the engine's folders", () => {
    const folderOf = (path: string) => path.split("/")[3]!;
    const depthOf = (path: string) => ENGINE_LAYERS.findIndex((row) => row.includes(folderOf(path)));
    const sources = sourcesOf(ENGINE);
    expect(new Set(sources.map(({ path }) => folderOf(path)))).toEqual(new Set(ENGINE_LAYERS.flat()));
    const strays = sources.flatMap((source) =>
      filesImportedBy(source)
        .filter((file) => file.startsWith(`${ENGINE}/`) && folderOf(file) !== folderOf(source.path))
        .filter((file) => depthOf(file) <= depthOf(source.path))
        .map((file) => `${source.path} imports ${file}`),
    );
    expect(strays).toEqual([]);
  });

  it("between files, and never in a circle", () => {
    const imports = new Map(SOURCES.map((source) => [source.path, filesImportedBy(source)]));
    const finished = new Set<string>();
    const circles: string[] = [];
    function visit(file: string, trail: string[]) {
      if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" imports "));
      else if (!finished.has(file)) {
        for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
        finished.add(file);
      }
    }
    for (const file of imports.keys()) visit(file, []);
    expect(finished).toContain(`${ENGINE}/src/system/system.ts`);
    expect(circles).toEqual([]);
  });
});

describe("what differs between systems", () => {
  it("is chosen only in the system folders", () => {
    const asking = Object.keys(ALLOWED)
      .flatMap(sourcesOf)
      .filter(({ text }) => ASKS.test(text))
      .map(({ path }) => path);
    expect(asking).toContain(`${ENGINE}/src/system/index.ts`);
    expect(asking.filter((path) => !MAY_ASK.test(path))).toEqual([]);
  });

  it("keeps the engine from loading koffi anywhere else", () => {
    const loading = sourcesOf(ENGINE).filter(({ text }) => /^(?!import type).*(from |\()"koffi"/m.test(text));
    expect(loading.map(({ path }) => path)).toEqual([`${ENGINE}/src/system/linux/index.ts`]);
  });
});
