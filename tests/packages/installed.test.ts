import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { planDeclarations, readDeclarations } from "../../agent/src/packages/declarations.ts";
import { InstalledPackages } from "../../agent/src/packages/installed.ts";
import { listPackages } from "../../agent/src/packages/list.ts";
import { planProjectExport } from "../../agent/src/projects/export.ts";
import { Repository } from "../../agent/src/projects/git.ts";
import { searchProject } from "../../agent/src/projects/search.ts";
import { listFiles } from "../../agent/src/projects/tree.ts";
import { packageSpecProblem } from "../../packages/protocol/src/files/package-names.ts";
import { MAX_PACKAGE_TYPES_BYTES } from "../../packages/protocol/src/messages/packages.ts";
import { Target } from "../remote/target.ts";
import { eventually } from "../server/page.ts";
import { makeProject, tempDir, writeFiles } from "../support/luthier.ts";

const typesOf = async (dir: string) => readDeclarations(await planDeclarations(await InstalledPackages.of(dir)));
const needing = (...names: string[]) => ({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) });

function link(dir: string, path: string, target: string) {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  symlinkSync(target, join(dir, path));
}

describe("the declarations of packages", () => {
  it("follow pnpm's links, so that each package finds its own version of a dependency", async () => {
    const dir = makeProject({
      "package.json": needing("a", "b"),
      "node_modules/.pnpm/a@1/node_modules/a/package.json": needing("b"),
      "node_modules/.pnpm/a@1/node_modules/a/lib/a.d.mts": "a",
      "node_modules/.pnpm/a@1/node_modules/a/lib/a.mjs": "code",
      "node_modules/.pnpm/b@1/node_modules/b/package.json": needing("a"),
      "node_modules/.pnpm/b@1/node_modules/b/index.d.ts": "old b",
      "node_modules/.pnpm/b@2/node_modules/b/index.d.ts": "new b",
    });
    link(dir, "node_modules/a", ".pnpm/a@1/node_modules/a");
    link(dir, "node_modules/b", ".pnpm/b@2/node_modules/b");
    link(dir, "node_modules/.pnpm/a@1/node_modules/b", "../../b@1/node_modules/b");
    link(dir, "node_modules/.pnpm/b@1/node_modules/a", "../../a@1/node_modules/a");

    expect(Object.entries(await typesOf(dir)).filter(([path]) => !path.endsWith(".json"))).toEqual([
      ["/node_modules/a/lib/a.d.mts", "a"],
      ["/node_modules/a/node_modules/b/index.d.ts", "old b"],
      ["/node_modules/b/index.d.ts", "new b"],
    ]);
  });

  it("come from a linked folder, with nothing else of it, and change when it does", async () => {
    const library = writeFiles(tempDir(), { "package.json": { secret: 1 }, "src/index.d.ts": "one", "diary.txt": "" });
    const dir = makeProject({ "package.json": needing("@me/library", "../outside") });
    link(dir, "node_modules/@me/library", library);
    const before = await listPackages(dir);

    expect(before.packages.map(({ name }) => name)).toEqual(["@me/library"]);
    expect(await typesOf(dir)).toEqual({
      "/node_modules/@me/library/package.json": "{}",
      "/node_modules/@me/library/src/index.d.ts": "one",
    });
    writeFiles(dir, { "render.ts": "" });
    expect((await listPackages(dir)).stamp).toBe(before.stamp);
    writeFiles(library, { "src/index.d.ts": "another" });
    expect((await listPackages(dir)).stamp).not.toBe(before.stamp);
  });

  it("leave out a package that does not fit, and keep the rest", async () => {
    const dir = makeProject({
      "package.json": needing("huge", "small"),
      "node_modules/huge/a.d.ts": "",
      "node_modules/huge/index.d.ts": " ".repeat(MAX_PACKAGE_TYPES_BYTES),
      "node_modules/small/package.json": "broken",
      "node_modules/small/index.d.ts": "",
    });

    expect(Object.keys(await typesOf(dir)).filter((path) => path.endsWith(".ts"))).toEqual([
      "/node_modules/small/index.d.ts",
    ]);
    expect((await listPackages(dir)).packages.map(({ installed }) => installed?.types)).toEqual(["tooLarge", "own"]);
  });
});

it("accepts nothing as a package that npm could take for a flag, a path or a URL", () => {
  const pieces = fc.constantFrom("a", "B", "1", "@", "/", ".", "-", ":", " ", "^", "~", "#", "\n", "\\", ".tgz", "$");
  const specs = fc.array(pieces, { maxLength: 6 }).map((list) => list.join(""));
  const accepted = fc.sample(specs, { seed: 1, numRuns: 20_000 }).filter((spec) => !packageSpecProblem(spec));

  expect(accepted.length).toBeGreaterThan(100);
  expect(accepted.filter((spec) => /^[-.~/]|[:#\n\\$]|\.tgz$|@[./]|^[^@].*\//.test(spec))).toEqual([]);
});

describe("a project with packages", () => {
  const files = {
    "render.ts": 'import { a4 } from "pitch";\nconsole.log("tuned to", a4);\nexport function render() {}\n',
    "package.json": needing("pitch"),
    "node_modules/pitch/index.js": "exports.a4 = 440;",
  };

  it("keeps them out of its files, searches, commits and exports", async () => {
    const dir = makeProject(files);
    const own = ["package.json", "render.ts"];
    await Repository.init(dir);

    expect((await listFiles(dir)).entries.map(({ path }) => path)).toEqual(own);
    expect((await searchProject(dir, { text: "a4" })).files.map(({ path }) => path)).toEqual(["render.ts"]);
    expect((await (await Repository.open(dir))!.status()).changes.map(({ path }) => path)).toEqual(own);
    const { items, notes } = await planProjectExport(dir);
    expect(items.map(({ name }) => name).filter((name) => !name.startsWith(".git"))).toEqual(own);
    expect(notes).toEqual([expect.stringMatching(/node_modules is left out/)]);
  });

  it("exports those that nothing could install again", async () => {
    const { items } = await planProjectExport(makeProject({ ...files, "package.json": {} }));
    expect(items.map(({ name }) => name)).toContain("node_modules/pitch/index.js");
  });

  it("takes them to a board that has no npm, and says what to do about a linked one", async () => {
    const dir = makeProject(files);
    link(dir, "node_modules/.bin/gone", "../gone/cli.js");
    link(dir, "node_modules/linked", tempDir());
    const target = new Target();
    await target.start();
    try {
      const page = await target.watch();
      const { status, stderr } = await target.cli("flash", dir);

      expect(status).toBe(0);
      expect(stderr).toMatch(/node_modules\/linked is left out.*--install-links/);
      expect(stderr).not.toContain(".bin");
      await eventually(() => expect(page.console).toContain("tuned to 440"));
    } finally {
      await target.dispose();
    }
  });
});
