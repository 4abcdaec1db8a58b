import { join } from "node:path";
import { codeOf, type Diagnostic, formatDiagnostic, messageOf, UserError } from "@luthier/protocol";
import { parseMakeParameters } from "@luthier/protocol/settings/make-parameters";
import type { BuildResult } from "../build-request.ts";
import { openToolchain } from "../toolchains.ts";
import type { BuildContext, NativeRequest } from "./build-context.ts";
import { BuildCache, keyOf } from "./cache.ts";
import { type CompiledUnit, compileLibraryUnit, compileSketchUnit, preambleOf } from "./compile.ts";
import { hasErrors } from "./diagnostics.ts";
import { sdkDirOf } from "./flags.ts";
import { inputsOf } from "./inputs.ts";
import { readKeptShapes } from "./kept-shapes.ts";
import { isIncluded, type Library, readLibraries } from "./libraries.ts";
import { link } from "./link.ts";
import { readProjectSources } from "./project-sources.ts";
import { explain, refuseFiles } from "./refusals.ts";

/** Sources whose precompiled headers are prepared unasked; any other gets one once it has been edited. */
const PREPARED_UNITS = 2;

/** Compiles the sketch's files and, as their includes come to light, the libraries that they need. */
async function compileAll(context: BuildContext): Promise<{ units: CompiledUnit[]; used: Library[] }> {
  const { project, libraries, request } = context;
  const started = new Map<Library, Promise<CompiledUnit[]>>();
  const startLibraries = (wanted: (library: Library) => boolean): void => {
    for (const library of libraries.filter((each) => !started.has(each) && wanted(each))) {
      const units = Promise.all(library.sources.map((source) => follow(compileLibraryUnit(context, library, source))));
      // It is awaited below; this keeps an abort in the meantime from counting as unhandled.
      units.catch(() => {});
      started.set(library, units);
    }
  };
  const follow = async (compiling: Promise<CompiledUnit>): Promise<CompiledUnit> => {
    const unit = await compiling;
    if (unit.path) startLibraries((library) => isIncluded(library, unit.inputs));
    return unit;
  };

  const compilingSketch = Promise.all(project.units.map((source) => follow(compileSketchUnit(context, source))));
  const texts = [...project.code.values()].map(({ text }) => text);
  startLibraries(
    ({ name, always, mentions }) =>
      always ||
      request.sdkLibraries?.includes(name) ||
      mentions.some((words) => texts.some((text) => text.includes(words))),
  );
  const sketchUnits = await compilingSketch;
  // Iterating a Map also visits what is added to it meanwhile.
  for (const units of started.values()) await units;

  // The libraries are linked first, so that their globals are constructed before the sketch's.
  const used = libraries.filter((library) => started.has(library));
  const libraryUnits = await Promise.all(used.map((library) => started.get(library)!));
  return { units: [...libraryUnits.flat(), ...sketchUnits], used };
}

/** A header's messages come once for each file that includes it. */
function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [formatDiagnostic(each), each])).values()];
}

/** Links the objects, and reads the shapes of what the sketch's own ones keep. */
async function assemble(context: BuildContext, objects: Map<string, string>, used: Library[]): Promise<BuildResult> {
  const own = [...objects].filter(([, source]) => context.project.code.has(source)).map(([path]) => path);
  const linked = await link(context, objects, used);
  if (linked.artefact?.language !== "cpp") return linked;
  const kept = await readKeptShapes(context, { objects: own, linked: linked.artefact.path });
  const diagnostics = [...linked.diagnostics, ...kept.diagnostics];
  if (hasErrors(kept.diagnostics)) return { diagnostics };
  return { ...linked, artefact: { ...linked.artefact, keptShapes: kept.shapes }, diagnostics };
}

async function build(request: NativeRequest): Promise<BuildResult> {
  const project = readProjectSources(request.projectDir);
  const options = parseMakeParameters(request.makeParameters);
  const diagnostics = [...options.diagnostics, ...refuseFiles(project)];
  if (hasErrors(diagnostics)) {
    const refused = diagnostics.flatMap(({ file }) => file ?? []);
    return { diagnostics, inputs: [...project.units, ...refused].map((file) => join(project.folder, file)) };
  }
  if (project.units.length === 0) throw new UserError("The project has no .cpp or .c file. Add a render.cpp.");

  const toolchain = await openToolchain(request, options.compiler);
  const { compiler } = toolchain;
  if (options.compiler && compiler.command[0] !== options.compiler) {
    const message = `${options.compiler} is not installed, so ${compiler.command[0]} is used.`;
    diagnostics.push({ severity: "warning", file: "settings.json", message });
  }
  const cache = new BuildCache(request.cacheDir, project.folder);
  for (const [path, { bytes }] of project.code) cache.assume(path, bytes);
  const sdkDir = sdkDirOf(request.installDir);
  const announced = new Set<string>();
  const context: BuildContext = {
    ...{ request, project, options, toolchain, cache, sdkDir },
    libraries: readLibraries(sdkDir, request.check, toolchain.name),
    headerNames: keyOf(project.files.filter((file) => /\.(?:h|hh|hpp|hxx)$/.test(file))),
    announce(message) {
      if (!announced.has(message)) request.onProgress?.(message);
      announced.add(message);
    },
  };

  const { units, used } = await compileAll(context);
  diagnostics.push(...units.flatMap((unit) => unit.diagnostics).map((each) => explain(each, toolchain, project)));
  const objects = new Map(units.flatMap(({ path, source }) => (path ? [[path, source]] : [])));
  const linked = units.every(({ path }) => path) ? await assemble(context, objects, used) : { diagnostics: [] };

  if (request.watching) {
    const compiled = units.filter(({ source, fresh }) => fresh && project.code.has(source)).map(({ source }) => source);
    const likely = project.units.filter((unit) => unit === "render.cpp" || project.units.length <= PREPARED_UNITS);
    for (const unit of new Set([...likely, ...(compiled.length <= PREPARED_UNITS ? compiled : [])])) {
      preambleOf(context, unit)?.prepare();
    }
  }
  cache.prune();
  return {
    ...linked,
    inputs: inputsOf(context, units),
    diagnostics: distinct([...diagnostics, ...linked.diagnostics]),
  };
}

/** Builds a C++ project into the cache. */
export async function buildNative(request: NativeRequest): Promise<BuildResult> {
  try {
    return await build(request);
  } catch (error) {
    const fromSystem = !request.signal?.aborted && /^E[A-Z]+$/.test(codeOf(error) ?? "");
    if (!fromSystem && !(error instanceof UserError)) throw error;
    const remedy = `Check that the project can be read, and that ${request.cacheDir} can be written (LUTHIER_CACHE moves it).`;
    const message = fromSystem ? `The build failed: ${messageOf(error)}. ${remedy}` : messageOf(error);
    return { diagnostics: [{ severity: "error", message }] };
  }
}
