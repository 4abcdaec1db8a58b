import { type Diagnostic, messageOf, PROBATION_SECONDS, type SwapOutcome, type ToEngine } from "@luthier/protocol";
import type { Overlap } from "../audio/overlap.ts";
import type { RunState } from "../audio/run-state.ts";
import { monotonicSeconds } from "../system/time.ts";
import { notice, sendToAgent } from "./agent-link.ts";
import { errorDiagnostic } from "./faults.ts";
import type { Generation } from "./generation.ts";

export type SwapRequest = Extract<ToEngine, { type: "swap" }>;

/** At the end of a run, how long the last build's `cleanup` waits for those of the builds before it. */
const ELDERS_SECONDS = 0.6;

export interface LineupHost {
  /** Undefined until the board is open, and offline. */
  overlap(): Overlap | undefined;
  /** May throw. */
  load(request: SwapRequest): Generation;
  /** The board has gone to another build, or come `back` to it. */
  changed(playing: Generation, back: boolean): void;
  /** A build has gone while the run goes on. */
  released(generation: Generation): void;
  end(faults: Diagnostic[]): void;
}

const conclude = (outcome: SwapOutcome): void => sendToAgent({ type: "swap", outcome });

/**
 * Main thread: which build plays, which is to follow it, and which stands by in case it fails. The audio threads pass
 * the board among themselves, so this learns of that afterwards, and looks again before each decision.
 */
export class Lineup {
  /** Oldest first. Those with none of the parts below are on their way out. */
  readonly living = new Set<Generation>();
  playing: Generation;
  /** Loading, setting up or shadowing. */
  candidate: Generation | undefined;
  /** The last good build, while `playing` is on probation. */
  private reserve: Generation | undefined;
  private probationEnds = 0;
  /** Has lost the board on probation, for a reason that is yet to arrive. */
  private fallen: Generation | undefined;
  /** The latest request, and whether it has yet to be loaded. */
  private request: SwapRequest | undefined;
  private waiting = false;
  /** When the run began to end. */
  private endingSince: number | undefined;

  constructor(
    first: Generation,
    private readonly run: RunState,
    private readonly host: LineupHost,
  ) {
    this.playing = first;
    this.living.add(first);
  }

  /** Those that the run must wait for. */
  get wanted(): Generation[] {
    return [...this.living].filter(({ dropped }) => !dropped);
  }

  /** Whether the run would go on if this build failed. */
  canSpare(generation: Generation): boolean {
    return generation !== this.playing || this.reserve !== undefined;
  }

  swap(request: SwapRequest): void {
    this.follow();
    this.dropCandidate();
    this.request = request;
    this.waiting = true;
    this.poll();
  }

  /** Ends every build, the oldest first. */
  windUp(): void {
    this.endingSince ??= monotonicSeconds();
    this.follow();
    this.dropCandidate();
    this.dismissReserve();
    for (const generation of this.living) generation.requestStop();
  }

  poll(): void {
    for (const generation of this.living) if (generation.dropped) this.hurry(generation);
    this.follow();
    // A sketch clears its stop flag when its `setup` returns.
    if (this.endingSince !== undefined) this.windUp();
    if (this.reserve && monotonicSeconds() > this.probationEnds) this.dismissReserve();
    this.allowCleanups();
    if (this.waiting) this.loadRequest();
  }

  /** It has rendered its last block. */
  rendered(generation: Generation): void {
    this.follow();
    generation.phase = "cleanup";
    if (generation === this.playing) this.windUp();
    this.allowCleanups();
  }

  done(generation: Generation): void {
    generation.exited = true;
    if (generation === this.candidate && !generation.stuck) this.restart("the new build ended before it played");
    this.release(generation);
  }

  restart(reason: string): void {
    this.dropCandidate();
    conclude({ result: "restart", reason });
  }

  failed(generation: Generation, diagnostics: Diagnostic[]): void {
    this.follow();
    if (generation === this.playing && this.reserve) this.comeBack(this.reserve);
    if (generation === this.playing) {
      this.host.end(diagnostics);
      return;
    }
    if (generation === this.candidate) {
      this.candidate = undefined;
      conclude({ result: "failed", diagnostics });
    } else if (generation === this.fallen) {
      this.fallen = undefined;
      sendToAgent({ type: "reverted", diagnostics });
    } else if (!generation.dropped) {
      if (generation === this.reserve) this.dismissReserve();
      for (const diagnostic of diagnostics) sendToAgent({ type: "notice", diagnostic });
    }
    this.drop(generation);
  }

  /** For a build that `canSpare`. The sound goes on at once, and the line at which it is stuck is found afterwards. */
  async giveUp(generation: Generation, message: string, visit?: number): Promise<void> {
    if (visit !== undefined && !generation.presence.revoke(visit)) return;
    generation.markStuck();
    this.host.overlap()?.withdraw(generation.number);
    this.run.giveBack(generation.number);
    this.follow();
    this.failed(generation, await generation.locate(errorDiagnostic(message)));
  }

  private follow(): void {
    const { candidate, reserve, run } = this;
    if (candidate?.carried && run.owns(candidate.number)) this.promote(candidate);
    else if (reserve && run.owns(reserve.number)) this.comeBack(reserve);
    // A candidate can take the board and lose it again between two looks.
    else if (reserve && !run.seated(reserve.number)) this.dismissReserve();
  }

  private promote(candidate: Generation): void {
    this.dismissReserve();
    this.reserve = this.playing;
    this.reserve.phase = "standby";
    this.probationEnds = monotonicSeconds() + PROBATION_SECONDS;
    this.candidate = undefined;
    this.seat(candidate, false);
    conclude({ result: "swapped", carried: candidate.carried! });
    for (const pin of candidate.forgottenPins) {
      const remedy = "To let it go, make it an INPUT in setup, or restart.";
      notice("note", `digital${pin} is still an output, as the build before this one left it. ${remedy}`);
    }
  }

  private comeBack(reserve: Generation): void {
    this.fallen = this.playing;
    this.reserve = undefined;
    // What a candidate has taken from the build that failed is of no use, so it is loaded again.
    this.waiting ||= this.candidate !== undefined;
    this.dropCandidate();
    this.seat(reserve, true);
  }

  private seat(generation: Generation, back: boolean): void {
    this.playing = generation;
    generation.phase = "render";
    this.host.changed(generation, back);
  }

  private dismissReserve(): void {
    const { reserve, run } = this;
    if (!reserve || !run.excuse(reserve.number)) return;
    this.reserve = undefined;
    reserve.requestStop();
  }

  private dropCandidate(): void {
    if (this.candidate) this.drop(this.candidate);
    this.candidate = undefined;
  }

  private drop(generation: Generation): void {
    generation.drop();
    this.host.overlap()?.withdraw(generation.number);
    this.hurry(generation);
  }

  /** A dropped build leaves the board by itself, unless it is stuck or dead. */
  private hurry(generation: Generation): void {
    if (generation.revoke()) this.run.giveBack(generation.number);
    if (!this.run.owns(generation.number) && generation.cutOff()) this.release(generation);
  }

  private release(generation: Generation): void {
    if (!this.living.delete(generation)) return;
    if (this.wanted.length === 0) this.host.end([]);
    else this.host.released(generation);
  }

  private allowCleanups(): void {
    const overdue = monotonicSeconds() > (this.endingSince ?? Number.POSITIVE_INFINITY) + ELDERS_SECONDS;
    for (const [place, generation] of this.wanted.entries()) {
      const inTurn = generation !== this.playing || place === 0 || overdue;
      if (generation.phase === "cleanup" && inTurn) generation.allowCleanup();
    }
  }

  private loadRequest(): void {
    const { playing, host } = this;
    // The agent must hear of a return first, and a port that a dropped build holds must be let go.
    if (this.fallen || [...this.living].some((each) => each !== playing && each.dropped && each.exclusive)) return;
    this.waiting = false;
    const overlap = host.overlap();
    if (!overlap || this.endingSince !== undefined || playing.phase !== "render") {
      this.restart("the sketch was not yet playing");
    } else if (playing.exclusive) this.restart(`two copies of the sketch cannot both hold ${playing.exclusive}`);
    else {
      try {
        this.candidate = host.load(this.request!);
        this.living.add(this.candidate);
        overlap.invite(this.candidate.number, playing.number);
      } catch (error) {
        conclude({ result: "failed", diagnostics: [errorDiagnostic(messageOf(error))] });
      }
    }
  }
}
