/** Which project this page has open, and its files. */
import { type Language, messageOf } from "@luthier/protocol";
import { baseName, isExampleId } from "@luthier/protocol/files/project-names";
import { languageOf, mainFileOf } from "@luthier/protocol/languages/index";
import type { FileEntry } from "@luthier/protocol/messages/projects";
import { z } from "zod";
import { create } from "zustand";
import { DisconnectedError, request } from "../../../agent/connection.ts";
import { readStored, writeStored } from "../../../state/stored.ts";
import { soloPanelId } from "../../../state/window.ts";
import { movedPath, ProjectSession, projectMoved, sessions } from "./session.ts";
import { isLibraryPath, useTabs } from "./tabs.ts";

export interface OpenProject {
  id: string;
  name: string;
  language: Language | undefined;
  isExample: boolean;
  /** Changes only when another project is opened: not on a rename, nor when an example becomes a copy. */
  session: number;
}

interface OpenProjectState {
  project?: OpenProject | undefined;
  session?: ProjectSession | undefined;
  entries: FileEntry[];
  /** The paths of its files, without the folders. */
  paths: string[];
  truncated: boolean;
  /** Why its files cannot be listed. */
  problem?: string | undefined;
}

const StoredTabs = z.object({ tabs: z.array(z.string()), active: z.string().optional() });
const NO_FILES = { entries: [], paths: [], truncated: false, problem: undefined };

export const useOpenProject = create<OpenProjectState>(() => NO_FILES);

export function openSession(): ProjectSession {
  const { session } = useOpenProject.getState();
  if (!session) throw new Error("No project is open. Open one, or an example.");
  return session;
}

/** Keeps the objects that have not changed, so that their subscribers stay still. */
function publish(session: ProjectSession, listing: Omit<OpenProjectState, "paths">): void {
  const old = useOpenProject.getState();
  const kept = <Value>(before: Value, after: Value): Value =>
    JSON.stringify(before) === JSON.stringify(after) ? before : after;
  const paths = listing.entries.flatMap(({ path, kind }) => (kind === "folder" ? [] : [path]));
  const { id, number } = session;
  const project = { id, name: baseName(id), language: languageOf(paths), isExample: isExampleId(id), session: number };
  useOpenProject.setState({
    ...listing,
    session,
    project: kept(old.project, project),
    paths: kept(old.paths, paths),
  });
}

async function list(session: ProjectSession): Promise<Omit<OpenProjectState, "paths">> {
  try {
    return { ...(await request("files.list", { project: session.id })), problem: undefined };
  } catch (error) {
    if (error instanceof DisconnectedError) throw error;
    return { ...NO_FILES, problem: messageOf(error) };
  }
}

let listingsAsked = 0;
let listingShown = 0;

/** Lists the open project again, and reads again whichever of its documents have changed on disk. */
export async function refreshFiles(): Promise<void> {
  const { session } = useOpenProject.getState();
  if (!session) return;
  const listingNumber = ++listingsAsked;
  const listing = await list(session);
  if (listingNumber < listingShown || session !== useOpenProject.getState().session) return;
  listingShown = listingNumber;
  const before = new Map(useOpenProject.getState().entries.map(({ path, stamp }) => [path, stamp]));
  const after = new Map(listing.entries.map((entry) => [entry.path, entry]));
  publish(session, listing);
  for (const document of session.documents) {
    const entry = after.get(document.path);
    const isUncertain = entry?.kind === "link" || document.text === undefined || listing.truncated;
    if (isUncertain || entry?.stamp !== before.get(document.path)) void document.refresh();
  }
}

/** Asks to hear of changes first, so that none falls between the listing and the watch. */
export async function watchOpenProject(): Promise<void> {
  const { session } = useOpenProject.getState();
  if (!session) return;
  await request("projects.watch", { project: session.id });
  await refreshFiles();
}

function rememberTabs(): void {
  const { project } = useOpenProject.getState();
  const { tabs, active } = useTabs.getState();
  if (!project || soloPanelId) return;
  writeStored("project", project.id);
  writeStored(`tabs.${project.id}`, { tabs: tabs.filter((path) => !isLibraryPath(path)), active });
  // Each tab of the browser comes back to its own project.
  history.replaceState({ project: project.id }, "");
}

function restoreTabs({ id, documents }: ProjectSession, paths: string[]): void {
  const stored = isExampleId(id) ? undefined : readStored(`tabs.${id}`, StoredTabs);
  const unsaved = documents.filter(({ isDirty }) => isDirty).map(({ path }) => path);
  const tabs = [...new Set([...(stored?.tabs ?? []).filter((path) => paths.includes(path)), ...unsaved])];
  const main = mainFileOf(paths) ?? paths.find((path) => /^readme\.md$/i.test(path));
  if (tabs.length === 0 && main !== undefined) tabs.push(main);
  useTabs.setState({ tabs, active: tabs.find((path) => path === stored?.active) ?? tabs[0], reveal: undefined });
}

let latestOpening = 0;

/** Discards nothing: the edits of the project that was open go on being saved. */
export async function openProject(id: string): Promise<void> {
  const opening = ++latestOpening;
  const previous = useOpenProject.getState().session;
  if (previous?.id === id) return;
  const session = ProjectSession.of(id);
  const listing = await list(session);
  if (opening !== latestOpening) return;
  if (listing.problem && !session.documents.some(({ isDirty }) => isDirty)) throw new Error(listing.problem);

  previous?.saveAll().catch(() => {});
  for (const other of sessions) if (!other.documents.some(({ isDirty }) => isDirty)) sessions.delete(other);
  sessions.add(session);
  publish(session, listing);
  restoreTabs(session, useOpenProject.getState().paths);
  for (const document of session.documents) void document.refresh();
  await watchOpenProject();
}

export function closeProject(): void {
  useOpenProject.setState({ ...NO_FILES, project: undefined, session: undefined });
  useTabs.setState({ tabs: [], active: undefined });
}

/** Follows a rename made in any page. An empty `path` is the project itself. */
export function followMove({ project, path, to }: { project: string; path: string; to: string }): void {
  const affected = [...sessions].filter(({ id }) => id === project);
  if (path === "") {
    for (const session of affected) session.renamed(to);
    if (affected.length === 0) projectMoved.call(project, to);
    return;
  }
  for (const session of affected) session.fileMoved(path, to);
  if (useOpenProject.getState().project?.id !== project) return;
  useTabs.setState(({ tabs, active }) => ({
    tabs: [...new Set(tabs.map((tab) => movedPath(tab, path, to)))],
    active: active && movedPath(active, path, to),
  }));
}

useTabs.subscribe(rememberTabs);
projectMoved.add((_, to) => {
  const { session, entries, truncated } = useOpenProject.getState();
  if (session?.id !== to) return;
  publish(session, { entries, truncated, problem: undefined });
  rememberTabs();
  watchOpenProject().catch(() => {});
});
