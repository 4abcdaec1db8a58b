import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { BuildRequest, BuildResult } from "../build-request.ts";
import { bundle } from "./bundle.ts";
import { checkProgram } from "./checks.ts";
import { Declarations } from "./declarations.ts";
import { emit } from "./emit/index.ts";
import { Flow } from "./flow/index.ts";
import { findGlobals } from "./globals.ts";
import { Instrumentation } from "./instrument.ts";
import { isInModulePackage } from "./packages.ts";
import { SketchProgram } from "./program.ts";
import { loadRuntimeSurface } from "./runtime-surface.ts";
import { NO_CARRY, planCarry } from "./swap/index.ts";
import { planTasks } from "./tasks/index.ts";

const KEEP_MILLISECONDS = 30 * 24 * 3600 * 1000;
let pruned = false;

async function replaceFile(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomUUID()}`;
  await writeFile(draft, text);
  await rename(draft, path).catch(async (error: unknown) => {
    await rm(draft, { force: true });
    // Windows does not replace a file that another engine is reading. Its name is its hash, so it should be the same.
    if ((await readFile(path, "utf8").catch(() => undefined)) !== text) throw error;
  });
}

/** Every save makes a new pair of files, so old ones go, once in the life of a process. */
async function prune(folder: string): Promise<void> {
  pruned = true;
  for (const name of await readdir(folder)) {
    const { mtimeMs } = await stat(join(folder, name));
    if (Date.now() - mtimeMs > KEEP_MILLISECONDS) await rm(join(folder, name), { force: true });
  }
}

/** Always builds and writes afresh: that takes milliseconds, and no stale or damaged file can then be run. */
export async function buildScript(request: BuildRequest): Promise<BuildResult> {
  const { cacheDir, installDir, watching, check } = request;
  const projectDir = await realpath(request.projectDir);
  const [first, runtime, isEsm] = await Promise.all([
    bundle(projectDir, "define"),
    loadRuntimeSurface(installDir),
    isInModulePackage(projectDir),
  ]);
  const declarations = new Declarations(first.bundle?.sources ?? new Map());
  const bundled = declarations.needsAssignedFields ? await bundle(projectDir, "assign") : first;
  const { inputs } = bundled;
  if (!bundled.bundle) return { diagnostics: bundled.diagnostics, inputs };

  const program = new SketchProgram(bundled.bundle);
  const flow = new Flow(program);
  const globals = findGlobals(program, declarations, flow);
  const slots = new Set(globals.flatMap(({ variable, entry }) => (entry.slot ? variable : [])));
  const tasks = planTasks(program, flow, { slots, classes: runtime.sharedClasses });
  const diagnostics = [
    ...bundled.diagnostics,
    ...checkProgram(program, runtime, declarations),
    ...(tasks?.diagnostics ?? []),
  ];
  if (diagnostics.some(({ severity }) => severity === "error")) return { diagnostics, inputs };

  const checks = check ? new Instrumentation(program, flow) : undefined;
  const { code, map } = emit(program, { globals, tasks, probes: checks?.probes ?? [], isEsm });
  await mkdir(join(cacheDir, "scripts"), { recursive: true });
  // Stack traces name the real path, and are matched against this one.
  const folder = await realpath(join(cacheDir, "scripts"));
  const path = join(folder, `${createHash("sha256").update(code).update(map).digest("hex").slice(0, 32)}.mjs`);
  await Promise.all([replaceFile(path, code), replaceFile(`${path}.map`, map)]);
  if (watching && !pruned) prune(folder).catch(() => {});
  return {
    artefact: {
      language: "ts",
      path,
      globals: globals.map(({ entry }) => entry),
      tasks: tasks?.plan,
      carry: watching ? planCarry(program, flow, globals) : NO_CARRY,
      checkSites: checks?.sites,
    },
    diagnostics,
    inputs,
  };
}
