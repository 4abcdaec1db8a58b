import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Language } from "@luthier/protocol";
import { LANGUAGES } from "@luthier/protocol/languages/index";
import { examplesDir } from "./paths.ts";

/** A folder `<language>/<topic>/<name>` under packages/examples. Names are unique within a language. */
export interface Example {
  name: string;
  language: Language;
  topic: string;
  /** The heading of its README, and the paragraph that follows. */
  title: string;
  summary: string;
  path: string;
}

function foldersIn(path: string): string[] {
  if (!existsSync(path)) return [];
  const entries = readdirSync(path, { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

export function listExamples(): Example[] {
  return LANGUAGES.flatMap((language) =>
    foldersIn(join(examplesDir, language)).flatMap((topic) =>
      foldersIn(join(examplesDir, language, topic)).flatMap((name) => {
        const path = join(examplesDir, language, topic, name);
        if (!existsSync(join(path, "README.md"))) return [];
        const [heading = name, summary = ""] = readFileSync(join(path, "README.md"), "utf8").split(/\n{2,}/);
        return {
          name,
          language,
          topic,
          title: heading.replace(/^# /, ""),
          summary: summary.replace(/\n/g, " ").trim(),
          path,
        };
      }),
    ),
  );
}
