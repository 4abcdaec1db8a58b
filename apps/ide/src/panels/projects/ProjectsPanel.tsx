import { LANGUAGE_FACTS } from "@luthier/protocol/languages/index";
import type { ProjectInfo } from "@luthier/protocol/messages/projects";
import { Copy, Download, Ellipsis, FileArchive, FolderUp, Library, Pencil, Plus, Trash2 } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { PanelActions } from "../../layout/panel.tsx";
import {
  attempt,
  Button,
  ContextMenu,
  EmptyState,
  IconButton,
  Menu,
  type MenuItem,
  TextInput,
} from "../../ui/index.ts";
import { useProject } from "./api.ts";
import { matchesWords } from "./format.ts";
import { moveFocusByArrows } from "./list-keys.ts";
import { useCatalog } from "./model/catalog.ts";
import {
  deleteProject,
  duplicateProject,
  exportProject,
  importFolder,
  importUploads,
  importZip,
  newProject,
  renameProject,
  showProject,
} from "./project-actions.tsx";
import { droppedUploads } from "./transfers.tsx";
import { showTrash } from "./trash.tsx";

const FILTER_FROM = 8;

const WORKSPACE_MENU: MenuItem[] = [
  { label: "Import a zip…", icon: FileArchive, onSelect: importZip },
  { label: "Import a folder…", icon: FolderUp, onSelect: importFolder },
  { label: "Export all projects", icon: Download, onSelect: () => exportProject() },
];

function ProjectRow({
  project: { id, name, language, problem },
  isOpen,
}: {
  project: ProjectInfo;
  isOpen: boolean;
}): ReactNode {
  const items: MenuItem[] = [
    { label: "Rename…", icon: Pencil, onSelect: () => renameProject(id) },
    { label: "Duplicate…", icon: Copy, onSelect: () => duplicateProject(id) },
    { label: "Export as a zip", icon: Download, onSelect: () => exportProject(id) },
    "separator",
    { label: "Move to the trash", icon: Trash2, danger: true, onSelect: () => deleteProject(id) },
  ];
  return (
    <ContextMenu items={items}>
      <li>
        <button
          type="button"
          className="projects-row"
          aria-current={isOpen}
          title={problem}
          onClick={() => attempt(() => showProject(id))}
        >
          <span className="projects-row-text">
            {name}
            {problem && <small>Cannot be opened</small>}
          </span>
          {language && <span className="projects-badge">{LANGUAGE_FACTS[language].badge}</span>}
        </button>
        <Menu align="end" trigger={<IconButton icon={Ellipsis} label={`More for ${name}`} />} items={items} />
      </li>
    </ContextMenu>
  );
}

export function ProjectsPanel(): ReactNode {
  const { projects, isLoaded } = useCatalog();
  const open = useProject();
  const [query, setQuery] = useState("");
  const [isDropTarget, setDropTarget] = useState(false);
  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDropTarget(true);
  };
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    setDropTarget(false);
    void attempt(async () => importUploads(await droppedUploads(event.dataTransfer)));
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the menu imports too
    <div
      className="projects-drop"
      data-drop={isDropTarget}
      onDragOver={onDragOver}
      onDragLeave={() => setDropTarget(false)}
      onDrop={onDrop}
    >
      <PanelActions>
        <IconButton icon={Plus} label="New project" onClick={() => attempt(newProject)} />
        <IconButton icon={Trash2} label="Show the trash" onClick={() => attempt(showTrash)} />
        <Menu align="end" trigger={<IconButton icon={Ellipsis} label="Import and export" />} items={WORKSPACE_MENU} />
      </PanelActions>
      {(projects.length >= FILTER_FROM || query !== "") && (
        <div className="projects-filters">
          <TextInput
            type="search"
            aria-label="Search the projects"
            placeholder="Search"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        </div>
      )}
      {isLoaded && projects.length === 0 ? (
        <EmptyState
          icon={Library}
          title="No projects yet"
          action={<Button onClick={() => attempt(newProject)}>Make a project</Button>}
        >
          Edit an example to make it yours, or drop a Bela project's zip or folder here.
        </EmptyState>
      ) : (
        <ul className="projects-list" aria-label="Your projects" onKeyDown={moveFocusByArrows}>
          {projects
            .filter(({ name }) => matchesWords(name, query))
            .map((project) => (
              <ProjectRow key={project.id} project={project} isOpen={project.id === open?.id} />
            ))}
        </ul>
      )}
    </div>
  );
}
