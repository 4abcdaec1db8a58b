import type { Artefact, Diagnostic } from "@luthier/protocol";
import { AGENT_LANGUAGES } from "../languages/index.ts";
import type { Crash } from "../languages/language.ts";
import type { EngineExit } from "./engine-process.ts";

const CRASHES: Partial<Record<NodeJS.Signals, string>> = {
  SIGSEGV: "it used memory that is not its own. Look for a null pointer, an index out of range or endless recursion",
  SIGBUS: "it used memory that is not its own. Look for a bad pointer",
  SIGFPE: "it divided a whole number by zero",
  SIGILL: "it reached an invalid instruction. Look for a function that ends without returning its value",
  SIGABRT: "it aborted. Its own output may say why",
};

function describe({ status, signal }: EngineExit): string {
  if (signal && CRASHES[signal]) return `The sketch crashed (${signal}): ${CRASHES[signal]}.`;
  if (signal)
    return `The engine was killed (${signal}), by another program or for lack of memory. Run again to restart it.`;
  if (status === null) return "The engine could not be started. Check that the project's folder still exists.";
  return `The sketch ended the engine by exiting with status ${status}. To end a run, call Bela_requestStop().`;
}

/** An engine that is gone without having said that its run ended. */
export interface Death {
  /** The artefact that crashed, where its report says so. */
  culprit?: Artefact;
  /** Takes as long as it does to look up a crash's lines. */
  faults: Promise<Diagnostic[]>;
}

async function readCrash(loaded: Artefact[], pid: number): Promise<Crash<Artefact> | undefined> {
  for (const language of new Set(loaded.map((artefact) => artefact.language))) {
    const own = loaded.filter((artefact) => artefact.language === language);
    const crash = await AGENT_LANGUAGES[language].readCrash?.(own, pid);
    if (crash) return crash;
  }
  return undefined;
}

/** `loaded` holds whatever the engine may have been running. */
export async function examineDeath(exit: EngineExit, loaded: Artefact[], pid: number): Promise<Death> {
  const crash = exit.signal ? await readCrash(loaded, pid) : undefined;
  const plain: Diagnostic[] = [{ severity: "error", message: describe(exit) }];
  return { culprit: crash?.artefact, faults: crash?.explain().catch(() => plain) ?? Promise.resolve(plain) };
}
