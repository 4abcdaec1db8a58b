import { posix } from "node:path";
import { SDK_ROOT } from "@luthier/protocol/messages/editor";
import { commentText, type Grammar } from "../../editor/declarations.ts";
import { entriesOf, firstParagraph, type Library, namesakeOf } from "../../editor/entries.ts";
import { readLibrary } from "../../editor/library-files.ts";

const PUBLIC_HEADERS = /^(include\/(luthier\/(context|settings)|[^/]+)|libraries\/[^/]+\/[^/]+)\.h(pp)?$/;
const CORE_HEADERS = /include\/(Bela|Utilities|stdio|luthier\/\w+)\.h$/;

function withoutTemplateArguments(text: string): string {
  const simpler = text.replace(/<[^<>]*>/g, " ");
  return simpler === text ? text : withoutTemplateArguments(simpler);
}

export const GRAMMAR: Grammar = {
  findName: (signature) =>
    /^[^(]*\(\*(\w+)\)/.exec(signature) ?? /(\w+) ?([(=[{]|$)/.exec(withoutTemplateArguments(signature)),
  // A lone name is what follows the body in `typedef struct X { } X`.
  declares: (signature) => /\W/.test(signature),
  hasAccessLabels: true,
  opensFunction: (head) => head.includes(")") && !head.endsWith("="),
  endsWithBlock: () => false,
};

export async function readReference(): Promise<Library[]> {
  const headers = await readLibrary(SDK_ROOT, PUBLIC_HEADERS);
  const libraries = new Map<string, Library>();
  for (const [path, source] of Object.entries(headers)) {
    const include = CORE_HEADERS.test(path) ? "Bela.h" : path.slice(SDK_ROOT.length).replace(/^include\//, "");
    const entries = entriesOf(path, source, GRAMMAR);
    const name = posix.parse(include).name;
    const opening = /^(?:#pragma once\s*)?(\/\*[\s\S]*?\*\/|(\/\/.*\n)+)/.exec(source)?.[1];
    const summary = firstParagraph(namesakeOf(name, entries)?.doc || commentText(opening ?? ""));
    if (libraries.has(include)) libraries.get(include)!.entries.push(...entries);
    else libraries.set(include, { name, summary, usage: `#include <${include}>`, entries });
  }
  return [...libraries.values()];
}
