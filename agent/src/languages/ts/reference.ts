import { posix } from "node:path";
import { type ApiEntry, TYPES_ENTRY, TYPES_ROOT } from "@luthier/protocol/messages/editor";
import type { Grammar } from "../../editor/declarations.ts";
import { entriesOf, firstParagraph, type Library, namesakeOf } from "../../editor/entries.ts";
import { readLibrary } from "../../editor/library-files.ts";

export const GRAMMAR: Grammar = {
  findName: (signature) =>
    /^(?:(?:function|const|let|static|readonly|get|abstract) )*(\w+)\??([(<:]| =|$)/.exec(signature),
  declares: () => true,
  hasAccessLabels: false,
  opensFunction: () => false,
  endsWithBlock: (head) => /^(const )?enum /.test(head),
};

export function readTypes(): Promise<Record<string, string>> {
  return readLibrary(TYPES_ROOT, /\.d\.ts$/);
}

/** What the module at `path` exports, with the members of its classes. */
function exportsOf(files: Record<string, string>, path: string): ApiEntry[] {
  const source = files[path] ?? "";
  const own = entriesOf(path, source, GRAMMAR);
  const isExported = (name: string): boolean => new RegExp(`^export (\\w+ )+${name}\\b`, "m").test(source);
  const passedOn = [...source.matchAll(/^export (?:type )?(?:\*|\{([^}]*)\}) from "(.*)\.js"/gm)].flatMap(
    ([, list, from]) => {
      const entries = exportsOf(files, `${posix.join(posix.dirname(path), from!)}.d.ts`);
      const names = list?.match(/\w+/g);
      return entries.filter(({ name, owner }) => !names || names.includes(owner ?? name));
    },
  );
  return [...own.filter(({ name, owner }) => isExported(owner ?? name)), ...passedOn];
}

export async function readReference(): Promise<Library[]> {
  const files = await readTypes();
  const byLibrary = new Map<string, ApiEntry[]>();
  for (const entry of exportsOf(files, TYPES_ENTRY)) {
    const key = entry.path.includes("/core/") ? "" : entry.path;
    byLibrary.set(key, [...(byLibrary.get(key) ?? []), entry]);
  }
  return [...byLibrary].flatMap(([path, entries]): Library | [] => {
    const values = entries.filter(({ owner, signature }) => !owner && !/^(type|interface) /.test(signature));
    const main =
      namesakeOf(posix.basename(path, ".d.ts"), values) ?? values.find(({ kind }) => kind === "class") ?? values[0];
    if (path === "") {
      const summary = "The context, inputs and outputs, printing, tasks and the scope.";
      return { name: "Bela", summary, usage: 'import { type BelaContext } from "luthier";', entries };
    }
    if (!main) return [];
    const usage = `import { ${main.name} } from "luthier";`;
    return { name: main.name, summary: firstParagraph(main.doc), usage, entries };
  });
}
