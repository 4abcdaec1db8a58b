export type { Artefact, ArtefactOf, Language } from "./languages/index.ts";

/** Where an engine writes an output until it is whole. The agent removes what a dead engine has left. */
export const draftOf = (path: string, enginePid: number): string => `${path}.${enginePid}.part`;
