import "./monaco/build-markers.ts";
import "./monaco/json.ts";
import { CircleAlert } from "lucide-react";
import { Fragment, type ReactNode, use, useEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { z } from "zod";
import { registerCommands } from "../../state/commands.ts";
import { readStored, writeStored } from "../../state/stored.ts";
import { Button, toastError } from "../../ui/index.ts";
import { openFile, useProject } from "../projects/api.ts";
import { counted } from "../projects/format.ts";
import { isLibraryPath, useTabs } from "../projects/model/tabs.ts";
import { loadModel, pathOf, uriOf } from "./monaco/models.ts";
import { EDITOR_OPTIONS, monaco } from "./monaco/monaco.ts";
import { SUPPORTS, supportsReady } from "./monaco/supports.ts";

type Editor = monaco.editor.IStandaloneCodeEditor;
type Model = monaco.editor.ITextModel;

const viewStates = new WeakMap<Model, monaco.editor.ICodeEditorViewState | null>();

/** Monaco's actions that are also offered in the palette. Their own shortcuts work inside the editor. */
const ACTIONS: [action: string, title: string, shortcut?: string][] = [
  ["editor.action.formatDocument", "Format the file", "Alt+Shift+F"],
  ["actions.find", "Find in this file"],
  ["editor.action.startFindReplaceAction", "Replace in this file"],
  ["editor.action.gotoLine", "Go to a line"],
  ["editor.action.quickOutline", "Go to a symbol"],
  ["editor.action.revealDefinition", "Go to the definition"],
  ["editor.action.marker.next", "Go to the next problem"],
  ["editor.action.quickFix", "Show the fixes for a problem"],
  ["editor.action.commentLine", "Comment or uncomment the line"],
  ["editor.action.fontZoomIn", "Make the code larger"],
  ["editor.action.fontZoomOut", "Make the code smaller"],
  ["editor.action.toggleTabFocusMode", "Switch whether Tab leaves the editor"],
  ["editor.action.quickCommand", "Show all of the editor's own commands"],
];

monaco.editor.registerEditorOpener({
  openCodeEditor(_, resource, place) {
    const start = monaco.Range.isIRange(place) ? monaco.Range.getStartPosition(place) : place;
    openFile(pathOf(resource), start?.lineNumber, start?.column);
    return true;
  },
});

// Monaco's own key for this stops the sketch.
monaco.editor.addKeybindingRules([
  { keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.Period, command: "-editor.action.quickFix" },
  { keybinding: monaco.KeyMod.Alt | monaco.KeyCode.Enter, command: "editor.action.quickFix", when: "editorTextFocus" },
]);

const storedWrap = (): "on" | "off" => readStored("wordWrap", z.enum(["on", "off"])) ?? "on";

function toggleWrap(editor: Editor): void {
  writeStored("wordWrap", storedWrap() === "on" ? "off" : "on");
  editor.updateOptions({ wordWrap: storedWrap() });
}

function runAction(editor: Editor, action: string): void {
  editor.focus();
  editor.trigger("luthier", action, null);
}

function createEditor(element: HTMLElement): Editor {
  const editor = monaco.editor.create(element, { ...EDITOR_OPTIONS, model: null, wordWrap: storedWrap() });
  // Tab indents, so Escape followed by Tab is the way out by keyboard.
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Escape) editor.updateOptions({ tabFocusMode: true });
    else if (keyCode !== monaco.KeyCode.Tab && keyCode !== monaco.KeyCode.Shift)
      editor.updateOptions({ tabFocusMode: false });
  });
  editor.onDidBlurEditorText(() => editor.updateOptions({ tabFocusMode: false }));
  return editor;
}

function useModel(path: string): Model | null {
  const session = useProject()?.session;
  const [, setChanges] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each session has its own models
  useEffect(() => {
    const redraw = (): void => setChanges((count) => count + 1);
    const listener = monaco.editor.onDidCreateModel(() => queueMicrotask(redraw));
    loadModel(path).then(redraw, toastError);
    return () => listener.dispose();
  }, [path, session]);
  return monaco.editor.getModel(uriOf(path));
}

function reveal(editor: Editor, wish: NonNullable<ReturnType<typeof useTabs.getState>["reveal"]>): void {
  if (wish.position) {
    const { line, column } = wish.position;
    const range = new monaco.Range(line, column, line, column + (wish.length ?? 0));
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
  }
  editor.focus();
}

function EditorStatus({ editor, model }: { editor: Editor; model: Model }): ReactNode {
  const [position, setPosition] = useState(editor.getPosition());
  const [errors, setErrors] = useState(0);
  useEffect(() => {
    const update = (): void => {
      const markers = monaco.editor.getModelMarkers({ resource: model.uri });
      // The build and the language service often report the same mistake.
      const lines = markers
        .filter(({ severity }) => severity >= monaco.MarkerSeverity.Warning)
        .map((each) => each.startLineNumber);
      setErrors(new Set(lines).size);
      setPosition(editor.getPosition());
    };
    const listeners = [
      editor.onDidChangeCursorPosition(update),
      editor.onDidChangeModel(update),
      monaco.editor.onDidChangeMarkers(update),
    ];
    update();
    return () => {
      for (const listener of listeners) listener.dispose();
    };
  }, [editor, model]);
  return (
    <>
      {errors > 0 && (
        <Button
          variant="ghost"
          className="editor-problems"
          icon={CircleAlert}
          onClick={() => runAction(editor, "editor.action.marker.next")}
        >
          {counted(errors, "problem")}
        </Button>
      )}
      {SUPPORTS.map(({ Status }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
        <Fragment key={index}>{Status && <Status model={model} />}</Fragment>
      ))}
      <span className="readout">
        {position?.lineNumber}:{position?.column}
      </span>
    </>
  );
}

export function CodeEditor({ path, statusSlot }: { path: string; statusSlot: HTMLElement | null }): ReactNode {
  use(supportsReady);
  const element = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const model = useModel(path);
  const wish = useTabs((tabs) => tabs.reveal);

  useEffect(() => {
    const created = createEditor(element.current!);
    setEditor(created);
    const unregister = registerCommands([
      ...ACTIONS.map(([id, title, shortcut]) => ({
        id,
        title,
        shortcut,
        group: "Editor",
        run: () => runAction(created, id),
      })),
      {
        id: "editor.wrap",
        title: "Wrap or unwrap long lines",
        shortcut: "Alt+Z",
        group: "Editor",
        run: () => toggleWrap(created),
      },
    ]);
    const remember = (): void => {
      const shown = created.getModel();
      if (shown) viewStates.set(shown, created.saveViewState());
    };
    created.onWillChangeModel(remember);
    return () => {
      remember();
      unregister();
      created.dispose();
    };
  }, []);

  useEffect(() => {
    if (!editor) return;
    editor.setModel(model?.isDisposed() ? null : model);
    editor.updateOptions({
      readOnly: isLibraryPath(path),
      ariaLabel: `${path}. Press Escape, then Tab, to leave the editor.`,
    });
    editor.restoreViewState((model && viewStates.get(model)) ?? null);
  }, [editor, model, path]);

  useEffect(() => {
    if (!editor || !model || !wish) return;
    useTabs.setState({ reveal: undefined });
    reveal(editor, wish);
  }, [editor, model, wish]);

  return (
    <>
      <div className="editor-code" ref={element} />
      {editor && model && statusSlot && createPortal(<EditorStatus editor={editor} model={model} />, statusSlot)}
    </>
  );
}
