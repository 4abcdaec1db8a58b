/** Monaco with the features and languages that sketches need. Everything is bundled; nothing comes from the network. */
import "monaco-editor/features/register.all";
import "monaco-editor/languages/definitions/css/register";
import "monaco-editor/languages/definitions/html/register";
import "monaco-editor/languages/definitions/javascript/register";
import "monaco-editor/languages/definitions/markdown/register";
import "monaco-editor/languages/definitions/python/register";
import "monaco-editor/languages/definitions/shell/register";
import * as monaco from "monaco-editor/editor";
import { token, useTheme } from "../../../state/theme.ts";
import { startWorker } from "./workers.ts";

export { monaco };

self.MonacoEnvironment = { getWorker: (_, label) => startWorker(label) };

export const EDITOR_OPTIONS: monaco.editor.IEditorOptions = {
  automaticLayout: true,
  fontFamily: token("--font-mono"),
  fontSize: 12.5,
  lineHeight: 19,
  minimap: { enabled: false },
  padding: { top: 8, bottom: 8 },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 2,
  wrappingIndent: "indent",
  wordWrapBreakAfterCharacters: " \t,;",
  wordWrapBreakBeforeCharacters: "",
  hideCursorInOverviewRuler: true,
  // The page uploads a dropped file.
  dropIntoEditor: { enabled: false },
  scrollBeyondLastLine: false,
  stickyScroll: { enabled: false },
  // Hovers and suggestions may reach beyond a narrow panel.
  fixedOverflowWidgets: true,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  unusualLineTerminators: "off",
  unicodeHighlight: { ambiguousCharacters: false },
  renderValidationDecorations: "on",
};

const TOKEN_COLOURS = {
  "": "--text",
  comment: "--text-muted",
  keyword: "--accent-text",
  "keyword.directive": "--signal-bus",
  "keyword.json": "--accent-text",
  string: "--ok",
  "string.key.json": "--info",
  "string.value.json": "--ok",
  regexp: "--signal-bus",
  number: "--signal-analog",
  "number.hex": "--signal-analog",
  type: "--signal-digital",
  delimiter: "--text",
  annotation: "--text-muted",
};

const SURFACE_COLOURS = {
  focusBorder: "--accent",
  "editor.background": "--surface",
  "editor.foreground": "--text",
  "editor.lineHighlightBackground": "--hover",
  "editor.lineHighlightBorder": "--hover",
  "editorCursor.foreground": "--accent",
  "editorLineNumber.foreground": "--text-muted",
  "editorLineNumber.activeForeground": "--text",
  "editorLineNumber.dimmedForeground": "--text-muted",
  "editorIndentGuide.background1": "--border",
  "editorIndentGuide.activeBackground1": "--border-strong",
  "editorError.foreground": "--danger",
  "editorWarning.foreground": "--warning",
  "editorWidget.background": "--surface-raised",
  "editorWidget.border": "--border-strong",
  "editorSuggestWidget.selectedBackground": "--accent-soft",
  "editorSuggestWidget.selectedForeground": "--text",
  "editorSuggestWidget.selectedIconForeground": "--text",
  "editorSuggestWidget.highlightForeground": "--accent-text",
  "editorSuggestWidget.focusHighlightForeground": "--accent-text",
  "scrollbarSlider.background": "--border",
  "scrollbarSlider.hoverBackground": "--border-strong",
  "peekView.border": "--border-strong",
  "peekViewTitle.background": "--surface-raised",
  "peekViewEditor.background": "--surface-sunken",
  "peekViewEditor.matchHighlightBackground": "--accent-soft",
  "peekViewResult.background": "--surface",
  "peekViewResult.selectionBackground": "--accent-soft",
  "editorMarkerNavigation.background": "--surface-sunken",
  "list.activeSelectionBackground": "--accent-soft",
  "list.activeSelectionForeground": "--text",
  "input.background": "--surface-sunken",
  "menu.background": "--surface-raised",
  "editorBracketHighlight.foreground1": "--text",
  "editorBracketHighlight.foreground2": "--text",
  "editorBracketHighlight.foreground3": "--text",
};

function applyTheme(): void {
  const isDark = useTheme.getState().theme === "dark";
  monaco.editor.defineTheme("luthier", {
    base: isDark ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(TOKEN_COLOURS).map(([name, colour]) => ({
      token: name,
      foreground: token(colour),
      fontStyle: name === "comment" ? "italic" : "",
    })),
    colors: {
      ...Object.fromEntries(Object.entries(SURFACE_COLOURS).map(([name, colour]) => [name, token(colour)])),
      "editor.selectionBackground": `${token("--accent")}40`,
      "editor.inactiveSelectionBackground": `${token("--accent")}24`,
      "diffEditor.insertedLineBackground": `${token("--ok")}12`,
      "diffEditor.insertedTextBackground": `${token("--ok")}10`,
      "diffEditor.removedLineBackground": `${token("--danger")}12`,
      "diffEditor.removedTextBackground": `${token("--danger")}10`,
    },
  });
  monaco.editor.setTheme("luthier");
}

/** Colouring loads on first use, which would show the first file in plain text for a moment. Never rejects. */
export function loadColouring(language: string): Promise<unknown> {
  return monaco.editor.colorize("", language, {}).catch(() => {});
}

applyTheme();
useTheme.subscribe(applyTheme);
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts());
// Monaco rejects work that it cancels, such as a hover when the file is switched, and handles only some of it.
addEventListener("unhandledrejection", (event) => {
  if (event.reason?.name === "Canceled") event.preventDefault();
});
