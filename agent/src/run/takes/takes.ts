import { closeSync, existsSync, openSync, readFileSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { type Diagnostic, draftOf, messageOf, type RunOptions, type RunStats } from "@luthier/protocol";
import type { EngineLife } from "../engine-life.ts";
import { isWholeScenario, joinMidi } from "./join-midi.ts";
import { joinWav, secondsIn } from "./join-wav.ts";

/** What one engine of a run has left. */
interface Take {
  seconds: number;
  stats: RunStats;
  /** An open descriptor of each signal's file, by the output's path. */
  files: Map<string, number>;
  midi: string | undefined;
}

type Say = (severity: Diagnostic["severity"], message: string) => void;

/** An engine needs something to play, even when the one before it failed in the run's last block. */
const LEAST_SECONDS = 0.001;

const isPlainFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function sumOf(all: RunStats[]): RunStats {
  const sum = (part: (stats: RunStats) => number): number => all.reduce((total, stats) => total + part(stats), 0);
  const blocks = sum((each) => each.blocks);
  return {
    blocks,
    lateBlocks: sum((each) => each.lateBlocks),
    swaps: sum((each) => each.swaps),
    audioThreadCollections: sum((each) => each.audioThreadCollections),
    meanLoad: sum((each) => each.meanLoad * each.blocks) / Math.max(1, blocks),
    worstLoad: Math.max(...all.map((each) => each.worstLoad)),
    elapsedSeconds: sum((each) => each.elapsedSeconds),
  };
}

/**
 * Makes one run of the several engines that a restart or a failed build leads to: one length, one set of figures, and
 * one file for each output. Every engine writes its files from the start, and removes them if it fails, so each is held
 * open from here until the run ends.
 */
export class Takes {
  private readonly signals: string[];
  private takes: Take[] = [];
  private files = new Map<string, number>();
  private engines = 0;

  constructor(
    private readonly options: RunOptions,
    private readonly say: Say,
  ) {
    const { midi: _, ...signals } = options.outputs ?? {};
    this.signals = Object.values(signals).filter((path) => path !== undefined);
  }

  get secondsLeft(): number | undefined {
    const { seconds } = this.options;
    if (seconds === undefined || this.takes.length === 0) return seconds;
    const played = this.takes.reduce((total, take) => total + take.seconds, 0);
    return Math.max(LEAST_SECONDS, seconds - played);
  }

  /** An engine has begun to play. */
  begin(pid: number): void {
    const { swappable, viewers } = this.options;
    for (const path of (swappable ?? viewers) ? this.signals : []) {
      try {
        this.files.set(path, openSync(draftOf(path, pid), "r"));
      } catch {
        // A pipe or a device has no draft, and an engine with little to play may have finished its own already.
      }
    }
  }

  /** An engine has exited. With `goesOn`, another follows it. */
  async end({ process, format, stats, beganMs }: EngineLife, goesOn: boolean): Promise<void> {
    const { files } = this;
    this.files = new Map();
    this.engines++;
    await Promise.all(this.signals.map((path) => rm(draftOf(path, process.pid), { force: true }).catch(() => {})));
    if (!format) return;
    for (const path of this.engines > 1 || goesOn ? this.signals : []) {
      const isFinished = !files.has(path) && isPlainFile(path) && statSync(path).mtimeMs > beganMs;
      if (isFinished) files.set(path, openSync(path, "r"));
    }

    const blockSeconds = format.audioFrames / format.sampleRate;
    // A dead engine's files reach further than the figures that it reported last.
    const recorded = goesOn ? [...files.values()].map(secondsIn) : [];
    const blocks = Math.max(stats.blocks, ...recorded.map((seconds) => Math.floor(seconds / blockSeconds + 1e-6)));
    const midi = this.readMidi();
    this.takes.push({ seconds: blocks * blockSeconds, stats: { ...stats, blocks }, files, midi });
    if (goesOn && midi !== undefined && !isWholeScenario(midi)) {
      this.say(
        "warning",
        `The engine died as it was writing ${this.options.outputs?.midi}, which may lack its last few milliseconds of MIDI.`,
      );
    }
    for (const path of goesOn ? this.streams() : []) {
      this.say("warning", `${path} is not a plain file, so its output starts again there, with a new header.`);
    }
  }

  /** The run is over. It gives no figures if there was only one engine, whose own stand. */
  async join(): Promise<{ faults: Diagnostic[]; stats?: RunStats }> {
    const { takes, options } = this;
    const faults: Diagnostic[] = [];
    const attempt = (path: string, work: Promise<unknown>): Promise<unknown> =>
      work.catch((error) => {
        const message = `Cannot join the parts of ${path}: ${messageOf(error)}. Make room on its disk, and run again.`;
        faults.push({ severity: "error", message });
      });
    const isJoined = this.engines > 1 && takes.length > 0;
    this.takes = [];
    for (const path of isJoined ? this.signals : []) {
      const parts = takes.map(({ seconds, files }) => ({ seconds, file: files.get(path) }));
      await attempt(
        path,
        joinWav(path, parts, options.seconds, (note) => this.say("note", note)),
      );
    }
    const midi = options.outputs?.midi;
    if (isJoined && midi && isPlainFile(midi)) await attempt(midi, joinMidi(midi, takes));
    for (const file of takes.flatMap(({ files }) => [...files.values()])) closeSync(file);
    return { faults, stats: isJoined ? sumOf(takes.map(({ stats }) => stats)) : undefined };
  }

  private readMidi(): string | undefined {
    const path = this.options.outputs?.midi;
    return path && isPlainFile(path) ? readFileSync(path, "utf8") : undefined;
  }

  private streams(): string[] {
    return Object.values(this.options.outputs ?? {}).filter(
      (path) => path !== undefined && existsSync(path) && !isPlainFile(path),
    );
  }
}
