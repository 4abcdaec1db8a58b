import type { LucideIcon } from "lucide-react";
import type { Viewer } from "../panels/editor/viewers/viewer.ts";

/** What the page knows of a language. What needs Monaco is in the `editor.tsx` beside it, and loads with the editor. */
export interface IdeLanguage {
  /** Of its sources. */
  readonly icon: LucideIcon;
  /** Its id in Monaco, and the extensions that Monaco does not know it by. */
  readonly colouring?: { id: string; extensions: readonly string[] };
  readonly viewers?: readonly Viewer[];
}
