import { IDE_LANGUAGES } from "../../../languages/index.ts";
import { AUDIO_FILE, IMAGE_FILE } from "../../projects/FileIcon.tsx";
import { SettingsForm } from "../settings/SettingsForm.tsx";
import { AudioViewer } from "./AudioViewer.tsx";
import { ImageViewer } from "./ImageViewer.tsx";
import { MarkdownViewer } from "./MarkdownViewer.tsx";
import type { Viewer } from "./viewer.ts";

// Part of the page, not loaded on demand, so that they open while the agent is away.
const VIEWERS: Viewer[] = [
  { matches: /^settings\.json$/, label: "Form", isText: true, component: SettingsForm },
  { matches: /\.(md|markdown)$/i, label: "Preview", isText: true, component: MarkdownViewer },
  ...Object.values(IDE_LANGUAGES).flatMap(({ viewers = [] }) => viewers),
  { matches: /\.svg$/i, label: "Image", isText: true, component: ImageViewer },
  { matches: IMAGE_FILE, label: "Image", isText: false, component: ImageViewer },
  { matches: AUDIO_FILE, label: "Audio", isText: false, component: AudioViewer },
];

export function viewerFor(path: string): Viewer | undefined {
  return VIEWERS.find(({ matches }) => matches.test(path));
}
