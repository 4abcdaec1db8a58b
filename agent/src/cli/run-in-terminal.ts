import { stat, writeFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { detectLanguage } from "@luthier/compiler";
import { type Diagnostic, formatDiagnostic, messageOf, type RunStats, UserError } from "@luthier/protocol";
import type { BoardName } from "@luthier/protocol/hardware/board-choice";
import { chooseBoard } from "../hardware/choose-board.ts";
import { refuseIf } from "../projects/confine.ts";
import { folded } from "../projects/local-paths.ts";
import { readScenario, readWiring } from "../run/project-files.ts";
import { Run } from "../run/run.ts";
import type { RunOutcome, RunRequest } from "../run/run-types.ts";
import { describeReturn, describeSwap } from "../run/swap-words.ts";
import { SourceWatcher } from "../run/watch-sources.ts";
import { system } from "../system/index.ts";

export interface RunFlags {
  seconds?: number;
  board?: BoardName;
  device?: string;
  profile?: string;
  watch?: boolean;
  check?: boolean;
  audioIn?: string;
  analogIn?: string;
  scenario?: string;
  out?: string;
  analogOut?: string;
  digitalOut?: string;
  scopeOut?: string;
  midiOut?: string;
  stats?: string;
}

export interface TerminalRun {
  dir: string;
  belaArgs: string[];
  flags: RunFlags;
  offline: boolean;
}

const absolute = (path: string | undefined): string | undefined => (path === undefined ? undefined : resolve(path));

function report(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
}

async function makeRequest({ dir, belaArgs, flags, offline }: TerminalRun): Promise<RunRequest> {
  const projectDir = resolve(dir);
  await detectLanguage(projectDir);
  const outputs = {
    audio: absolute(flags.out),
    analog: absolute(flags.analogOut),
    digital: absolute(flags.digitalOut),
    scope: absolute(flags.scopeOut),
    midi: absolute(flags.midiOut),
  };
  await checkOutputs([...Object.values(outputs), absolute(flags.stats)].filter((path) => path !== undefined));
  return {
    projectDir,
    belaArgs,
    offline,
    stdio: "inherit",
    board: await chooseBoard(flags),
    seconds: flags.seconds,
    swappable: flags.watch ?? false,
    check: flags.check,
    countCollections: flags.stats !== undefined,
    scenario:
      flags.scenario === undefined ? undefined : await readScenario(flags.scenario, await readWiring(projectDir)),
    inputs: { audio: absolute(flags.audioIn), analog: absolute(flags.analogIn) },
    outputs,
  };
}

/** Before the run, rather than after an hour of it. */
async function checkOutputs(paths: string[]): Promise<void> {
  const files = system.ignoresCase ? paths.map(folded) : paths;
  for (const [index, path] of paths.entries()) {
    refuseIf(system.nameProblem(basename(path)));
    if (files.indexOf(files[index]!) < index && !path.startsWith("/dev/")) {
      throw new UserError(`Two outputs would both be written to ${path}. Give each its own file.`);
    }
    const folder = await stat(dirname(path)).catch(() => undefined);
    if (!folder?.isDirectory())
      throw new UserError(`Cannot write ${path}: its folder does not exist. Create it first.`);
  }
}

async function writeStats(path: string, stats: RunStats): Promise<void> {
  await writeFile(path, `${JSON.stringify(stats, null, 2)}\n`).catch((error) => {
    throw new UserError(`Cannot write ${path}: ${messageOf(error)}. Choose another path.`);
  });
}

/** Starts a run that prints its messages, and that Ctrl+C stops in good order. */
function startReporting(request: RunRequest, onFinding: () => void): Run {
  const run = new Run(request);
  run.on("event", ({ type }) => type === "check.found" && onFinding());
  const stop = (): void => void run.stop();
  let built: Diagnostic[] = [];
  run.on("built", ({ ok, diagnostics }) => {
    built = diagnostics;
    report(diagnostics);
    if (!ok && request.swappable)
      console.error("That build failed, and changed nothing. Save again once it is mended.");
  });
  run.on("notice", (diagnostic) => report([diagnostic]));
  run.on("swapped", (carried) => console.error(`Swapped in the new build. ${describeSwap(carried)}`));
  run.on("failed", report);
  run.on("returned", ({ afresh }) => console.error(describeReturn(afresh)));
  for (const signal of system.stopSignals) process.on(signal, stop);
  void run.ended.then(({ faults }) => {
    for (const signal of system.stopSignals) process.off(signal, stop);
    report(faults.filter((fault) => !built.includes(fault)));
  });
  return run;
}

/** Plays every save. After a failure it waits for the next one, unless the run has a set length. */
async function watchAndRun(request: RunRequest, onFinding: () => void): Promise<RunOutcome> {
  let onSave = (): void => {};
  /** A save has come that no build has read, as it may while a run is ending. */
  let isStale = false;
  const watcher = new SourceWatcher(
    request.projectDir,
    () => {
      isStale = true;
      onSave();
    },
    (error) => console.error(`Cannot watch the project for changes: ${messageOf(error)}`),
  );
  try {
    for (;;) {
      const run = startReporting(request, onFinding);
      let isBuilding = false;
      run.on("building", () => {
        isStale = false;
        isBuilding = true;
        watcher.buildBegan();
      });
      run.on("built", ({ ok, inputs }) => {
        if (!inputs) return;
        isBuilding = false;
        watcher.buildEnded(ok, inputs);
      });
      onSave = () => void run.update();
      const outcome = await run.ended;
      if (outcome.faults.length === 0 || request.seconds !== undefined) return outcome;
      if (isStale || isBuilding) continue;
      console.error("Waiting for the next save.");
      await new Promise<void>((saved) => {
        onSave = saved;
      });
    }
  } finally {
    watcher.close();
  }
}

/** `luthier render` and `luthier run`. False if the project failed, or check mode found something. */
export async function runInTerminal(call: TerminalRun): Promise<boolean> {
  const request = await makeRequest(call);
  let findings = 0;
  const onFinding = (): void => void findings++;
  const { faults, stats } = await (call.flags.watch
    ? watchAndRun(request, onFinding)
    : startReporting(request, onFinding).ended);
  if (request.check && (faults.length === 0 || findings > 0)) {
    console.error(`Check mode found ${findings || "no"} problem${findings === 1 ? "" : "s"}.`);
  }
  if (call.flags.stats !== undefined && stats) await writeStats(call.flags.stats, stats);
  return faults.length === 0 && findings === 0;
}
