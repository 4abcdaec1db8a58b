/** Gives each of a bundled sketch's files what Node would have given it: `import.meta`, `require`, and its packages. */

import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { SourcePlace } from "@luthier/protocol/languages/ts/artefact";
import { warnAt } from "./output.ts";

type Exports = Record<string, unknown>;

interface SourceFile {
  meta: { url: string; filename: string; dirname: string; resolve(specifier: string): string };
  require: NodeJS.Require;
}

export class SketchFiles {
  /** The sketch may change directory, and so does the engine for its successor. */
  private readonly projectDir = process.cwd();
  private readonly files = new Map<string, SourceFile>();

  at(path: string): SourceFile {
    const known = this.files.get(path);
    if (known) return known;
    const filename = resolve(this.projectDir, path);
    const url = pathToFileURL(filename).href;
    const require = createRequire(filename);
    const locate = (specifier: string): string => {
      if (isBuiltin(specifier)) return specifier.replace(/^(?:node:)?/, "node:");
      const isPath = /^(?:\.{0,2}\/|\w+:)/.test(specifier);
      return (isPath ? new URL(specifier, url) : pathToFileURL(require.resolve(specifier))).href;
    };
    this.files.set(path, { meta: { url, filename, dirname: dirname(filename), resolve: locate }, require });
    return this.at(path);
  }

  /** For an `import()` whose path is worked out, and which the build therefore could not follow. */
  locate(place: SourcePlace, specifier: string): string {
    const url = this.at(place.file).meta.resolve(specifier);
    const path = /^file:(?!.*node_modules).*\.m?js$/.test(url) ? fileURLToPath(url) : "";
    if (existsSync(path) && /\b(?:from|import)\s*["']\./.test(readFileSync(path, "latin1"))) {
      warnAt(
        place,
        `${specifier} is loaded apart from the rest of the sketch, so it gets its own copies of the files that it imports. Write its path out in the import.`,
      );
    }
    return url;
  }

  /** Imports a package, and checks that it has each of `names`. */
  async load(path: string, names: string[], asNode: boolean): Promise<Exports> {
    const { meta, require } = this.at(path);
    const namespace: Exports = await import(meta.url);
    const loaded = require.cache[meta.filename];
    if (loaded && loaded.exports === namespace.default) return this.interop(loaded.exports, asNode);
    const missing = names.find((name) => !(name in namespace));
    if (missing === undefined) return namespace;
    const remedy = missing === "default" ? "Import its names in braces, or with import * as" : "Check its spelling";
    throw new SyntaxError(`${path} has no export named ${missing}. ${remedy}.`);
  }

  /**
   * A CommonJS module, as an import sees it. In Node its default is all of it, while a module that was compiled from
   * `export default` declares to TypeScript that it is only that export. Unless `asNode`, that export serves as both.
   */
  interop(exports: Exports, asNode?: unknown): Exports {
    const namespace: Exports = {};
    const names = Object(exports) === exports ? Object.getOwnPropertyNames(exports) : [];
    const own = exports?.default;
    const usesOwn = !asNode && Boolean(exports?.__esModule) && Object(own) === own && Object.isExtensible(own);
    for (const name of names) {
      const { enumerable, value, get: getter } = Object.getOwnPropertyDescriptor(exports, name)!;
      const get = (): unknown => (getter ? exports[name] : value);
      if (name !== "default") Object.defineProperty(namespace, name, { get, enumerable });
      if (usesOwn && !(name in (own as object))) Object.defineProperty(own, name, { get, configurable: true });
    }
    return Object.defineProperty(namespace, "default", { value: usesOwn ? own : exports, enumerable: true });
  }
}
