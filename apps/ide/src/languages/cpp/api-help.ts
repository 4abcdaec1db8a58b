/** Completion, hover and signatures for Bela's C++ API where there is no clangd, from the SDK's headers. */
import type { ApiEntry } from "@luthier/protocol/messages/editor";
import { monaco } from "../../panels/editor/monaco/monaco.ts";
import { loadReference } from "../../panels/reference/reference.ts";

type Model = monaco.editor.ITextModel;

const { CompletionItemKind: Kind } = monaco.languages;
const KINDS = { function: Kind.Function, class: Kind.Class, value: Kind.Field, type: Kind.TypeParameter };

/** The class of `name`, going by its declaration in the file. */
function classOf(name: string, source: string, entries: ApiEntry[]): string | undefined {
  const declarations = source.matchAll(new RegExp(`(\\w+)(?:[\\s*&>]|\\bconst\\b)+${name}\\b`, "g"));
  const types = [name, ...Array.from(declarations, (match) => match[1]), name === "context" && "BelaContext"];
  return types.find((type): type is string => !!type && entries.some(({ owner }) => owner === type));
}

function membersOf(type: string, entries: ApiEntry[]): ApiEntry[] {
  const signature = entries.find(({ kind, name }) => kind === "class" && name === type)?.signature ?? "";
  const base = /: public (\w+)/.exec(signature)?.[1];
  const own = entries.filter(({ owner, name }) => owner === type && name !== type);
  return base && base !== type ? [...own, ...membersOf(base, entries)] : own;
}

/** What can be named at the word that starts at `position`: members after `.`, `->` or `::`, and otherwise globals. */
async function visibleAt(model: Model, position: monaco.IPosition): Promise<ApiEntry[]> {
  const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
  const source = model.getValue();
  const entries = (await loadReference()).flatMap((library) => (library.language === "cpp" ? library.entries : []));
  if (!/(\.|->|::)\s*$/.test(before)) return entries.filter(({ owner }) => !owner);
  const object = /(\w+)(?:\[[^\]]*\])*\s*(?:\.|->|::)\s*$/.exec(before)?.[1];
  const type = object && classOf(object, source, entries);
  return type ? membersOf(type, entries) : [];
}

export async function entriesAt(model: Model, position: monaco.IPosition): Promise<ApiEntry[]> {
  const word = model.getWordAtPosition(position);
  if (!word) return [];
  const entries = await visibleAt(model, { ...position, column: word.startColumn });
  return entries.filter(({ name }) => name === word.word);
}

export async function completeFromApi(
  model: Model,
  position: monaco.Position,
): Promise<monaco.languages.CompletionList> {
  const { startColumn } = model.getWordUntilPosition(position);
  const start = position.with(undefined, startColumn);
  const range = monaco.Range.fromPositions(start, position);
  // The file's own names, which Monaco offers only where no provider has anything.
  const isMember = /(\.|->|::)\s*$/.test(model.getLineContent(start.lineNumber).slice(0, startColumn - 1));
  const words = new Set(isMember ? [] : model.getValue().match(/\b[a-z_]\w{2,}/gi));
  words.delete(model.getValueInRange(range));
  const entries = new Map((await visibleAt(model, start)).reverse().map((entry) => [entry.name, entry]));
  return {
    suggestions: [
      ...[...entries.values()].map(({ name, kind, signature, doc }) => ({
        label: name,
        insertText: name,
        kind: KINDS[kind],
        detail: signature,
        documentation: { value: doc },
        range,
      })),
      ...[...words]
        .filter((word) => !entries.has(word))
        .map((word) => ({ label: word, insertText: word, kind: Kind.Text, range })),
    ],
  };
}

export async function hoverFromApi(model: Model, position: monaco.Position): Promise<monaco.languages.Hover> {
  const entries = await entriesAt(model, position);
  return {
    contents: entries.flatMap(({ signature, doc }) => [{ value: `\`\`\`cpp\n${signature}\n\`\`\`` }, { value: doc }]),
  };
}

export async function signaturesFromApi(
  model: Model,
  position: monaco.Position,
): Promise<monaco.languages.SignatureHelp> {
  const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
  let activeParameter = 0;
  let column = before.length;
  for (let depth = 0; column > 0 && depth >= 0; column--) {
    const character = before[column - 1];
    depth += character === ")" ? 1 : character === "(" ? -1 : 0;
    if (character === "," && depth === 0) activeParameter++;
  }
  const entries = column > 0 ? await entriesAt(model, position.with(undefined, column)) : [];
  const signatures = entries.map(({ signature, doc }) => ({
    label: signature,
    documentation: { value: doc },
    parameters: (/\((.+)\)/.exec(signature)?.[1]?.split(", ") ?? []).map((label) => ({ label })),
  }));
  return { signatures, activeSignature: 0, activeParameter };
}
