import { LANGUAGE_FACTS, LANGUAGES } from "@luthier/protocol/languages/index";
import { AudioLines, BookOpen, Braces, File, FileCode, Image, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { IDE_LANGUAGES } from "../../languages/index.ts";

export const AUDIO_FILE = /\.(wav|wave|flac|mp3|ogg|oga|opus|m4a|aif|aiff|aifc)$/i;
export const IMAGE_FILE = /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i;

type Rule = [files: RegExp, icon: LucideIcon, colour: string];

const ICONS: Rule[] = [
  ...LANGUAGES.map((each): Rule => [LANGUAGE_FACTS[each].sources, IDE_LANGUAGES[each].icon, "--accent-text"]),
  [/\.js$/, FileCode, "--accent-text"],
  [/\.json$/, Braces, "--signal-digital"],
  [/\.md$/i, BookOpen, "--info"],
  [AUDIO_FILE, AudioLines, "--signal-analog"],
  [IMAGE_FILE, Image, "--signal-bus"],
];

export function FileIcon({ path }: { path: string }): ReactNode {
  const [, Icon = File, colour = "--text-muted"] = ICONS.find(([pattern]) => pattern.test(path)) ?? [];
  return <Icon aria-hidden style={{ color: `var(${colour})` }} />;
}
