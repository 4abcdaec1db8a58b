import { mkdir, readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UserError } from "@luthier/protocol";
import { exampleId, isExampleId, isLitter } from "@luthier/protocol/files/project-names";
import { languageOf } from "@luthier/protocol/languages/index";
import type { ProjectInfo } from "@luthier/protocol/messages/projects";
import { listExamples } from "../examples.ts";
import { system } from "../system/index.ts";
import { confine } from "./confine.ts";
import { explainDiskError, ifMissing, statOf } from "./disk.ts";
import { History } from "./history.ts";
import { WorkspaceLock } from "./lock.ts";
import { Scratch } from "./scratch.ts";
import { type Place, Trash } from "./trash.ts";

/** Luthier's own folder in a workspace. A new layout gets a new number. */
const STATE_FOLDER = join(".luthier", "v1");
const LINKED = "It is a link, and Luthier stays inside its workspace. Move or import the folder itself.";

export function isProjectFolder(name: string): boolean {
  return (
    name !== "" && !/^\.|[/\0]/.test(name) && name !== "lost+found" && !isLitter(name) && !system.nameProblem(name)
  );
}

/** A folder that holds one plain folder per project. */
export class Workspace {
  readonly scratch: Scratch;
  readonly history: History;
  readonly trash: Trash;
  private readonly lock: WorkspaceLock;
  private readonly stateDir: string;

  private constructor(
    readonly dir: string,
    onLongWait: (message: string) => void,
  ) {
    this.stateDir = join(dir, STATE_FOLDER);
    this.scratch = new Scratch(join(this.stateDir, "scratch"));
    this.history = new History(join(this.stateDir, "history"), this.scratch);
    this.trash = new Trash(join(this.stateDir, "trash"), this.history);
    this.lock = new WorkspaceLock(join(this.stateDir, "lock"), onLongWait);
  }

  /** Creates the folder if need be. `onLongWait` is told when a change is kept waiting by another process. */
  static async open(dir: string, onLongWait: (message: string) => void = console.error): Promise<Workspace> {
    try {
      await mkdir(dir, { recursive: true });
    } catch (error) {
      throw new UserError(`${dir} cannot be the workspace (${messageOf(error)}). Name a folder with --workspace.`);
    }
    const workspace = new Workspace(await realpath(dir), onLongWait);
    // A read-only workspace can still be browsed and run.
    await workspace.scratch.sweep().catch(() => {});
    return workspace;
  }

  /** Runs `work` while no other change is made, by this process or another. Not re-entrant. */
  async change<Result>(work: () => Promise<Result>): Promise<Result> {
    await mkdir(this.stateDir, { recursive: true }).catch(explainDiskError);
    return this.lock.hold(work).catch(explainDiskError);
  }

  async list(): Promise<ProjectInfo[]> {
    const projects: ProjectInfo[] = [];
    for (const name of (await readdir(this.dir).catch(ifMissing)) ?? []) {
      if (!isProjectFolder(name)) continue;
      const stats = await stat(join(this.dir, name)).catch(() => undefined);
      if (stats?.isDirectory()) projects.push(await this.describe(name));
    }
    return projects.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  }

  async describe(name: string): Promise<ProjectInfo> {
    try {
      const files = await readdir(await this.projectDir(name)).catch(explainDiskError);
      return { id: name, name, language: languageOf(files) };
    } catch (error) {
      return { id: name, name, problem: messageOf(error) };
    }
  }

  /** Where the project `name` is, or would be. */
  placeOf(name: string): Place {
    if (isExampleId(name)) throw new UserError("An example cannot be changed. Make a copy of it first.");
    if (!isProjectFolder(name)) throw new UserError(`"${name}" cannot be a project's name. Choose another.`);
    return { project: name, path: "", location: join(this.dir, name) };
  }

  /** The real folder of an existing project or example. */
  async projectDir(project: string): Promise<string> {
    if (isExampleId(project)) {
      const example = listExamples().find((each) => exampleId(each) === project);
      if (!example) throw new UserError(`There is no ${project}. Choose one from the list of examples.`);
      return realpath(example.path);
    }
    const { location } = this.placeOf(project);
    const stats = await statOf(location);
    if (stats?.isSymbolicLink()) throw new UserError(`"${project}" cannot be opened. ${LINKED}`);
    if (!stats?.isDirectory()) {
      throw new UserError(`There is no project "${project}" in the workspace. If it was deleted, look in the trash.`);
    }
    // The disk may know it by other capitals.
    return realpath(location);
  }

  /** Like `projectDir`, for a change: it refuses an example. */
  ownDir(project: string): Promise<string> {
    return this.projectDir(this.placeOf(project).project);
  }

  /** A file or folder itself, to move, replace or delete. */
  async placeIn(project: string, path: string): Promise<Place> {
    return { project, path, location: await confine(await this.ownDir(project), path, "link") };
  }
}
