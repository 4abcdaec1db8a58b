import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "@luthier/protocol";

/** As the bundler says it. */
const UNRESOLVED = /^Could not resolve "(.+?)"/;
const ENDINGS = ["", ".ts", ".js", ".json", "/index.ts", "/index.js"];

/** Where the imports that a build could not find would be, so that a watcher can wait for them. */
export function placesOfMissingImports(projectDir: string, diagnostics: Diagnostic[]): string[] {
  return diagnostics.flatMap(({ file, message }) => {
    const name = UNRESOLVED.exec(message)?.[1];
    if (name === undefined || file === undefined) return [];
    if (!/^[./]/.test(name)) return [join(projectDir, "package.json"), join(projectDir, "node_modules", name)];
    const path = resolve(projectDir, dirname(file), name);
    return ENDINGS.map((ending) => path + ending);
  });
}
