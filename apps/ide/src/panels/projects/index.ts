import "./projects.css";
import { usesNpm } from "@luthier/protocol/languages/index";
import { BookOpen, Files, GitBranch, Library, Package, Search, Shapes } from "lucide-react";
import { type PanelDefinition, showPanel } from "../../layout/panel.tsx";
import { registerCommands, type UserCommand } from "../../state/commands.ts";
import { attempt } from "../../ui/index.ts";
import { GitPanel } from "../git/GitPanel.tsx";
import { PackagesPanel } from "../packages/PackagesPanel.tsx";
import { offerPackage } from "../packages/store.ts";
import { ReferencePanel } from "../reference/ReferencePanel.tsx";
import { SearchPanel } from "../search/SearchPanel.tsx";
import { currentProject, openFile } from "./api.ts";
import { ExamplesPanel } from "./ExamplesPanel.tsx";
import { FilesPanel } from "./FilesPanel.tsx";
import { newFile, newFolder, uploadFiles } from "./file-actions.ts";
import { ProjectsPanel } from "./ProjectsPanel.tsx";
import {
  deleteProject,
  duplicateProject,
  exportProject,
  importFolder,
  importUploads,
  importZip,
  newProject,
  renameProject,
} from "./project-actions.tsx";
import { droppedUploads, uploadInto } from "./transfers.tsx";
import { showTrash } from "./trash.tsx";

const id = (): string => currentProject()!.id;
const isOpen = (): boolean => currentProject() !== undefined;
const isOwn = (): boolean => currentProject()?.isExample === false;

const commands: Omit<UserCommand, "group">[] = [
  { id: "projects.new", title: "Make a project", run: newProject },
  {
    id: "projects.settings",
    title: "Edit the project's settings",
    shortcut: "Mod+,",
    enabled: isOpen,
    run: () => openFile("settings.json"),
  },
  { id: "projects.newFile", title: "Make a file", enabled: isOpen, run: () => newFile() },
  { id: "projects.newFolder", title: "Make a folder", enabled: isOpen, run: () => newFolder() },
  { id: "projects.upload", title: "Upload files", enabled: isOpen, run: () => uploadFiles() },
  {
    id: "projects.addPackage",
    title: "Add a package",
    enabled: () => usesNpm(currentProject()?.language),
    run: () => offerPackage(),
  },
  { id: "projects.duplicate", title: "Duplicate the project", enabled: isOpen, run: () => duplicateProject(id()) },
  { id: "projects.rename", title: "Rename the project", enabled: isOwn, run: () => renameProject(id()) },
  { id: "projects.delete", title: "Move the project to the trash", enabled: isOwn, run: () => deleteProject(id()) },
  { id: "projects.importZip", title: "Import a zip", run: importZip },
  { id: "projects.importFolder", title: "Import a folder", run: importFolder },
  { id: "projects.export", title: "Export the project as a zip", enabled: isOpen, run: () => exportProject(id()) },
  { id: "projects.exportAll", title: "Export all projects", run: () => exportProject() },
  { id: "projects.trash", title: "Show the trash", run: showTrash },
];
registerCommands(commands.map((command) => ({ ...command, group: "Projects" })));

/** For a drop that no panel has taken: zips become projects, and anything else joins the open project. */
async function receiveDrop(transfer: DataTransfer): Promise<void> {
  const uploads = await droppedUploads(transfer);
  if (!isOpen() || uploads.every(({ path }) => /^[^/]+\.zip$/i.test(path))) return importUploads(uploads);
  const [first, ...others] = await uploadInto("", uploads);
  if (others.length > 0) showPanel("files");
  else if (first !== undefined) openFile(first);
}

for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (type === "drop") void attempt(() => receiveDrop(event.dataTransfer!));
  });
}

export const projectsPanels: PanelDefinition[] = [
  { id: "examples", title: "Examples", icon: Shapes, dock: "side", component: ExamplesPanel },
  { id: "projects", title: "Projects", icon: Library, dock: "side", component: ProjectsPanel },
  { id: "files", title: "Files", icon: Files, dock: "side", component: FilesPanel, shortcut: "Mod+Shift+E" },
  {
    id: "search",
    title: "Search",
    icon: Search,
    dock: "side",
    component: SearchPanel,
    shortcut: "Mod+Shift+F",
    deferred: true,
  },
  { id: "packages", title: "Packages", icon: Package, dock: "side", component: PackagesPanel, deferred: true },
  { id: "git", title: "Git", icon: GitBranch, dock: "side", component: GitPanel, deferred: true },
  {
    id: "reference",
    title: "Reference",
    icon: BookOpen,
    dock: "side",
    component: ReferencePanel,
    shortcut: "Mod+H",
    deferred: true,
  },
];
