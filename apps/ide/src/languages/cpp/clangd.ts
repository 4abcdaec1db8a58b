/** C++ through the agent's clangd, and through the API reference where that is not installed. */
import type { ClangdMethod } from "@luthier/protocol/messages/editor";
import type * as lsp from "vscode-languageserver-types";
import { create } from "zustand";
import { onConnect, onEvent, request } from "../../agent/connection.ts";
import { loadModel, pathOf, uriOf } from "../../panels/editor/monaco/models.ts";
import { monaco } from "../../panels/editor/monaco/monaco.ts";
import { currentProject } from "../../panels/projects/api.ts";
import { useOpenProject } from "../../panels/projects/model/open-project.ts";
import { isLibraryPath } from "../../panels/projects/model/tabs.ts";
import { completeFromApi, entriesAt, hoverFromApi, signaturesFromApi } from "./api-help.ts";

type Model = monaco.editor.ITextModel;

const CHECK_AFTER_MS = 250;
const { languages, MarkerSeverity } = monaco;
/** Both in the order of the Language Server Protocol's numbers, which start at 1. */
const SEVERITIES = [MarkerSeverity.Error, MarkerSeverity.Warning, MarkerSeverity.Info, MarkerSeverity.Hint];
const KINDS = (
  "Text Method Function Constructor Field Variable Class Interface Module Property Unit Value Enum Keyword Snippet " +
  "Color File Reference Folder EnumMember Constant Struct Event Operator TypeParameter"
).split(" ") as (keyof typeof languages.CompletionItemKind)[];

export const useClangd = create<{ available?: boolean }>(() => ({}));

function toRange({ start, end }: lsp.Range): monaco.Range {
  return new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);
}

function toMarkdown(content: string | lsp.MarkupContent | undefined): monaco.IMarkdownString {
  return { value: typeof content === "object" ? content.value : (content ?? "") };
}

function sourceOf(model: Model): { project: string; path: string; text: string } | undefined {
  const project = currentProject()?.id;
  const path = pathOf(model.uri);
  return project === undefined || isLibraryPath(path) ? undefined : { project, path, text: model.getValue() };
}

/** Undefined where clangd cannot answer; null where its answer is nothing. */
async function ask<Result>(
  method: ClangdMethod,
  model: Model,
  at?: monaco.Position,
  trigger?: string,
): Promise<Result | null | undefined> {
  const source = sourceOf(model);
  const position = at && { line: at.lineNumber - 1, character: at.column - 1 };
  const answer =
    source && (await request("clangd.ask", { ...source, method, position, trigger }).catch(() => undefined));
  return answer?.available ? ((answer.result ?? null) as Result | null) : undefined;
}

/** Monaco can show a place only in a file that has a model. The agent has put paths in place of URIs. */
async function loaded(places: { path: string; range: monaco.IRange }[]): Promise<monaco.languages.Location[]> {
  const models = await Promise.all(places.map(({ path }) => loadModel(path).catch(() => undefined)));
  return places.flatMap(({ range }, index) => (models[index] ? [{ uri: models[index].uri, range }] : []));
}

async function locate(
  method: ClangdMethod,
  model: Model,
  position: monaco.Position,
): Promise<monaco.languages.Location[]> {
  const found = await ask<lsp.Location[]>(method, model, position);
  if (found !== undefined) return loaded((found ?? []).map(({ uri, range }) => ({ path: uri, range: toRange(range) })));
  const entries = await entriesAt(model, position);
  return loaded(entries.map(({ path, line }) => ({ path, range: new monaco.Range(line, 1, line, 1) })));
}

languages.registerCompletionItemProvider("cpp", {
  triggerCharacters: [".", ">", ":", "<", '"', "/"],
  async provideCompletionItems(model, position, { triggerCharacter }) {
    const typed = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
    const list = await ask<lsp.CompletionList>("completion", model, position, triggerCharacter);
    if (list === undefined) {
      return triggerCharacter && !/(\.|->|::)$/.test(typed) ? undefined : completeFromApi(model, position);
    }
    const suggestions = (list?.items ?? []).map((item) => {
      const { range, newText } = item.textEdit as lsp.TextEdit;
      return {
        label: { label: item.label.trim(), description: item.detail },
        kind: languages.CompletionItemKind[KINDS[(item.kind ?? 1) - 1] ?? "Text"],
        documentation: toMarkdown(item.documentation),
        filterText: item.filterText,
        sortText: item.sortText,
        insertText: newText,
        range: toRange(range),
      };
    });
    return { suggestions, incomplete: list?.isIncomplete };
  },
});

languages.registerHoverProvider("cpp", {
  async provideHover(model, position) {
    const hover = await ask<lsp.Hover>("hover", model, position);
    if (hover === undefined) return hoverFromApi(model, position);
    return (
      hover && {
        contents: [toMarkdown(hover.contents as lsp.MarkupContent)],
        range: hover.range && toRange(hover.range),
      }
    );
  },
});

languages.registerSignatureHelpProvider("cpp", {
  signatureHelpTriggerCharacters: ["(", ","],
  async provideSignatureHelp(model, position) {
    const help = await ask<monaco.languages.SignatureHelp>("signatureHelp", model, position);
    const value = help === undefined ? await signaturesFromApi(model, position) : help;
    return value?.signatures.length ? { value, dispose() {} } : undefined;
  },
});

languages.registerDefinitionProvider("cpp", { provideDefinition: (model, at) => locate("definition", model, at) });
languages.registerReferenceProvider("cpp", { provideReferences: (model, at) => locate("references", model, at) });

languages.registerDocumentFormattingEditProvider("cpp", {
  async provideDocumentFormattingEdits(model) {
    const edits = await ask<lsp.TextEdit[]>("formatting", model);
    return edits === undefined
      ? indentByBraces(model)
      : edits?.map(({ range, newText }) => ({ range: toRange(range), text: newText }));
  },
});

/** Without clangd, formatting only sets the indentation of lines that start a statement. */
function indentByBraces(model: Model): monaco.languages.TextEdit[] {
  const literals =
    /\/\*[\s\S]*?\*\/|\/\/.*|^[ \t]*#(?:\\\r?\n|.)*|R"(\w*)\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.|[^'\\])'/gm;
  const code = model.getValue().replace(literals, (text) => text.replace(/[^\n]/g, " "));
  const edits: monaco.languages.TextEdit[] = [];
  let depth = 0;
  let startsStatement = true;
  code.split("\n").forEach((padded, index) => {
    const line = padded.trim();
    if (line === "") return;
    const column = model.getLineFirstNonWhitespaceColumn(index + 1);
    const isOutdented = /^(\}|(public|private|protected|default)\s*:|case\b)/.test(line);
    if ((startsStatement || /^[{}]/.test(line)) && padded.search(/\S/) === column - 1) {
      const text = model.normalizeIndentation("\t".repeat(Math.max(0, depth - Number(isOutdented))));
      edits.push({ range: new monaco.Range(index + 1, 1, index + 1, column), text });
    }
    depth += line.split("{").length - line.split("}").length;
    startsStatement = /[;{}:]$/.test(line) && line.split("(").length <= line.split(")").length;
  });
  return edits;
}

let checkTimer: ReturnType<typeof setTimeout> | undefined;

function checkShownFile(): void {
  clearTimeout(checkTimer);
  checkTimer = setTimeout(() => {
    const shown = monaco.editor
      .getModels()
      .filter((model) => model.getLanguageId() === "cpp" && model.isAttachedToEditor());
    for (const source of shown.map(sourceOf)) {
      // A lost connection shows elsewhere, and the check is repeated when it returns.
      if (source) request("clangd.check", source).then(useClangd.setState, () => {});
    }
  }, CHECK_AFTER_MS);
}

monaco.editor.onDidCreateModel((model) => {
  if (model.getLanguageId() !== "cpp") return;
  model.onDidChangeAttached(checkShownFile);
  model.onDidChangeContent(checkShownFile);
});
// A header or a flag may have changed on disk.
useOpenProject.subscribe(checkShownFile);
onConnect(checkShownFile);

onEvent("clangd.diagnostics", ({ project, path, diagnostics }) => {
  const model = project === currentProject()?.id && monaco.editor.getModel(uriOf(path));
  if (!model) return;
  const markers = diagnostics.map(({ range, severity = 1, message }) => ({
    ...toRange(range),
    severity: SEVERITIES[severity - 1] ?? MarkerSeverity.Error,
    message,
    source: "clangd",
  }));
  monaco.editor.setModelMarkers(model, "clangd", markers);
});
