/** Where a portable build is, or was when it crashed. */
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { startOfCode } from "@luthier/protocol/module-sections";
import { projectFrames, type StackFrame } from "@luthier/protocol/sketch-report";
import { framesOf } from "../wasm/crash.ts";
import { workersName } from "../wasm/program.ts";
import { sampleWorkerStack } from "../worker-stack.ts";

export type ModuleArtefact = NativeArtefact & { llvm: string[] };

export const isModule = (artefact: NativeArtefact): artefact is ModuleArtefact => artefact.llvm !== undefined;

/** V8 interrupts a loop at its head, which belongs to no line. So these bytes of its body are looked up too. */
const INTO_LOOP = [0, 4, 8, 12, 16, 24, 32];

/** What addr2line says of each of these places in the module's file. Never rejects. */
async function describe({ path, llvm }: ModuleArtefact, places: number[]): Promise<string[]> {
  try {
    const start = startOfCode(await readFile(path));
    const addresses = places.map((place) => `0x${(place - start).toString(16)}`);
    // Long names would come from the table of symbols, which counts from the start of the file.
    const flags = ["--addresses", "--functions=short", "--inlines", `--exe=${path}`];
    const command = [...llvm, "addr2line", ...flags, ...addresses];
    const { stdout } = await promisify(execFile)(process.execPath, command, { windowsHide: true });
    return stdout.split(/^0x[0-9a-f]+\n/m).slice(1);
  } catch {
    return [];
  }
}

/** The project's own among these frames. */
export async function lookUpFrames(artefact: ModuleArtefact, frames: number[]): Promise<StackFrame[]> {
  return frames.length === 0 ? [] : projectFrames((await describe(artefact, frames)).join(""));
}

/** Where it is in `render` or, before its first block, on its main thread. */
export async function sampleModuleStack(
  artefact: ModuleArtefact,
  audioWorkerId: number,
  signal: AbortSignal,
): Promise<StackFrame[]> {
  const isOurs = (id: number, name: string): boolean => id === audioWorkerId || name === workersName(audioWorkerId);
  const [innermost, ...callers] = framesOf(await sampleWorkerStack(signal, isOurs, isAtWork));
  if (innermost === undefined) return [];
  const said = await describe(artefact, [...INTO_LOOP.map((bytes) => innermost + bytes), ...callers]);
  const inLoop = said.splice(0, INTO_LOOP.length).find((each) => /^.+\n.+:[1-9]\d*/.test(each)) ?? "";
  return projectFrames(inLoop + said.join(""));
}

/** Once blocks are rendered, the main thread waits in one of these, or in the sketch's own `main`. */
const isAtWork = (stack: string): boolean =>
  /\bluthier_render\b/.test(stack) ||
  (/\brunMain\b/.test(stack) && !/Bela_runInSameThread|luthier::waitOnce/.test(stack));
