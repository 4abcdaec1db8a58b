/** The agent's Windows code, on a disk that refuses what Windows refuses and Wine allows. */
import { execFileSync } from "node:child_process";
import { lstatSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, it, vi } from "vitest";
import { makeFolder, moveFile, readProjectFile, saveFile } from "../../agent/src/projects/files.ts";
import { importProjects } from "../../agent/src/projects/import.ts";
import { createProject, duplicateProject, renameProject } from "../../agent/src/projects/projects.ts";
import { watchProject } from "../../agent/src/run/watch-project.ts";
import { textsIn, workspaceWith } from "../projects/workspace.ts";
import { eventually } from "../server/page.ts";
import { makeProject } from "../support/luthier.ts";

const disk = vi.hoisted(() => {
  process.env.LUTHIER_PLATFORM = "win32";
  return {
    /** How many more times a file is found open in another program. */
    held: new Map<string, number>(),
    watched: new Map<object, string>(),
    flushed: [] as string[],
  };
});

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return {
    ...fs,
    watch(path, ...rest) {
      const watcher = fs.watch(path, ...rest);
      const close = watcher.close.bind(watcher);
      disk.watched.set(watcher, path);
      return Object.assign(watcher, { close: () => disk.watched.delete(watcher) && close() });
    },
  };
});

vi.mock("node:fs/promises", async (original) => {
  const fs = await original<typeof import("node:fs/promises")>();
  const refuse = () => Promise.reject(Object.assign(new Error("operation not permitted"), { code: "EPERM" }));
  return {
    ...fs,
    symlink: refuse,
    async rename(from: string, to: string) {
      const times = disk.held.get(to) ?? 0;
      disk.held.set(to, times - 1);
      const holdsWatch = [...disk.watched.values()].some((path) => path.startsWith(`${from}/`));
      return times > 0 || holdsWatch ? refuse() : fs.rename(from, to);
    },
    async open(path: string, flags: string) {
      const handle = await fs.open(path, flags);
      return Object.assign(handle, { sync: flags === "r" ? refuse : async () => void disk.flushed.push(path) });
    },
  };
});

beforeEach(() => {
  disk.flushed = [];
});

it("makes and copies a project, flushing its files through handles that may write", async () => {
  const workspace = await workspaceWith();
  await createProject(workspace, "one", "ts");
  expect(disk.flushed).toEqual([expect.stringMatching(/render\.ts$/)]);
  // As git's objects are.
  writeFileSync(join(workspace.dir, "one/read-only"), "kept", { mode: 0o444 });
  await duplicateProject(workspace, "one", "two");
  expect(textsIn(workspace.dir, "two")).toEqual(textsIn(workspace.dir, "one"));
});

it("waits for a program that has a file open, and says so if it never lets go", async () => {
  const workspace = await workspaceWith({ "p/a.txt": "old" });
  const file = { project: "p", path: "a.txt" };
  const save = async (text: string) =>
    saveFile(workspace, { ...file, text, base: (await readProjectFile(workspace, file)).version });
  disk.held.set(join(workspace.dir, "p/a.txt"), 4);
  expect(await save("new")).toMatchObject({ saved: true });
  disk.held.set(join(workspace.dir, "p/a.txt"), Infinity);
  await expect(save("newer")).rejects.toThrow(/in use.*close other programs/);
  expect(textsIn(workspace.dir, "p")).toEqual({ "a.txt": "new" });
});

it("moves folders that it is watching, and goes on watching", async () => {
  const workspace = await workspaceWith({ "p/a/b/one.ts": "" });
  const seen: string[] = [];
  const note = (paths) => void seen.push(paths);
  const watcher = watchProject(join(workspace.dir, "p"), {
    wanted: () => true,
    onChange: (paths) => paths.map(note),
    onError: note,
  });
  await moveFile(workspace, { project: "p", path: "a", to: "c", replace: false });
  await eventually(() => expect(seen).toContain("c/b/one.ts"));
  writeFileSync(join(workspace.dir, "p/c/b/two.ts"), "");
  await eventually(() => expect(seen).toContain("c/b/two.ts"));
  await renameProject(workspace, "p", "q", false);
  watcher.close();
  expect(Object.keys(textsIn(workspace.dir, "q"))).toEqual(["c/b/one.ts", "c/b/two.ts"]);
  expect(seen.filter((each) => typeof each !== "string")).toEqual([]);
});

it.each([
  ["aux.ts", /AUX is a device/],
  ["sounds/Nul/a.wav", /NUL is a device/],
  ["com1 .tar.gz", /COM1 is a device/],
  ["take 12:30.wav", /holds :/],
  ["why?", /holds \?/],
  ["etc.", /ends with a dot/],
  [".git ", /ends with a dot or a space/],
])("refuses the name %s, wherever it would enter", async (path, reason) => {
  const workspace = await workspaceWith({ "p/a.txt": "" });
  const file = { project: "p", path };
  await expect(saveFile(workspace, { ...file, text: "", base: null })).rejects.toThrow(reason);
  await expect(makeFolder(workspace, file)).rejects.toThrow(reason);
  await expect(moveFile(workspace, { ...file, path: "a.txt", to: path, replace: false })).rejects.toThrow(reason);
  await expect(importProjects(workspace, makeProject({ "render.ts": "", [path]: "" }))).rejects.toThrow(reason);
  expect(Object.keys(textsIn(workspace.dir, "p"))).toEqual(["a.txt"]);
});

it("allows names that only resemble those, and takes no backslash for a way out", async () => {
  const workspace = await workspaceWith({ "p/a.txt": "" });
  for (const path of ["auxiliary.ts", "com10", "my.con"]) await makeFolder(workspace, { project: "p", path });
  await expect(createProject(workspace, "con", "ts")).rejects.toThrow(/CON is a device/);
  await expect(readProjectFile(workspace, { project: "p", path: "..\\other" })).rejects.toThrow(/holds \\/);
  await expect(workspace.projectDir("p\\..\\..")).rejects.toThrow(/cannot be a project's name/);
});

it("imports a link as a copy, and refuses names that differ only in capitals", async () => {
  const workspace = await workspaceWith();
  const source = makeProject({ "render.ts": "", "sounds/a.wav": "sound" });
  symlinkSync("sounds/b.wav", join(source, "kick.wav"));
  symlinkSync("a.wav", join(source, "sounds/b.wav"));
  execFileSync("zip", ["-qry", "../p.zip", "."], { cwd: source });
  await importProjects(workspace, join(source, "../p.zip"));
  expect(lstatSync(join(workspace.dir, "p/kick.wav")).isFile()).toBe(true);
  expect(textsIn(workspace.dir, "p")).toMatchObject({ "kick.wav": "sound", "sounds/b.wav": "sound" });

  const twins = makeProject({ "render.ts": "", "Kick.wav": "", "kick.wav": "" });
  await expect(importProjects(workspace, twins)).rejects.toThrow("Windows takes Kick.wav and kick.wav for one name");
});
