/** All that needs Monaco, as one download: once the editor shows, a diff needs nothing more from the agent. */
import { monaco } from "./monaco.ts";

export { CodeEditor } from "../CodeEditor.tsx";
export { DiffView } from "../DiffView.tsx";

// Monaco fetches a language's support with its first model, and never again if the agent is away just then.
monaco.editor.createModel("", "json").dispose();
