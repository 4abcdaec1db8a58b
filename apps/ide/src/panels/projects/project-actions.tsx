/** What the user can do to whole projects. */

import { baseName, projectNameProblem } from "@luthier/protocol/files/project-names";
import { DEFAULT_LANGUAGE } from "@luthier/protocol/languages/index";
import { request } from "../../agent/connection.ts";
import { showPanel } from "../../layout/panel.tsx";
import { Button, Dialog, showDialog, toast } from "../../ui/index.ts";
import { counted } from "./format.ts";
import { refreshCatalog } from "./model/catalog.ts";
import { closeProject, openProject, useOpenProject, watchOpenProject } from "./model/open-project.ts";
import { askingBeforeReplacing } from "./model/replacing.ts";
import { sessions } from "./model/session.ts";
import { askForName } from "./NameDialog.tsx";
import { download, pickFiles, type Upload, withUploaded } from "./transfers.tsx";
import { announceTrashed } from "./trash.tsx";

const NAME_QUESTION = { label: "Name", problemOf: projectNameProblem };

/** Without an id, every project's. */
async function saveEdits(id?: string): Promise<void> {
  await Promise.all(
    [...sessions].filter((session) => (id ?? session.id) === session.id).map((session) => session.saveAll()),
  );
}

export async function showProject(id: string): Promise<void> {
  await refreshCatalog();
  // If it is open already, its folder may have been replaced.
  await (useOpenProject.getState().project?.id === id ? watchOpenProject() : openProject(id));
  showPanel("files");
}

export function newProject(): Promise<void> {
  return askForName({
    ...NAME_QUESTION,
    title: "New project",
    action: "Create",
    language: useOpenProject.getState().project?.language ?? DEFAULT_LANGUAGE,
    submit: async (name, language) => showProject((await request("projects.create", { name, language })).id),
  });
}

export function duplicateProject(project: string): Promise<void> {
  return askForName({
    ...NAME_QUESTION,
    title: `Duplicate ${baseName(project)}`,
    action: "Duplicate",
    initial: `${baseName(project)}-copy`,
    async submit(name) {
      await saveEdits(project);
      await showProject((await request("projects.duplicate", { project, name })).id);
    },
  });
}

export function renameProject(project: string): Promise<void> {
  return askForName({
    ...NAME_QUESTION,
    title: `Rename ${project}`,
    action: "Rename",
    initial: project,
    async submit(name) {
      if (name === project) return;
      await Promise.all([saveEdits(project), saveEdits(name)]);
      await askingBeforeReplacing((replace) => request("projects.rename", { project, name, replace }));
      await refreshCatalog();
    },
  });
}

export async function deleteProject(project: string): Promise<void> {
  await saveEdits(project);
  announceTrashed(await request("projects.delete", { project }));
  if (useOpenProject.getState().project?.id === project) closeProject();
  await refreshCatalog();
}

/** Without an id, all of them. */
export async function exportProject(project?: string): Promise<void> {
  await saveEdits(project);
  const { warnings, notes } = await request("projects.checkExport", { project });
  if (warnings.length > 0) toast(warnings.join("\n"), { kind: "error" });
  if (notes.length > 0) toast(notes.join("\n"));
  download(`/api/export${project === undefined ? "" : `?${new URLSearchParams({ project })}`}`);
}

function askAboutClash(name: string): Promise<"rename" | "replace" | undefined> {
  return showDialog<"rename" | "replace">((close) => (
    <Dialog
      title={`Replace ${name}?`}
      description="There is a project of that name already. If you replace it, it goes to the trash, where you can restore it."
      onClose={() => close()}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button variant="danger" onClick={() => close("replace")}>
            Replace
          </Button>
          <Button variant="primary" onClick={() => close("rename")}>
            Use another name
          </Button>
        </>
      }
    />
  ));
}

/** Resolves with the projects that came in. */
async function importBatch(batch: string): Promise<string[]> {
  const first = await request("uploads.import", { batch });
  const replace = async (): Promise<typeof first> => {
    await Promise.all(first.existing.map(saveEdits));
    return request("uploads.import", { batch, replace: true });
  };
  if (first.existing.length === 0) return first.projects;
  if (first.projects.length > 1) {
    return (await askingBeforeReplacing(async (agreed) => (agreed ? replace() : first)))?.projects ?? [];
  }
  const choice = await askAboutClash(first.existing[0]!);
  if (choice !== "rename") return choice ? (await replace()).projects : [];
  let imported: string[] = [];
  await askForName({
    ...NAME_QUESTION,
    title: "Import under another name",
    action: "Import",
    initial: `${first.existing[0]}-2`,
    async submit(name) {
      const { existing, projects } = await request("uploads.import", { batch, name });
      if (existing.length > 0) throw new Error(`"${name}" exists already. Choose another name.`);
      imported = projects;
    },
  });
  return imported;
}

/** Each zip and each folder among `uploads` is imported in turn. */
export async function importUploads(uploads: Upload[]): Promise<void> {
  const topOf = ({ path }: Upload): string => path.split("/")[0]!;
  for (const top of new Set(uploads.map(topOf))) {
    const projects = await withUploaded(
      uploads.filter((upload) => topOf(upload) === top),
      importBatch,
    );
    if (!projects?.[0]) return;
    toast(`Imported ${projects.length === 1 ? projects[0] : counted(projects.length, "project")}.`, {
      kind: "success",
    });
    await showProject(projects[0]);
  }
}

export async function importZip(): Promise<void> {
  await importUploads(await pickFiles({ accept: ".zip", multiple: true }));
}

export async function importFolder(): Promise<void> {
  await importUploads(await pickFiles({ webkitdirectory: true }));
}
