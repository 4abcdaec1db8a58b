import { type ReactNode, useEffect, useRef } from "react";
import { languageIdOf } from "./monaco/models.ts";
import { EDITOR_OPTIONS, monaco } from "./monaco/monaco.ts";
import { hasWorker } from "./monaco/workers.ts";

export interface Side {
  label: string;
  text: string;
}

export interface DiffProps {
  path: string;
  before: Side;
  after: Side;
}

/** Colouring that no language service listens to, so that old texts are neither checked nor mixed into the project. */
function colouringOf(path: string): string {
  const language = languageIdOf(path);
  return hasWorker(language) ? languageIdOf("plain.c") : language;
}

export function DiffView({ path, before, after }: DiffProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const editor = monaco.editor.createDiffEditor(element.current!, {
      ...EDITOR_OPTIONS,
      readOnly: true,
      lineDecorationsWidth: 18,
      tabFocusMode: true,
      fixedOverflowWidgets: false,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      ignoreTrimWhitespace: false,
      useInlineViewWhenSpaceIsLimited: false,
      enableSplitViewResizing: false,
      occurrencesHighlight: "off",
    });
    const original = monaco.editor.createModel(before.text, colouringOf(path));
    const modified = monaco.editor.createModel(after.text, colouringOf(path));
    const viewModel = editor.createViewModel({ original, modified });
    editor.setModel(viewModel);
    editor.getOriginalEditor().updateOptions({ ariaLabel: before.label });
    editor.getModifiedEditor().updateOptions({ ariaLabel: after.label });
    editor.revealFirstDiff();
    return () => {
      editor.setModel(null);
      for (const part of [viewModel, editor, original, modified]) part.dispose();
    };
  }, [path, before.text, before.label, after.text, after.label]);
  return (
    <div className="editor-diff">
      <span className="legend">{before.label}</span>
      <span className="legend">{after.label}</span>
      <div ref={element} />
    </div>
  );
}
