import type { ComponentType } from "react";
import type { monaco } from "./monaco.ts";

/** What a language adds to the editor: the `support` that the `editor.tsx` in its folder exports. */
export interface EditorSupport {
  /** The editor shows once this has resolved. */
  readonly ready: Promise<unknown>;
  /** Shown in the editor's status bar, whatever the file. */
  readonly Status?: ComponentType<{ model: monaco.editor.ITextModel }>;
}
