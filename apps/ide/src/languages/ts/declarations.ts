/** The read-only declarations that TypeScript is given, from several sources that each change in their own time. */
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";

type Source = "luthier" | "node" | "packages" | "unread";

const declared = new Map<Source, Map<string, { text: string; dispose(): void }>>();

/** Replaces all that `source` has given, by path. Files that stay the same are not parsed again. */
export function declareTypes(source: Source, texts: Record<string, string>): void {
  const files = declared.get(source) ?? new Map();
  declared.set(source, files);
  for (const [path, { text, dispose }] of files) {
    if (texts[path] === text) continue;
    dispose();
    files.delete(path);
  }
  for (const [path, text] of Object.entries(texts)) {
    if (!files.has(path)) files.set(path, { text, ...typescriptDefaults.addExtraLib(text, `file://${path}`) });
  }
}
