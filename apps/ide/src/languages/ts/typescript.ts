/** TypeScript's language service, over the whole project and against the real declarations of `luthier`. */
import { TYPES_ENTRY, TYPES_ROOT } from "@luthier/protocol/messages/editor";
import * as typescript from "monaco-editor/languages/features/typescript/register";
import { onConnect, request } from "../../agent/connection.ts";
import { keepModel, pathOf, uriOf } from "../../panels/editor/monaco/models.ts";
import { monaco } from "../../panels/editor/monaco/monaco.ts";
import { useOpenProject } from "../../panels/projects/model/open-project.ts";
import { declareTypes } from "./declarations.ts";
import { loadNodeTypesFor } from "./node-globals.ts";
import { watchPackages } from "./packages.ts";
import { SKETCH_OPTION } from "./typescript-names.ts";

const MAX_SOURCES = 500;
/** Of a script or a JSON file that a source may import. */
const MAX_DATA_BYTES = 256 * 1024;
const RECHECK_MS = 200;
/** `ts.ModuleResolutionKind.Bundler`, which Monaco's copy of the enum lacks. */
const BUNDLER_RESOLUTION = 100;
const SOURCE = /\.[cm]?ts$/;
const IMPORTABLE = /\.([cm]?js|json)$/;
const ANYTHING = "declare const value: any;\nexport = value;\n";

const { typescriptDefaults, javascriptDefaults } = typescript;

typescriptDefaults.setCompilerOptions({
  target: typescript.ScriptTarget.ESNext,
  module: typescript.ModuleKind.ESNext,
  moduleResolution: BUNDLER_RESOLUTION as typescript.ModuleResolutionKind,
  lib: ["lib.es2023.d.ts"],
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowNonTsExtensions: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  allowArbitraryExtensions: true,
  allowJs: true,
  esModuleInterop: true,
  [SKETCH_OPTION]: true,
  paths: {
    luthier: [`file://${TYPES_ENTRY}`],
    "luthier/drivers": [`file://${TYPES_ROOT}drivers/src/index.d.ts`],
  },
});
// Checking only what is shown also means that a file is checked again each time it is shown.
typescriptDefaults.setDiagnosticsOptions({ onlyVisible: true, noSuggestionDiagnostics: true });
javascriptDefaults.setDiagnosticsOptions({
  onlyVisible: true,
  noSemanticValidation: true,
  noSuggestionDiagnostics: true,
});

let recheckTimer: ReturnType<typeof setTimeout> | undefined;
let rechecks = 0;

/** Monaco checks a file when it changes, but not when one that it imports does. */
function recheckSoon(): void {
  clearTimeout(recheckTimer);
  recheckTimer = setTimeout(async () => {
    const models = monaco.editor
      .getModels()
      .filter((model) => SOURCE.test(model.uri.path) || IMPORTABLE.test(model.uri.path));
    if (!models.some((model) => model.getLanguageId() === "typescript")) return;
    // Monaco sets the language up some time after its first model is made, and refuses until then.
    const worker = await typescript.getTypeScriptWorker().catch(() => undefined);
    if (!worker) return recheckSoon();
    await worker(...models.filter((model) => !model.isDisposed()).map(({ uri }) => uri));
    typescriptDefaults.addExtraLib(`// ${++rechecks}`, `file://${TYPES_ROOT}recheck.d.ts`);
  }, RECHECK_MS);
}

/** The declaration file that TypeScript prefers to a script or a JSON file. */
function declarationFor(path: string): string {
  return uriOf(path)
    .path.replace(/\.json$/, ".d.json.ts")
    .replace(/\.([cm]?)js$/, ".d.$1ts");
}

function loadSources(): void {
  const { paths, entries, project } = useOpenProject.getState();
  if (project?.language !== "ts") return;
  const others = entries.filter(({ path, kind }) => kind !== "folder" && IMPORTABLE.test(path));
  const small = others.filter(({ size }) => size < MAX_DATA_BYTES).map(({ path }) => path);
  const loaded = new Set([...paths.filter((path) => SOURCE.test(path)), ...small].slice(0, MAX_SOURCES));
  for (const path of loaded) keepModel(path);
  const unread = others.filter(({ path }) => !loaded.has(path)).slice(0, MAX_SOURCES);
  declareTypes("unread", Object.fromEntries(unread.map(({ path }) => [declarationFor(path), ANYTHING])));
}

function watchSources(): void {
  monaco.editor.onDidCreateModel((model) => {
    if (pathOf(model.uri).startsWith("/")) return;
    recheckSoon();
    void loadNodeTypesFor(model);
    model.onDidChangeContent(() => loadNodeTypesFor(model));
    model.onWillDispose(recheckSoon);
    model.onDidChangeContent(() => model.isAttachedToEditor() || recheckSoon());
  });
  useOpenProject.subscribe(({ paths, session }, before) => {
    if (paths !== before.paths || session !== before.session) loadSources();
  });
  loadSources();
  watchPackages();
}

/** The editor waits for this, or every import of `luthier` would show as an error at first. */
export const typesLoaded = new Promise<void>((resolve) => {
  const stop = onConnect(async () => {
    const files = await request("editor.types", {}).catch(() => undefined);
    if (!files) return;
    stop();
    declareTypes("luthier", files);
    resolve();
  });
}).then(watchSources);
