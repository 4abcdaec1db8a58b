import { LANGUAGE_FACTS, LANGUAGES } from "@luthier/protocol/languages/index";
import type { ExampleInfo, ProjectInfo } from "@luthier/protocol/messages/projects";
import { create } from "zustand";
import { request } from "../../../agent/connection.ts";

export const LANGUAGE_OPTIONS = LANGUAGES.map((value) => ({ value, label: LANGUAGE_FACTS[value].name }));

export const useCatalog = create<{ projects: ProjectInfo[]; examples: ExampleInfo[]; isLoaded: boolean }>(() => ({
  projects: [],
  examples: [],
  isLoaded: false,
}));

export async function refreshCatalog(): Promise<void> {
  useCatalog.setState({ ...(await request("projects.list", {})), isLoaded: true });
}
