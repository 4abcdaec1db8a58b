import { createReadStream } from "node:fs";
import { mkdir, realpath, stat, symlink } from "node:fs/promises";
import { join, posix } from "node:path";
import { codeOf, UserError } from "@luthier/protocol";
import { ancestorsOf, parentOf } from "@luthier/protocol/files/project-names";
import { languageOf } from "@luthier/protocol/languages/index";
import { system } from "../system/index.ts";
import { refuseIf } from "./confine.ts";
import { explainDiskError, flush, ifMissing, makeFolders, statOf, writeNew } from "./disk.ts";
import { checkLimits, folderSource, type ImportSource, type SourceEntry, zipSource } from "./import-sources.ts";
import { findTwins, newPathProblem, newProjectProblem } from "./local-paths.ts";
import { spellingOf } from "./spelling.ts";
import type { Workspace } from "./workspace.ts";

const MAX_LINK_STEPS = 40;

interface Incoming {
  name: string;
  entries: SourceEntry[];
}

export interface ImportResult {
  /** Unless this is empty, nothing was imported. */
  existing: string[];
  projects: string[];
}

/** The visible top-level folders with their entries, and all that lies beside them. */
function splitTop(entries: SourceEntry[]): { folders: Incoming[]; loose: SourceEntry[] } {
  const folders = new Map<string, SourceEntry[]>();
  const loose: SourceEntry[] = [];
  for (const entry of entries) {
    const [name = "", ...rest] = entry.path.split("/");
    if (name.startsWith(".") || (rest.length === 0 && entry.kind !== "folder")) {
      loose.push(entry);
      continue;
    }
    if (!folders.has(name)) folders.set(name, []);
    if (rest.length > 0) folders.get(name)!.push({ ...entry, path: rest.join("/") });
  }
  return { folders: [...folders].map(([name, inside]) => ({ name, entries: inside })), loose };
}

const isProject = ({ entries }: Incoming): boolean => languageOf(entries.map(({ path }) => path)) !== undefined;

/** Peels off wrapping folders, and parts a collection, such as an exported workspace or a course, into its projects. */
function findProjects(incoming: Incoming, isNamed: boolean): Incoming[] {
  const { folders, loose } = splitTop(incoming.entries);
  if (loose.length === 0) {
    if (folders.length === 1) return findProjects(folders[0]!, isNamed);
    return folders.some(isProject) ? folders : [incoming];
  }
  if (isNamed || isProject(incoming) || folders.filter(isProject).length < 2) return [incoming];
  // A collection's own .git would describe none of its parts.
  const notes = loose.filter(({ path }) => !path.startsWith("."));
  if (notes.length === 0) return folders;
  let { name } = incoming;
  while (folders.some((folder) => folder.name === name)) name += " files";
  return [...folders, { name, entries: notes }];
}

/**
 * A link may climb through its own real parents and then only descend. Whatever it meets on the way down obeys the
 * same rule, so no chain of links can leave either.
 */
export function linkStaysInside(path: string, target: string): boolean {
  const steps = target.split("/").filter((step) => step !== "" && step !== ".");
  const climbs = steps.lastIndexOf("..") + 1;
  const climbsFirst = steps.slice(0, climbs).every((step) => step === "..");
  return target !== "" && !/^\/|^[a-z]:|[\0\\]/i.test(target) && climbsFirst && climbs < path.split("/").length;
}

/** `links` gives each one's target, from the top of the project. */
async function copyInPlaceOfLinks(links: Map<string, string>, entries: SourceEntry[], dir: string): Promise<void> {
  const sizes = new Map(entries.flatMap(({ path, kind, size }) => (kind === "file" ? [[path, size] as const] : [])));
  let bytes = [...sizes.values()].reduce((total, size) => total + size, 0);
  for (let [path, target] of links) {
    for (let steps = 0; links.has(target) && steps < MAX_LINK_STEPS; steps++) target = links.get(target)!;
    const size = sizes.get(target);
    if (size === undefined) {
      throw new UserError(`${path} is a link, which ${system.name} cannot make, to no file. Replace it with a copy.`);
    }
    if (await statOf(join(dir, path))) throw twoEntries(path);
    bytes += size;
    checkLimits("With copies for its links, the project", 0, bytes);
    await writeNew(join(dir, path), createReadStream(join(dir, target)));
  }
}

function twoEntries(path: string): UserError {
  return new UserError(`There are two entries named ${path}. Remove one, and import again.`);
}

/** Gives the files' accents the form that the project's code has for them. */
async function respelled(entries: SourceEntry[]): Promise<SourceEntry[]> {
  const spell = await spellingOf(entries);
  return entries.map((entry) => ({
    ...entry,
    path: spell(entry.path),
    linkTarget: async () => spell(await entry.linkTarget()),
  }));
}

async function unpack(entries: SourceEntry[], dir: string): Promise<void> {
  // Every folder is made before any link, so nothing is ever written through one.
  const folders = new Set(entries.map(({ path, kind }) => join(dir, kind === "folder" ? path : parentOf(path))));
  await mkdir(dir, { recursive: true });
  for (const folder of folders) await makeFolders(folder);
  const copies = new Map<string, string>();
  for (const entry of entries) {
    const location = join(dir, entry.path);
    try {
      if (entry.kind === "file") await writeNew(location, entry.read(), entry.executable ? 0o777 : 0o666);
      else if (entry.kind === "link") {
        const target = await entry.linkTarget();
        if (!linkStaysInside(entry.path, target)) {
          throw new UserError(`${entry.path} is a link that leaves the project (${target}). Replace it with a copy.`);
        }
        if (system.hasUnixFiles) await symlink(target, location);
        else copies.set(entry.path, posix.join(parentOf(entry.path), target));
      }
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
      throw twoEntries(entry.path);
    }
  }
  await copyInPlaceOfLinks(copies, entries, dir);
  for (const folder of folders) await flush(folder);
}

async function openSource(path: string): Promise<ImportSource> {
  const stats = await stat(path).catch(ifMissing);
  if (stats?.isDirectory()) return folderSource(await realpath(path));
  if (stats?.isFile()) return zipSource(path);
  throw new UserError(`There is no zip or folder at ${path}. Check the path.`);
}

function plan(source: ImportSource, name: string | undefined): Incoming[] {
  const implied = new Set<string>();
  for (const { path } of source.entries) {
    // A drive letter makes a path absolute where the zip came from.
    refuseIf(newPathProblem(/^[a-z]:\//i.test(path) ? `/${path}` : path));
    for (const each of [...ancestorsOf(path), path]) implied.add(each);
    checkLimits(source.name, implied.size, 0);
  }
  if (source.entries.every(({ kind }) => kind === "folder")) {
    throw new UserError(`${source.name} holds no files. Choose the zip or folder that holds the project.`);
  }
  const projects = findProjects(source, name !== undefined);
  if (name !== undefined && projects.length > 1) {
    throw new UserError(`${source.name} holds ${projects.length} projects, so it cannot take one name. Leave it out.`);
  }
  const named = projects.map((project) => ({ name: name ?? project.name.normalize(), entries: project.entries }));
  for (const project of named) refuseIf(newProjectProblem(project.name));
  const files = source.entries.flatMap(({ path, kind }) => (kind === "folder" ? [] : path));
  const twins = system.ignoresCase && (findTwins(files) ?? findTwins(named.map((project) => project.name)));
  if (twins) {
    throw new UserError(`${system.name} takes ${twins.join(" and ")} for one name. Rename one, and import again.`);
  }
  return named;
}

/** Brings in a zip or a folder, all or nothing. It runs nothing that it finds there. */
export async function importProjects(
  workspace: Workspace,
  path: string,
  { name, replace = false }: { name?: string | undefined; replace?: boolean } = {},
): Promise<ImportResult> {
  const source = await openSource(path).catch(explainDiskError);
  try {
    const incoming = plan(source, name);
    const projects = incoming.map((project) => project.name);
    const taken: string[] = [];
    for (const project of projects) if (await statOf(workspace.placeOf(project).location)) taken.push(project);
    if (taken.length > 0 && !replace) return { existing: taken, projects };

    return await workspace.scratch.use(async (staged) => {
      for (const project of incoming) await unpack(await respelled(project.entries), join(staged, project.name));
      const moves = projects.map((project) => ({ from: join(staged, project), to: workspace.placeOf(project) }));
      return { existing: await workspace.change(() => workspace.trash.moveOver(moves, replace)), projects };
    });
  } catch (error) {
    return explainDiskError(error);
  } finally {
    source.close?.();
  }
}
