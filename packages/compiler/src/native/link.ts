import { rmSync } from "node:fs";
import type { BuildResult } from "../build-request.ts";
import type { BuildContext } from "./build-context.ts";
import { keyOf, type StepResult } from "./cache.ts";
import { hasErrors } from "./diagnostics.ts";
import type { Library } from "./libraries.ts";
import { withSlashes } from "./paths.ts";

/** `objects` gives each one's source, for messages. */
export async function link(
  context: BuildContext,
  objects: ReadonlyMap<string, string>,
  libraries: Library[],
): Promise<BuildResult> {
  const { cache, toolchain, options, project, request } = context;
  const flags = [...options.linkFlags, ...libraries.flatMap(({ linkFlags }) => linkFlags)];
  const { command, suffix, inputs, explain, finish } = toolchain.linker(context, [...objects.keys()], flags);
  const resultOf = ({ path, diagnostics }: StepResult): BuildResult => ({
    artefact: { ...toolchain.artefact, language: "cpp", path },
    diagnostics,
  });
  const key = keyOf("link", toolchain.compiler, command);
  // A project's own libraries can change unseen, so a project that names any is linked every time.
  const found = options.linkFlags.length === 0 ? cache.find(key) : undefined;
  if (found) return resultOf(found);

  const path = cache.temporary(suffix);
  try {
    const { ok, output } = await toolchain.run([...command, "-o", path], {
      cwd: project.folder,
      signal: request.signal,
    });
    const readable = [...objects].reduce(
      (said, [object, source]) => said.split(withSlashes(object)).join(source),
      output,
    );
    const diagnostics = ok ? (finish?.(path, readable) ?? []) : explain(readable);
    return hasErrors(diagnostics) ? { diagnostics } : resultOf(cache.store(key, suffix, { path, inputs, diagnostics }));
  } finally {
    rmSync(path, { force: true });
  }
}
