/** Keeps one Monaco model in step with each document that the editor knows. */

import { request } from "../../../agent/connection.ts";
import { IDE_LANGUAGES } from "../../../languages/index.ts";
import type { Unsubscribe } from "../../../state/listeners.ts";
import { watchDocument } from "../../projects/api.ts";
import { useOpenProject } from "../../projects/model/open-project.ts";
import { isLibraryPath } from "../../projects/model/tabs.ts";
import type { TextDocument } from "../../projects/model/text-document.ts";
import { monaco } from "./monaco.ts";

type Model = monaco.editor.ITextModel;

const following = new Map<string, Unsubscribe>();

/**
 * Named by session, not by project, so that the undo stack outlives a rename or the copying of an example,
 * and the language workers never take one project's file for another's.
 */
function projectRoot(): string {
  return `/project/${useOpenProject.getState().project?.session}/`;
}

export function uriOf(path: string): monaco.Uri {
  return monaco.Uri.from({ scheme: "file", path: isLibraryPath(path) ? path : projectRoot() + path });
}

export function pathOf({ path }: monaco.Uri): string {
  return path.startsWith(projectRoot()) ? path.slice(projectRoot().length) : path;
}

export function languageIdOf(path: string): string {
  const extension = /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
  const own = Object.values(IDE_LANGUAGES).flatMap(({ colouring }) => colouring ?? []);
  const known = [...own, ...monaco.languages.getLanguages()];
  return known.find(({ extensions }) => extensions?.includes(extension))?.id ?? "plaintext";
}

/** Changes only the part that differs, so that the cursor stays and the change can be undone. */
function replaceText(model: Model, text: string): void {
  const isCrLf = text.split("\r\n").length - 1 > (text.split("\n").length - 1) / 2;
  model.pushStackElement();
  model.pushEOL(isCrLf ? monaco.editor.EndOfLineSequence.CRLF : monaco.editor.EndOfLineSequence.LF);
  const old = model.getLinesContent();
  const lines = text.split(/\r\n|\r|\n/);
  const most = Math.min(old.length, lines.length) - 1;
  let [head, tail] = [0, 0];
  while (head < most && old[head] === lines[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;
  const last = old.length - tail;
  const range = new monaco.Range(head + 1, 1, last, model.getLineMaxColumn(last));
  model.pushEditOperations(null, [{ range, text: lines.slice(head, lines.length - tail).join("\n") }], () => null);
  model.pushStackElement();
}

function follow(path: string): Unsubscribe {
  const uri = uriOf(path);
  let model: Model | undefined;
  let current: TextDocument | undefined;
  /** The document's text that the model shows. The two differ if the file mixes its line ends. */
  let shown: string | undefined;
  let isUpdating = false;

  const create = (text: string): Model => {
    const created = monaco.editor.createModel(text, languageIdOf(path), uri);
    created.onDidChangeContent(() => {
      if (isUpdating) return;
      shown = created.getValue();
      current?.edit(shown);
    });
    return created;
  };
  const stop = watchDocument(path, (document) => {
    // Another project is being opened, and this model is about to go.
    if (uriOf(path).path !== uri.path) return;
    current = document;
    const text = document?.text ?? undefined;
    if (text === shown) return;
    shown = text;
    if (text === undefined) {
      model?.dispose();
      model = undefined;
    } else if (model) {
      isUpdating = true;
      replaceText(model, text);
      isUpdating = false;
    } else model = create(text);
  });
  return () => {
    stop();
    model?.dispose();
  };
}

/** From now on the file has a model, whenever it exists and is text. */
export function keepModel(path: string): void {
  if (following.has(path)) return;
  // Creating the model calls listeners, which may ask for it again.
  following.set(path, () => {});
  following.set(path, follow(path));
}

/** Undefined if the file is missing or is not text. */
export async function loadModel(path: string): Promise<Model | undefined> {
  const uri = uriOf(path);
  if (!isLibraryPath(path)) {
    keepModel(path);
    await useOpenProject.getState().session?.document(path).load();
  } else if (!monaco.editor.getModel(uri)) {
    const { text } = await request("editor.libraryFile", { path });
    if (!monaco.editor.getModel(uri)) monaco.editor.createModel(text, languageIdOf(path), uri);
  }
  return monaco.editor.getModel(uri) ?? undefined;
}

useOpenProject.subscribe(({ session }, before) => {
  if (session === before.session) return;
  for (const stop of following.values()) stop();
  following.clear();
});
