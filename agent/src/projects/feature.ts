import { join } from "node:path";
import { UserError, type ViewerId } from "@luthier/protocol";
import { exampleId, isExampleId } from "@luthier/protocol/files/project-names";
import { listExamples } from "../examples.ts";
import { packageFoldersToWatch } from "../packages/changes.ts";
import type { AgentContext, Feature, RequestHandlers } from "../server/feature.ts";
import { planExport } from "./export.ts";
import { deleteFile, keepText, makeFolder, moveFile, openProjectFile, restoreFromTrash, saveFile } from "./files.ts";
import { Repository } from "./git.ts";
import { createProject, deleteProject, duplicateProject, renameProject } from "./projects.ts";
import { projectRoutes } from "./routes.ts";
import { replaceInProject, searchProject } from "./search.ts";
import { listFiles } from "./tree.ts";
import { Uploads } from "./uploads.ts";
import { FolderWatcher } from "./watch.ts";
import type { Workspace } from "./workspace.ts";

const done = (): Record<string, never> => ({});

function projectRequests({ workspace, emit }: AgentContext): RequestHandlers {
  return {
    "projects.list": async () => ({
      projects: await workspace.list(),
      examples: listExamples().map(({ path: _, ...example }) => ({ ...example, id: exampleId(example) })),
    }),
    "projects.create": ({ name, language }) => createProject(workspace, name, language),
    "projects.duplicate": ({ project, name }) => duplicateProject(workspace, project, name),
    "projects.rename": async ({ project, name, replace }) => {
      const existing = await renameProject(workspace, project, name, replace);
      if (existing.length === 0) emit("projects.moved", { project, path: "", to: name });
      return { existing };
    },
    "projects.checkExport": async ({ project }) => {
      const { warnings, notes } = await planExport(workspace, project);
      return { warnings, notes };
    },
    "projects.delete": ({ project }) => deleteProject(workspace, project),
  };
}

function fileRequests({ workspace, emit }: AgentContext): RequestHandlers {
  return {
    "files.list": async ({ project }) => listFiles(await workspace.projectDir(project)),
    "files.read": (file) => openProjectFile(workspace, file),
    "files.save": (save) => saveFile(workspace, save),
    "files.makeFolder": (folder) => makeFolder(workspace, folder).then(done),
    "files.move": async ({ project, path, to, replace }) => {
      const existing = await moveFile(workspace, { project, path, to, replace });
      if (existing.length === 0) emit("projects.moved", { project, path, to });
      return { existing };
    },
    "files.delete": (file) => deleteFile(workspace, file),
    "files.search": async ({ project, query }) => searchProject(await workspace.projectDir(project), query),
    "files.replace": async (params) => ({ skipped: await replaceInProject(workspace, params) }),
  };
}

function uploadRequests(uploads: Uploads): RequestHandlers {
  return {
    "uploads.place": async ({ batch, project, folder, replace }) => ({
      existing: await uploads.place(batch, project, folder, replace),
    }),
    "uploads.import": ({ batch, ...options }) => uploads.import(batch, options),
    "uploads.discard": ({ batch }) => uploads.discard(batch).then(done),
  };
}

function historyRequests(workspace: Workspace): RequestHandlers {
  const { history, trash } = workspace;
  return {
    "history.list": ({ project, path }) =>
      isExampleId(project) ? [] : history.list(workspace.placeOf(project).project, path),
    "history.read": async ({ project, path, id }) => ({
      text: await history.read(workspace.placeOf(project).project, path, id),
    }),
    "history.keep": (file) => keepText(workspace, file).then(done),
    "trash.list": () => trash.list(),
    "trash.restore": async ({ id, replace }) => ({ existing: await restoreFromTrash(workspace, id, replace) }),
    // Not under the lock, which a full disk may refuse: this is how room is made.
    "trash.empty": async ({ ids }) => {
      for (const id of ids) await trash.erase(id);
      return {};
    },
  };
}

function gitRequests(workspace: Workspace): RequestHandlers {
  const repositoryOf = async (project: string): Promise<Repository> => {
    const repository = await Repository.open(await workspace.ownDir(project));
    if (!repository) throw new UserError(`"${project}" is not a git repository. Make it one in the Git panel.`);
    return repository;
  };
  return {
    "git.status": async ({ project }) => (await Repository.open(await workspace.projectDir(project)))?.status() ?? null,
    "git.init": async ({ project }) => Repository.init(await workspace.ownDir(project)).then(done),
    "git.committed": async ({ project, path }) => ({ text: await (await repositoryOf(project)).committed(path) }),
    "git.show": async ({ project, commit }) => ({ text: await (await repositoryOf(project)).show(commit) }),
    "git.commit": async ({ project, message, paths }) => {
      const repository = await repositoryOf(project);
      return workspace.scratch.use((index) => repository.commit(message, paths, index)).then(done);
    },
  };
}

export function projectsFeature(agent: AgentContext): Feature {
  const { workspace } = agent;
  const uploads = new Uploads(workspace);
  const watched = new Map<ViewerId, FolderWatcher>();
  const unwatch = (viewer: ViewerId): void => {
    watched.get(viewer)?.close();
    watched.delete(viewer);
  };
  const list = new FolderWatcher(
    async () => [workspace.dir],
    () => agent.emit("projects.changed", {}),
  );

  return {
    requests: {
      ...projectRequests(agent),
      ...fileRequests(agent),
      ...uploadRequests(uploads),
      ...historyRequests(workspace),
      ...gitRequests(workspace),
      "projects.watch": ({ project }, viewer) => {
        unwatch(viewer);
        if (isExampleId(project)) return {};
        const findFolders = async (): Promise<string[]> => {
          const dir = await workspace.projectDir(project);
          const folders = (await listFiles(dir)).entries.filter(({ kind }) => kind === "folder");
          const own = [dir, join(dir, ".git"), ...folders.map(({ path }) => join(dir, path))];
          return [...new Set([...own, ...(await packageFoldersToWatch(dir))])];
        };
        const watcher = new FolderWatcher(findFolders, () => agent.emit("files.changed", { project }, viewer));
        watched.set(viewer, watcher);
        return watcher.ready.then(done);
      },
    },
    routes: projectRoutes(workspace, uploads),
    viewerLeft: unwatch,
    async close() {
      for (const watcher of [list, ...watched.values()]) watcher.close();
      await uploads.discardAll();
    },
  };
}
