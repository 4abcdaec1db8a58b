import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { extname, resolve } from "node:path";
import { type Diagnostic, messageOf } from "@luthier/protocol";
import { decodeText } from "@luthier/protocol/files/text";
import type { BuildFailure, BuildOptions, BuildResult, Loader, Message, Metafile, Plugin } from "esbuild";
import { leavePackagesToNode, pathFrom } from "./packages.ts";

// Required rather than imported: Node takes longer to scan a CommonJS file for its exports than to run it.
const { build, stop }: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");

export const SCRIPT_ENTRY = "render.ts";
export const RUNTIME_MODULE = "luthier";
/** Begins the source of an import that Node is to load. The file's path from the project follows. */
export const PACKAGE_PREFIX = "package:";

/** A sketch's files as one ES module, in which every top-level name is unique. */
export interface Bundle {
  code: string;
  map: string;
  /** The text of each TypeScript and JavaScript module, by the names that the map uses. */
  sources: Map<string, string>;
  /** The files, and the sources of the imports that are left to Node, in the order in which Node would run them. */
  order: string[];
}

type InMemory = BuildOptions & { write: false };

const LOADERS: Record<string, Loader> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".json": "json",
};

const JSON_ATTRIBUTE = /(?<=\bfrom\s*["'][^"'\n]*\.json["']\s*)with\s*\{\s*type\s*:\s*["']json["'],?\s*\}/g;

function toDiagnostic(severity: Diagnostic["severity"], { text, location }: Message): Diagnostic {
  const hint = text.startsWith("Could not resolve")
    ? ". Check the name; a path starts with ./ and a package must be installed."
    : "";
  if (!location) return { severity, message: text + hint };
  // esbuild counts columns in bytes.
  const before = Buffer.from(location.lineText).subarray(0, location.column).toString();
  return { severity, message: text + hint, file: location.file, line: location.line, column: before.length + 1 };
}

function readSources(projectDir: string, sources: Bundle["sources"], inputs: Set<string>): Plugin {
  return {
    name: "luthier-sources",
    setup(hooks) {
      hooks.onResolve({ filter: /^luthier(\/drivers)?$/ }, () => ({ path: RUNTIME_MODULE, external: true }));
      hooks.onLoad({ filter: /./, namespace: "file" }, async ({ path }) => {
        inputs.add(path);
        const loader = LOADERS[extname(path)];
        if (!loader) return undefined;
        const contents = decodeText(await readFile(path)).text;
        if (loader !== "json") sources.set(pathFrom(projectDir, path), contents);
        // The bundler would make a second copy of a file that one import marks as JSON and another does not.
        const blank = (text: string): string => text.replace(/\S/g, " ");
        return { contents: loader === "json" ? contents : contents.replace(JSON_ATTRIBUTE, blank), loader };
      });
    },
  };
}

/** esbuild works in a process of its own. Once that has been killed, every build fails until `stop` forgets it. */
async function buildOrRestart(options: InMemory): Promise<BuildResult<InMemory>> {
  try {
    return await build(options);
  } catch (error) {
    if (!/^The service (was stopped|is no longer running)/.test(messageOf(error))) throw error;
    await stop();
    return build(options);
  }
}

function orderOf({ inputs }: Metafile): string[] {
  const order: string[] = [];
  const entered = new Set<string>();
  const visit = (file: string): void => {
    if (entered.has(file)) return;
    entered.add(file);
    for (const { path, kind } of inputs[file]?.imports ?? []) if (kind === "import-statement") visit(path);
    order.push(file);
  };
  visit(SCRIPT_ENTRY);
  return order;
}

export interface Bundled {
  bundle?: Bundle;
  diagnostics: Diagnostic[];
  /** Absolute. */
  inputs: string[];
}

/**
 * @param projectDir A real path, as esbuild's are.
 * @param fields "assign" sets a class's fields in its constructor, after its parameter properties.
 */
export async function bundle(projectDir: string, fields: "define" | "assign"): Promise<Bundled> {
  const sources = new Map<string, string>();
  const inputs = new Set([resolve(projectDir, SCRIPT_ENTRY)]);
  try {
    const { outputFiles, warnings, metafile } = await buildOrRestart({
      absWorkingDir: projectDir,
      entryPoints: [SCRIPT_ENTRY],
      outfile: "sketch.js",
      write: false,
      bundle: true,
      metafile: true,
      format: "esm",
      platform: "node",
      target: "node20",
      sourcemap: "external",
      sourcesContent: false,
      // An unused global still belongs in the watch panel.
      treeShaking: false,
      ignoreAnnotations: true,
      // Only the conditions that Node has.
      conditions: [],
      // A tsconfig.json in or above the project must not change what a sketch means.
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: fields === "define" } },
      logLevel: "silent",
      logOverride: { "direct-eval": "silent" },
      plugins: [readSources(projectDir, sources, inputs), leavePackagesToNode(projectDir, PACKAGE_PREFIX, inputs)],
    });
    const textOf = (suffix: string): string => outputFiles.find(({ path }) => path.endsWith(suffix))!.text;
    const diagnostics = warnings.map((each) => toDiagnostic("warning", each));
    return {
      bundle: { code: textOf(".js"), map: textOf(".map"), sources, order: orderOf(metafile!) },
      diagnostics,
      inputs: [...inputs],
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    return { diagnostics: errors.map((each) => toDiagnostic("error", each)), inputs: [...inputs] };
  }
}
