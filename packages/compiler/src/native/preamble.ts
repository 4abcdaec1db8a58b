/**
 * A precompiled header of the library includes with which a source file begins. It holds exactly those, so it cannot
 * change what the file means. It is worth its cost only while someone edits, and is made between their builds.
 */
import { rmSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import type { BuildContext } from "./build-context.ts";
import { keyOf } from "./cache.ts";
import { invokeCompiler } from "./invoke.ts";

const LEADING_INCLUDE = /(?:\s|\/\/(?:.*\\\r?\n)*.*|\/\*[\s\S]*?\*\/)|#[ \t]*include[ \t]*(?:<([^>\n]+)>|"([^"\n]+)")/y;

/** The headers that `text` includes before it does anything else, up to the first that `isOwn` accepts. */
export function leadingIncludes(text: string, isOwn: (header: string) => boolean): string[] {
  const headers: string[] = [];
  LEADING_INCLUDE.lastIndex = 0;
  for (let match = LEADING_INCLUDE.exec(text); match; match = LEADING_INCLUDE.exec(text)) {
    const header = match[1] ?? match[2];
    if (header === undefined) continue;
    if (isOwn(header) || header.startsWith(".")) break;
    headers.push(header);
  }
  return headers;
}

const inProgress = new Set<string>();
/** One at a time, since a project of many files has many. */
let queue = Promise.resolve();

export class Preamble {
  private readonly text: string;
  private readonly key: string;

  constructor(
    private readonly context: BuildContext,
    unit: string,
    private readonly flags: string[],
  ) {
    const { project, toolchain, headerNames } = context;
    const isOwn = (header: string): boolean =>
      project.files.includes(header) || project.files.includes(posix.join(posix.dirname(unit), header));
    const headers = leadingIncludes(project.code.get(unit)!.text, isOwn);
    this.text = headers.map((header) => `#include <${header}>\n`).join("");
    this.key = keyOf("preamble", toolchain.compiler, flags, headerNames, this.text);
  }

  /** The flag that uses it and the files that it stands for, if it is ready. */
  find(): { flag: string; inputs: string[] } | undefined {
    const found = this.context.cache.find(this.key, true);
    // Both compilers look for NAME.gch when they are told to include NAME.
    return found && { flag: `-include${found.path.replace(/\.gch$/, "")}`, inputs: found.inputs };
  }

  discard(): void {
    this.context.cache.forget(this.key);
  }

  /** Returns at once. A failure only means that builds go on without it. */
  prepare(): void {
    if (this.text === "" || inProgress.has(this.key) || this.find()) return;
    inProgress.add(this.key);
    queue = queue
      .then(() => this.build())
      .catch(() => {})
      .finally(() => inProgress.delete(this.key));
  }

  private async build(): Promise<void> {
    const { cache, project } = this.context;
    const { compiler } = this.context.toolchain;
    const output = cache.temporary(".gch");
    try {
      const { ok, inputs } = await invokeCompiler(this.context, {
        compiler,
        flags: [
          ...this.flags,
          ...(compiler.family === "clang" ? ["-Xclang", "-fno-pch-timestamp", "-fpch-instantiate-templates"] : []),
        ],
        language: "c++-header",
        source: cache.write(`${this.key}.h`, this.text),
        output,
        cwd: project.folder,
        background: true,
      });
      if (ok && inputs.every(isAbsolute)) cache.store(this.key, ".h.gch", { path: output, inputs, diagnostics: [] });
    } finally {
      rmSync(output, { force: true });
    }
  }
}
