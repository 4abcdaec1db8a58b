import type { ComponentType } from "react";

export interface ViewerProps {
  path: string;
}

/** A way to show a kind of file, other than as code. */
export interface Viewer {
  matches: RegExp;
  /** The name of its view, beside "Text". */
  label: string;
  /** The file can also be edited as text. */
  isText: boolean;
  component: ComponentType<ViewerProps>;
}
