/** Loads, where 1 is a whole block's time. */
const Load = {
  /** Leaves room for the board's own work, and for code that has yet to run for the first time. */
  EASY: 0.5,
  /** The most at which two builds can render each block in step. */
  IN_STEP: 0.85,
  FULL: 1,
} as const;
/** Two loads within this ratio are taken to be the same. */
const ALIKE = 1.25;
/** Having used this much processor time, a build has been compiled, and will get no quicker. */
const WARM_CPU_SECONDS = 0.3;
/** A build is given this long to catch up, and this much processor time before it is refused. */
const PATIENCE_SECONDS = 2;
const MOST_MISSED_CROSSFADES = 8;

/** The mean load over the latest whole window, which ends after so much audio or so much processor time. */
class LoadWindow {
  load = Number.POSITIVE_INFINITY;
  private startAudio = 0;
  private startCpu = 0;

  constructor(
    private readonly audioSeconds: number,
    private readonly cpuSeconds: number,
  ) {}

  update({ audioSeconds, cpuSeconds }: Progress): void {
    const audio = audioSeconds - this.startAudio;
    const cpu = cpuSeconds - this.startCpu;
    if (audio <= 0 || (audio < this.audioSeconds && cpu < this.cpuSeconds)) return;
    this.load = cpu / audio;
    this.startAudio = audioSeconds;
    this.startCpu = cpuSeconds;
  }
}

/** A candidate's figures since its fork. */
export interface Progress {
  /** What it has rendered, and the processor time that this took. */
  audioSeconds: number;
  cpuSeconds: number;
  elapsedSeconds: number;
  playingLoad: number;
  caughtUp: boolean;
  missedCrossfades: number;
  /** Those of them that had begun, and so were heard. More than one would be a flutter. */
  abandonedFades: number;
}

/** "hurry": it is quick enough, and has only to catch up. */
export type Verdict = "wait" | "hurry" | "crossfade" | "cut" | "refuse";

/** Decides when a shadowing build may have the board. It goes by processor time, which a busy machine does not add to. */
export class Readiness {
  private readonly recent = new LoadWindow(0.02, 0.1);
  private readonly sustained = new LoadWindow(0.4, 0.4);

  constructor(private readonly cores: number) {}

  get recentLoad(): number {
    return this.recent.load;
  }

  get load(): number {
    return this.sustained.load;
  }

  /** After each block. */
  judge(progress: Progress): Verdict {
    const { cpuSeconds, playingLoad, caughtUp } = progress;
    this.recent.update(progress);
    this.sustained.update(progress);
    const { load } = this.recent;
    const warm = cpuSeconds >= WARM_CPU_SECONDS || load <= ALIKE * playingLoad;
    const quick = load <= Load.EASY || (warm && load <= Load.IN_STEP);
    if (quick) {
      const together = this.cores > 1 ? Math.max(load, playingLoad) : load + playingLoad;
      const mayTry = progress.missedCrossfades < MOST_MISSED_CROSSFADES && progress.abandonedFades === 0;
      const inStep = together <= Load.IN_STEP && mayTry;
      if (caughtUp) return inStep && progress.elapsedSeconds < 2 * PATIENCE_SECONDS ? "crossfade" : "cut";
      // It can never catch up while it shares the core.
      if (together > Load.IN_STEP && this.cores === 1 && this.load <= Load.IN_STEP) return "cut";
    }
    if (quick && progress.elapsedSeconds < 2 * PATIENCE_SECONDS) return "hurry";
    if (progress.elapsedSeconds < PATIENCE_SECONDS) return "wait";
    if (this.load <= Load.FULL) return "cut";
    if (cpuSeconds < PATIENCE_SECONDS) return "wait";
    return playingLoad > Load.FULL && this.load <= ALIKE * playingLoad ? "cut" : "refuse";
  }
}
