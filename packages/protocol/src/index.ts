// The small, schema-free core. Import anything else by its path, such as "@luthier/protocol/files/wiring",
// so that the audio thread and the sketch runtime never load zod.
export * from "./artefact.ts";
export * from "./diagnostic.ts";
export * from "./engine-link.ts";
export * from "./errors.ts";
export * from "./frames.ts";
export type * from "./hardware/board-choice.ts";
export * from "./settings/bela-options.ts";
export * from "./settings/board-settings.ts";
export * from "./shared/regions.ts";
export * from "./shared/ring.ts";
