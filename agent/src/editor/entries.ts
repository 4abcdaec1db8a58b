/** What each language's part of the reference is made with. */
import type { ApiEntry, ApiLibrary } from "@luthier/protocol/messages/editor";
import { type Grammar, parseDeclarations } from "./declarations.ts";

export type Library = Omit<ApiLibrary, "language">;

/** Public only because Luthier's own parts need it. */
const PLUMBING = /^(sharedAcrossThreads|slots|LUTHIER_\w+)$/;

export function entriesOf(path: string, source: string, grammar: Grammar): ApiEntry[] {
  return parseDeclarations(source, grammar).flatMap((each) => (PLUMBING.test(each.name) ? [] : { ...each, path }));
}

export function firstParagraph(text = ""): string {
  return text.split(/\n\s*\n|@example/)[0]!.replace(/\s+/g, " ");
}

/** The class that a file is named after. */
export function namesakeOf(file: string, entries: ApiEntry[]): ApiEntry | undefined {
  const wanted = file.replaceAll("-", "").toLowerCase();
  return entries.find(({ kind, name }) => kind === "class" && name.toLowerCase() === wanted);
}
