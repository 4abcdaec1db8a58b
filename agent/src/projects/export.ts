import { createReadStream } from "node:fs";
import { readFile, readlink } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { UserError } from "@luthier/protocol";
import { parseJsonFile } from "@luthier/protocol/files/json";
import { joinPath } from "@luthier/protocol/files/project-names";
import { LANGUAGE_FACTS, languageOf, mainFileOf } from "@luthier/protocol/languages/index";
import yazl from "yazl";
import { z } from "zod";
import { declaredIn, EMPTY_MANIFEST, MODULES, readManifest } from "../packages/manifest.ts";
import { system } from "../system/index.ts";
import { windows } from "../system/windows.ts";
import { linkStaysInside } from "./import.ts";
import { findTwins, systemPathProblem, withSlashes } from "./local-paths.ts";
import { type WalkEntry, walk } from "./tree.ts";
import type { Workspace } from "./workspace.ts";

const SETTINGS = "settings.json";
const BelaSettings = z.looseObject({ fileName: z.unknown().optional() });
/** A source whose name holds anything else does not build on a stock Bela. */
const UNFIT_FOR_MAKE = /[^\w./+%~-].*\.(c|cpp|S)$/;

type ZipItem = { name: string; mode?: number; mtime?: Date } & (
  | { kind: "folder" }
  | { kind: "file"; location: string }
  | { kind: "text"; text: string }
);

export interface ExportPlan {
  items: ZipItem[];
  /** What is left out, or will not work on a Bela, and why. */
  warnings: string[];
  /** What is left out at no loss. */
  notes: string[];
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Bela's IDE opens the file that settings.json names (render.cpp without one), and throws away settings that are not
 * strict JSON. Returns settings that it can use, if the project's own will not do.
 */
async function settingsForBela(items: ZipItem[], main: string): Promise<string | undefined> {
  const format = (settings: object): string => `${JSON.stringify(settings, null, 2)}\n`;
  const item = items.find(({ name }) => name === SETTINGS);
  if (!item) return main === "render.cpp" ? undefined : format({ fileName: main, CLArgs: {} });
  if (item.kind !== "file") return undefined;

  const bytes = await readFile(item.location);
  let settings: z.infer<typeof BelaSettings>;
  try {
    settings = parseJsonFile(SETTINGS, bytes, BelaSettings);
  } catch {
    // A broken file is the user's to mend, and travels as it is.
    return undefined;
  }
  const opens = items.some(({ name }) => name === settings.fileName);
  if (opens && isStrictJson(bytes.toString())) return undefined;
  return format({ CLArgs: {}, ...settings, fileName: opens ? settings.fileName : main });
}

async function addFolder(plan: ExportPlan, dir: string, folder: string, except?: string): Promise<void> {
  const canInstall = declaredIn(await readManifest(dir).catch(() => EMPTY_MANIFEST)).size > 0;
  const skip = (path: string): boolean => {
    if (!canInstall || path !== MODULES) return join(dir, path) === except;
    plan.notes.push(`${joinPath(folder, MODULES)} is left out. After an import, the Packages panel installs it again.`);
    return true;
  };
  for await (const entry of walk(dir, { skip })) await addEntry(plan, join(dir, entry.path), folder, entry);
}

/** Names the first file of each kind that would keep the zip from being imported elsewhere. */
function warnOfOtherSystems({ items, warnings }: ExportPlan): void {
  const problem = items.map(({ name }) => systemPathProblem(name, windows)).find(Boolean);
  if (problem) warnings.push(`Windows cannot import this zip. ${problem}`);
  const twins = findTwins(items.flatMap(({ name, kind }) => (kind === "folder" ? [] : name)));
  if (twins) warnings.push(`Windows and macOS take ${twins.join(" and ")} for one file. To use it there, rename one.`);
}

async function addEntry(plan: ExportPlan, location: string, folder: string, entry: WalkEntry): Promise<void> {
  const name = joinPath(folder, entry.path);
  if (/\\|^[a-z]:/i.test(name)) {
    throw new UserError(`A zip cannot hold the name ${name}, which Windows reads as a path. Rename it.`);
  }
  // Modes that a system has only made up would give folders that cannot be entered.
  const facts = {
    name,
    mode: system.hasUnixFiles || entry.kind === "link" ? entry.mode : undefined,
    mtime: entry.modified,
  };
  if (entry.kind !== "link") {
    plan.items.push({ ...facts, kind: entry.kind, location });
    return;
  }
  const target = withSlashes(await readlink(location));
  if (linkStaysInside(entry.path, target)) plan.items.push({ ...facts, kind: "text", text: target });
  else plan.warnings.push(`${name} is left out: it is a link that leaves the project.`);
}

/** The project is the whole zip, ready for Bela's IDE. `except` is a file to leave out: the zip itself. */
export async function planProjectExport(dir: string, except?: string): Promise<ExportPlan> {
  const plan: ExportPlan = { items: [], warnings: [], notes: [] };
  await addFolder(plan, dir, "", except);
  warnOfOtherSystems(plan);
  const names = plan.items.map(({ name }) => name);
  const main = mainFileOf(names);
  if (main === undefined || LANGUAGE_FACTS[languageOf(names)!].stockBelaRefusal) return plan;

  const unfit = names.find((name) => UNFIT_FOR_MAKE.test(name));
  if (unfit) plan.warnings.push(`A Bela cannot build ${unfit}. For that, name it with only a-z, digits, - and _.`);
  const text = await settingsForBela(plan.items, main);
  if (text === undefined) return plan;
  const others = plan.items.filter(({ name }) => name !== SETTINGS);
  return { ...plan, items: [...others, { name: SETTINGS, kind: "text", text }] };
}

/** A folder for each project, copied exactly but for its installed packages. */
export async function planWorkspaceExport(workspace: Workspace, except?: string): Promise<ExportPlan> {
  const plan: ExportPlan = { items: [], warnings: [], notes: [] };
  for (const { id, problem } of await workspace.list()) {
    if (problem) plan.warnings.push(`${id} is left out. ${problem}`);
    else {
      plan.items.push({ name: id, kind: "folder" });
      await addFolder(plan, await workspace.projectDir(id), id, except);
    }
  }
  warnOfOtherSystems(plan);
  return plan;
}

/** Without a project, all of them. */
export async function planExport(workspace: Workspace, project: string | undefined): Promise<ExportPlan> {
  return project === undefined
    ? planWorkspaceExport(workspace)
    : planProjectExport(await workspace.projectDir(project));
}

/** Files are read one at a time, as the zip is consumed. */
export function streamZip({ items }: ExportPlan): Readable {
  const zip = new yazl.ZipFile();
  const stream = zip.outputStream as Readable;
  const fail = (error: Error): void => void stream.destroy(error);
  let reading: Readable | undefined;
  zip.on("error", fail);
  stream.on("close", () => reading?.destroy());
  for (const item of items) {
    const options = { mode: item.mode, mtime: item.mtime };
    if (item.kind === "folder") zip.addEmptyDirectory(item.name, options);
    else if (item.kind === "text") zip.addBuffer(Buffer.from(item.text), item.name, { ...options, compress: false });
    else {
      zip.addReadStreamLazy(item.name, options, (provide) => {
        reading = createReadStream(item.location).on("error", fail);
        provide(null, reading);
      });
    }
  }
  zip.end();
  return stream;
}
