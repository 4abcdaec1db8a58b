import { PROBATION_SECONDS } from "@luthier/protocol";

/** How many builds that are still on probation are kept, besides the latest that has passed it. */
const MAX_UNPROVEN = 3;

/** The builds that have had the board, so that one can come back. Each failure takes one away, so none loops. */
export class BuildHistory<Build> {
  private entries: { build: Build; seconds: number }[] = [];

  /** The one that has the board, or had it last. */
  get current(): Build | undefined {
    return this.entries.at(-1)?.build;
  }

  get hasEarlier(): boolean {
    return this.entries.length > 1;
  }

  /** Whether a failure of the current build should bring back the one before it. */
  get isOnProbation(): boolean {
    return this.hasEarlier && this.entries.at(-1)!.seconds < PROBATION_SECONDS;
  }

  add(build: Build): void {
    const proven = this.entries.findLastIndex(({ seconds }) => seconds >= PROBATION_SECONDS);
    const unproven = this.entries.slice(proven + 1);
    // Until one has passed, the oldest stands in, since all that came after it may share a mistake.
    const anchor = this.entries[proven] ?? unproven.shift();
    this.entries = [...(anchor ? [anchor] : []), ...[...unproven, { build, seconds: 0 }].slice(-MAX_UNPROVEN)];
  }

  /** In board time, which stands still while a build hangs. */
  played(seconds: number): void {
    const entry = this.entries.at(-1);
    if (entry) entry.seconds += seconds;
  }

  dropCurrent(): void {
    this.entries.pop();
  }
}
