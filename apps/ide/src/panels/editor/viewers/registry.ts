import type { ComponentType } from "react";
import { PatchView } from "../../patch/PatchView.tsx";
import { AUDIO_FILE, IMAGE_FILE } from "../../projects/FileIcon.tsx";
import { SettingsForm } from "../settings/SettingsForm.tsx";
import { AudioViewer } from "./AudioViewer.tsx";
import { ImageViewer } from "./ImageViewer.tsx";
import { MarkdownViewer } from "./MarkdownViewer.tsx";
import type { ViewerProps } from "./viewer-props.ts";

/** A way to show a kind of file, other than as code. */
export interface Viewer {
  matches: RegExp;
  /** The name of its view, beside "Text". */
  label: string;
  /** The file can also be edited as text. */
  isText: boolean;
  component: ComponentType<ViewerProps>;
}

// Part of the page, not loaded on demand, so that they open while the agent is away.
const VIEWERS: Viewer[] = [
  { matches: /^settings\.json$/, label: "Form", isText: true, component: SettingsForm },
  { matches: /\.(md|markdown)$/i, label: "Preview", isText: true, component: MarkdownViewer },
  { matches: /\.pd$/, label: "Patch", isText: true, component: PatchView },
  { matches: /\.svg$/i, label: "Image", isText: true, component: ImageViewer },
  { matches: IMAGE_FILE, label: "Image", isText: false, component: ImageViewer },
  { matches: AUDIO_FILE, label: "Audio", isText: false, component: AudioViewer },
];

export function viewerFor(path: string): Viewer | undefined {
  return VIEWERS.find(({ matches }) => matches.test(path));
}
