/** Reads the report that a crashing sketch leaves (bela-sdk/core/crash.cpp), and finds its files and lines. */
import { readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Diagnostic } from "@luthier/protocol";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { describeException, parseSketchReport, projectFrames, withStack } from "@luthier/protocol/sketch-report";
import { runTool } from "../tool.ts";

/** An address this low is a null pointer with a member's or an element's offset. */
const NULL_RANGE = 0x10000;

function describeCause(facts: ReadonlyMap<string, string>): string {
  const address = facts.get("address");
  switch (facts.get("cause")) {
    case "exception":
      return describeException(facts);
    case "stack":
      return "The sketch crashed with a stack overflow. Look for endless recursion, or make a large local array global";
    case "arithmetic":
      return "The sketch crashed (SIGFPE): it divided an integer by zero";
    case "instruction":
      return "The sketch crashed (SIGILL): it reached code that the compiler knew could not work, such as the use of a null pointer";
    case "abort":
      return "The sketch crashed (SIGABRT): it called abort(), failed an assertion or damaged the heap";
    default:
      return address !== undefined && Number.parseInt(address, 16) < NULL_RANGE
        ? "The sketch crashed with a segmentation fault (SIGSEGV): it used a null pointer"
        : "The sketch crashed with a segmentation fault (SIGSEGV): it used memory that is not its own. Check array indices and pointers";
  }
}

export interface NativeCrash {
  /** The build whose code was running, if the report shows that. */
  artefact?: NativeArtefact;
  /** An error at the innermost of the sketch's own lines, then a note for each caller. */
  explain(): Promise<Diagnostic[]>;
}

/** The crash that ended the engine with this process id, if one of these builds has left a report of it. */
export async function readNativeCrash(loaded: NativeArtefact[], enginePid: number): Promise<NativeCrash | undefined> {
  if (!loaded[0]) return undefined;
  const path = join(dirname(loaded[0].path), `tmp-crash-${enginePid}`);
  const report = await readFile(path, "utf8").catch(() => "");
  await rm(path, { force: true });
  if (report === "") return undefined;

  const { facts, lookUp } = parseSketchReport(report);
  return {
    artefact: loaded.find((artefact) => lookUp?.includes(artefact.path)),
    async explain() {
      const frames = lookUp ? projectFrames((await runTool(lookUp)).output) : [];
      return withStack({ severity: "error", message: `${describeCause(facts)}.` }, frames);
    },
  };
}
