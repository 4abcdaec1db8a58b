/** What turns C++ into something that the engine can load. ../toolchains.ts lists them. */
import type { Diagnostic } from "@luthier/protocol";
import type { DebugDumpReader } from "@luthier/protocol/debug-dump";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import type { BuildRequest } from "../build-request.ts";
import type { ToolOptions, ToolResult } from "../tool.ts";
import type { ProjectSources } from "./project-sources.ts";

export interface Compiler {
  /** The program and any arguments that `CXX` gave it. */
  command: string[];
  family: "gcc" | "clang";
  /** Changes whenever what it builds would. */
  version: string;
  /** Its target's, for the SDK and sketches alike. */
  flags: string[];
}

/** One link. Paths of objects in `output` have been replaced by those of their sources. */
export interface Linker {
  /** Without its `-o`. */
  command: string[];
  suffix: string;
  /** Files that it reads, beside the objects. */
  inputs: string[];
  /** When it has failed. */
  explain(output: string): Diagnostic[];
  /** When it has not. It may change the file. */
  finish?(path: string, output: string): Diagnostic[];
}

export interface Toolchain {
  /** Also names the folder, and the part of library.json, that an SDK library has for it alone. */
  name: "native" | "portable";
  compiler: Compiler;
  /** For a sketch's own files. */
  sketchFlags: string[];
  /** For code that `compiler` refuses. */
  otherCompiler(compiler: Compiler): Promise<Compiler | undefined>;
  /** Runs one of its tools, as `runTool` does. */
  run(command: readonly string[], options?: ToolOptions): Promise<ToolResult>;
  /** Gives `reader` the DWARF of the sketch's own `objects`, or of what they were `linked` into. */
  readDebugInfo(
    reader: DebugDumpReader,
    files: { objects: string[]; linked: string },
    signal?: AbortSignal,
  ): Promise<unknown>;
  linker(context: LinkContext, objects: string[], flags: string[]): Linker;
  /** What its artefacts say of it. */
  artefact: Partial<NativeArtefact>;
  /** The reason and the remedy, if it lacks a header or a function of this name. */
  whyMissing(name: string): string | undefined;
}

export interface LinkContext {
  request: BuildRequest;
  project: ProjectSources;
}

export interface ToolchainRequirement {
  name: string;
  found: boolean;
  detail: string;
  /** The Debian package that provides it. */
  debian?: string;
  neededFor: string;
  install?(onProgress: (message: string) => void): Promise<void>;
}
