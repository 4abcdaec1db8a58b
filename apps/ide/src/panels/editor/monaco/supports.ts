import type { EditorSupport } from "./support.ts";

// They are found by name, since the list of languages is part of the page, and must not bring Monaco with it.
export const SUPPORTS = Object.values(
  import.meta.glob<EditorSupport>("../../../languages/*/editor.tsx", { eager: true, import: "support" }),
);

export const supportsReady = Promise.all(SUPPORTS.map(({ ready }) => ready));
