/** The open project's packages, and what the user can do to them. */

import { messageOf } from "@luthier/protocol";
import { nameInSpec, packageSpecProblem } from "@luthier/protocol/files/package-names";
import { usesNpm } from "@luthier/protocol/languages/index";
import type { RequestResult } from "@luthier/protocol/messages/index";
import type { PackageList, PackageWork } from "@luthier/protocol/messages/packages";
import { create } from "zustand";
import { onEvent, request, useConnection } from "../../agent/connection.ts";
import { showPanel } from "../../layout/panel.tsx";
import { openSession, refreshFiles, useOpenProject } from "../projects/model/open-project.ts";

export interface Outcome {
  kind: "done" | "error";
  text: string;
  warnings: string[];
}

interface PackagesState {
  /** Undefined until the agent has answered for this project. */
  list?: PackageList | undefined;
  /** By project, whichever page asked for it. */
  work: Record<string, PackageWork | undefined>;
  outcome?: Outcome | undefined;
  /** What is typed in the field. */
  typed: string;
  /** A wish that the panel has yet to fulfil. */
  wantsFocus: boolean;
}

export const usePackages = create<PackagesState>(() => ({ work: {}, typed: "", wantsFocus: false }));

let listsAsked = 0;

async function refreshList(): Promise<void> {
  const { project } = useOpenProject.getState();
  const asked = ++listsAsked;
  if (!project || !usesNpm(project.language)) return;
  // The files are listed again after a lost connection, and their panel tells of a project that cannot be read.
  const list = await request("packages.list", { project: project.id }).catch(() => undefined);
  if (list && asked === listsAsked && list.stamp !== usePackages.getState().list?.stamp) usePackages.setState({ list });
}

/** Resolves with whether it was done. */
async function change(
  done: string,
  act: (project: string) => Promise<RequestResult<"packages.add">>,
): Promise<boolean> {
  const session = openSession();
  const show = (outcome?: Outcome): void => {
    if (useOpenProject.getState().session === session) usePackages.setState({ outcome });
  };
  show();
  try {
    await session.saveAll("package.json");
    const { cancelled, warnings } = await act(await session.own());
    await refreshFiles();
    show({ kind: "done", text: cancelled ? "Cancelled." : done, warnings });
    return !cancelled;
  } catch (error) {
    show({ kind: "error", text: messageOf(error), warnings: [] });
    return false;
  }
}

export async function addTypedPackage(): Promise<void> {
  const { typed } = usePackages.getState();
  // A package's page offers the whole command to copy.
  const spec = typed.trim().replace(/^(?:npm|pnpm|yarn) +(?:i|install|add) +(?:(?:--save|-S) +)?/, "");
  const problem = packageSpecProblem(spec);
  if (problem) return usePackages.setState({ outcome: { kind: "error", text: problem, warnings: [] } });
  const isAdded = await change(`Added ${nameInSpec(spec)}.`, (project) => request("packages.add", { project, spec }));
  if (isAdded && usePackages.getState().typed === typed) usePackages.setState({ typed: "" });
}

export function removePackage(name: string): Promise<boolean> {
  return change(`Removed ${name}.`, (project) => request("packages.remove", { project, name }));
}

export function installPackages(): Promise<boolean> {
  return change("Installed.", (project) => request("packages.install", { project }));
}

/** Shows the panel with a name filled in. The user confirms it, since a misspelt name may be somebody's package. */
export function offerPackage(name = ""): void {
  showPanel("packages");
  usePackages.setState({ typed: name, outcome: undefined, wantsFocus: true });
}

// The files are listed again after every change in the project's folders, and those of its packages are among them.
useOpenProject.subscribe(({ session, entries }, before) => {
  if (session !== before.session) usePackages.setState({ list: undefined, outcome: undefined, typed: "" });
  if (entries !== before.entries) void refreshList();
});
onEvent("packages.progress", ({ project, work }) => {
  usePackages.setState((state) => ({ work: { ...state.work, [project]: work } }));
});
// The agent tells a page that joins of the work that is still going on.
useConnection.subscribe(({ status }, before) => {
  if (before.status === "connected" && status !== "connected") usePackages.setState({ work: {} });
});
