import { loadColouring, monaco } from "../../panels/editor/monaco/monaco.ts";
import type { EditorSupport } from "../../panels/editor/monaco/support.ts";
import { addWorker } from "../../panels/editor/monaco/workers.ts";
import "monaco-editor/languages/definitions/typescript/register";
import workerUrl from "./ts.worker.ts?worker&url";
import { typesLoaded } from "./typescript.ts";

addWorker(["typescript", "javascript"], workerUrl);
// Monaco fetches a language's support with its first model, and never again if the agent is away just then.
monaco.editor.createModel("", "typescript").dispose();

export const support: EditorSupport = { ready: Promise.all([typesLoaded, loadColouring("typescript")]) };
