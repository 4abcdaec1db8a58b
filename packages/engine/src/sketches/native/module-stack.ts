/** Where a portable build is, or was when it crashed. */
import { readFile } from "node:fs/promises";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import type { StackFrame } from "@luthier/protocol/sketch-report";
import { lookUpStack } from "../../system/stack-lookup.ts";
import { framesOf } from "../wasm/crash.ts";
import { workersName } from "../wasm/program.ts";
import { sampleWorkerStack } from "../worker-stack.ts";

export type ModuleArtefact = NativeArtefact & { llvm: string[] };

export const isModule = (artefact: NativeArtefact): artefact is ModuleArtefact => artefact.llvm !== undefined;

const FIRST_SECTION = 8;
const CODE_SECTION = 10;

/** DWARF counts from there, and V8 from the start of the file. A section is a byte, a length in LEB128, and its contents. */
function startOfCode(module: Uint8Array): number {
  for (let at = FIRST_SECTION; at < module.length; ) {
    const section = module[at++];
    let length = 0;
    for (let scale = 1, more = true; more; scale *= 128) {
      length += scale * (module[at]! & 127);
      more = module[at++]! > 127;
    }
    if (section === CODE_SECTION) return at;
    at += length;
  }
  return 0;
}

/** The project's own frames among these places in the module's file. Never rejects. */
export async function lookUpFrames({ path, llvm }: ModuleArtefact, frames: number[]): Promise<StackFrame[]> {
  const module = await readFile(path).catch(() => undefined);
  if (!module || frames.length === 0) return [];
  const start = startOfCode(module);
  const addresses = frames.map((frame) => `0x${(frame - start).toString(16)}`);
  const lookUp = [
    process.execPath,
    ...llvm,
    "addr2line",
    // Long names would come from the table of symbols, which counts from the start of the file.
    "--functions=short",
    "--inlines",
    "--demangle",
    `--exe=${path}`,
    ...addresses,
  ];
  return lookUpStack({ facts: new Map(), lookUp });
}

/** Where it is in `render` or, before its first block, on its main thread. */
export async function sampleModuleStack(
  artefact: ModuleArtefact,
  audioWorkerId: number,
  signal: AbortSignal,
): Promise<StackFrame[]> {
  const stack = await sampleWorkerStack(
    signal,
    (id, name) => id === audioWorkerId || name === workersName(audioWorkerId),
    isAtWork,
  );
  return lookUpFrames(artefact, framesOf(stack));
}

/** Once blocks are rendered, the main thread waits in one of these, or in the sketch's own `main`. */
const isAtWork = (stack: string): boolean =>
  /\bluthier_render\b/.test(stack) ||
  (/\brunMain\b/.test(stack) && !/Bela_runInSameThread|luthier::waitOnce/.test(stack));
