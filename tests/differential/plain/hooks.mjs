/** Lets Node load a sketch's files one by one. Types are stripped, and nothing else about them changes. */
import { readFileSync } from "node:fs";
import { transform } from "esbuild";

export async function resolve(specifier, context, next) {
  if (specifier === "luthier") return next(new URL("./luthier.mjs", import.meta.url).href, context);
  // TypeScript lets an import leave out its ending, and the attribute that marks JSON.
  const resolved = await next(/^\.\.?\/[^.]*$/.test(specifier) ? `${specifier}.ts` : specifier, context);
  return resolved.url.endsWith(".json") ? { ...resolved, importAttributes: { type: "json" } } : resolved;
}

export async function load(url, context, next) {
  if (!/\.m?ts$/.test(url)) return next(url, context);
  const { code } = await transform(readFileSync(new URL(url), "utf8"), {
    loader: "ts",
    target: "esnext",
    // Or it would rename an inner function whose name the top level also has.
    keepNames: true,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
  });
  return { format: "module", source: code, shortCircuit: true };
}
