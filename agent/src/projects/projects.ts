/** Making, copying, renaming and deleting whole projects. */
import { mkdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { type Language, UserError } from "@luthier/protocol";
import type { ProjectInfo, TrashItem } from "@luthier/protocol/messages/projects";
import { AGENT_LANGUAGES } from "../languages/index.ts";
import { refuseIf } from "./confine.ts";
import { copyAll, explainDiskError, flush, ifMissing, move, statOf, writeNew } from "./disk.ts";
import { isRespelling, respell } from "./files.ts";
import { newProjectProblem } from "./local-paths.ts";
import { walk } from "./tree.ts";
import type { Workspace } from "./workspace.ts";

async function isTaken(workspace: Workspace, name: string): Promise<boolean> {
  return (await statOf(workspace.placeOf(name).location)) !== undefined;
}

async function freeName(workspace: Workspace, wanted: string): Promise<string> {
  let name = wanted;
  for (let number = 2; await isTaken(workspace, name); number++) name = `${wanted}-${number}`;
  return name;
}

/** Fills a folder out of sight, so that the project appears whole or not at all. */
async function addProject(
  workspace: Workspace,
  chooseName: () => Promise<string>,
  fill: (dir: string) => Promise<void>,
): Promise<ProjectInfo> {
  // First so that a bad name is refused at once, and again under the lock.
  await chooseName();
  const name = await workspace.scratch
    .use(async (staged) => {
      await fill(staged);
      await flush(staged);
      return workspace.change(async () => {
        const chosen = await chooseName();
        await move(staged, workspace.placeOf(chosen).location);
        return chosen;
      });
    })
    .catch(explainDiskError);
  return workspace.describe(name);
}

async function exactName(workspace: Workspace, name: string): Promise<string> {
  refuseIf(newProjectProblem(name));
  if (await isTaken(workspace, name)) {
    throw new UserError(`"${name}" exists already in ${workspace.dir}. Choose another name.`);
  }
  return name;
}

export function createProject(workspace: Workspace, name: string, language: Language): Promise<ProjectInfo> {
  const { file, text } = AGENT_LANGUAGES[language].template;
  return addProject(
    workspace,
    () => exactName(workspace, name),
    async (dir) => {
      await mkdir(dir);
      await writeNew(join(dir, file), text);
    },
  );
}

/** Copies a project or an example. Without a name, the copy takes the original's, numbered if that is taken. */
export async function duplicateProject(workspace: Workspace, project: string, name?: string): Promise<ProjectInfo> {
  const source = await workspace.projectDir(project);
  return addProject(
    workspace,
    () => (name === undefined ? freeName(workspace, basename(source)) : exactName(workspace, name)),
    async (dir) => {
      await copyAll(source, dir);
      for await (const entry of walk(dir)) if (entry.kind !== "link") await flush(join(dir, entry.path));
    },
  );
}

/** Returns what is in the way, unless `replace`. */
export function renameProject(
  workspace: Workspace,
  project: string,
  name: string,
  replace: boolean,
): Promise<string[]> {
  return workspace.change(async () => {
    refuseIf(newProjectProblem(name));
    const from = await workspace.ownDir(project);
    const to = workspace.placeOf(name);
    if (await isRespelling(from, to.location)) {
      await respell(from, to.location);
      return [];
    }
    const existing = await workspace.trash.moveOver([{ from, to }], replace);
    const history = workspace.history.projectDir(name);
    if (existing.length > 0) return existing;
    // A project that was deleted by other means may have left its history under this name.
    if (await statOf(history)) await move(history, workspace.history.projectDir(`.${Date.now()}`));
    await move(workspace.history.projectDir(project), history).catch(ifMissing);
    return [];
  });
}

export function deleteProject(workspace: Workspace, project: string): Promise<TrashItem> {
  return workspace.change(async () => {
    const place = workspace.placeOf(project);
    if (!(await statOf(place.location))) throw new UserError(`"${project}" is no longer there.`);
    return workspace.trash.put(place, "deleted");
  });
}
