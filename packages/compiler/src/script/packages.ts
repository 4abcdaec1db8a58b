/** Installed packages and CommonJS files are not bundled: Node loads them where they lie, by its own rules. */
import { readFile } from "node:fs/promises";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import type { Plugin } from "esbuild";

const ASKED_BY_US = Symbol("resolving");
const IMPORTS_LUTHIER = /\b(?:from|require\()\s*["']luthier(?:\/drivers)?["']/;
const MODULE_SYNTAX = /^\s*(?:import\s*[\w{*"']|export\s)/m;
const IMPORT_WITHOUT_EXTENSION = /^\s*(?:import|export)\b[^;]*?\bfrom\s*["']\.{1,2}\/(?:[^"']*\/)?[^"'./]*["']/m;

/** With forward slashes, as esbuild names files on every system. */
export const pathFrom = (projectDir: string, path: string): string => relative(projectDir, path).replaceAll(sep, "/");

/** One that is written for a bundler, or that uses the sketch's own `luthier`, Node cannot load. */
async function needsBundling(entry: string): Promise<boolean> {
  if (!/\.(?:[cm]?js|node)$/.test(entry)) return true;
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(entry)![0];
  const [code = "", manifest = ""] = await Promise.all(
    [entry, `${folder}/package.json`].map((path) => readFile(path, "latin1").catch(() => "")),
  );
  return /"luthier"\s*:/.test(manifest) || IMPORTS_LUTHIER.test(code) || IMPORT_WITHOUT_EXTENSION.test(code);
}

async function isCommonJs(path: string, code: string): Promise<boolean> {
  if (!path.endsWith(".js")) return path.endsWith(".cjs");
  if (MODULE_SYNTAX.test(code) || !/\b(?:module\.exports|exports\.\w|require\()/.test(code)) return false;
  return !(await isInModulePackage(dirname(path)));
}

/** Whether the nearest package.json makes the .js files in a folder ES modules. */
export async function isInModulePackage(folder: string): Promise<boolean> {
  const manifest = await readFile(join(folder, "package.json"), "latin1").catch(() => undefined);
  if (manifest !== undefined) return /"type"\s*:\s*"module"/.test(manifest);
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}

/** A CommonJS file of the project's, and the project's files that it requires. Undefined if Node could not load them all. */
async function requiredFiles(entry: string): Promise<Set<string> | undefined> {
  const files = new Set([entry]);
  try {
    for (const file of files) {
      const code = /\.c?js$/.test(file) ? await readFile(file, "latin1") : "";
      if (IMPORTS_LUTHIER.test(code) || !(/\.(?:json|node)$/.test(file) || (await isCommonJs(file, code))))
        return undefined;
      for (const [, path] of code.matchAll(/\brequire\(\s*["'](\.{1,2}\/[^"']*)["']/g))
        files.add(createRequire(file).resolve(path!));
    }
    return files;
  } catch {
    return undefined;
  }
}

/** The files to watch if Node is to load `path`; undefined if it is to be bundled. */
async function filesForNode(path: string): Promise<Iterable<string> | undefined> {
  if (path.split(sep).includes("node_modules")) return (await needsBundling(path)) ? undefined : [path];
  return /\.(?:c?js|node)$/.test(path) ? requiredFiles(path) : undefined;
}

export function leavePackagesToNode(projectDir: string, prefix: string, inputs: Set<string>): Plugin {
  return {
    name: "luthier-packages",
    setup(hooks) {
      const filter = /^[^./]|node_modules|\.(?:c?js|node)$/;
      hooks.onResolve({ filter }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (pluginData === ASKED_BY_US || kind === "entry-point" || isBuiltin(path)) return undefined;
        // The files of a package that is being bundled stay together.
        if (path.startsWith(".") && importer.split(sep).includes("node_modules")) return undefined;
        const found = await hooks.resolve(path, { kind, resolveDir, importer, pluginData: ASKED_BY_US });
        const files = found.errors.length === 0 ? await filesForNode(found.path) : undefined;
        if (!files) return undefined;
        for (const file of files) inputs.add(file);
        const isRequired = kind === "require-call" || kind === "require-resolve";
        return { path: isRequired ? path : prefix + pathFrom(projectDir, found.path), external: true };
      });
    },
  };
}
