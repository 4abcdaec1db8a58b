import { setTimeout as delay } from "node:timers/promises";
import {
  CLOCK_BYTES,
  ClockSlot,
  CONTROL_BYTES,
  Region,
  type Regions,
  ringBytes,
  SCOPE_HEADER_WORDS,
} from "@luthier/protocol";
import { GPIO_LINES, GPIO_REGION } from "@luthier/protocol/shared/gpio";
import { BlockRules } from "../audio/block-rules.ts";
import { CaptureWriter } from "../audio/capture-writer.ts";
import { Lead } from "../audio/lead.ts";
import { BlockLoop } from "../audio/loop.ts";
import { makeOverlapMemory, Overlap, Step } from "../audio/overlap.ts";
import { Performer } from "../audio/performer.ts";
import { Presence } from "../audio/presence.ts";
import { RunState } from "../audio/run-state.ts";
import { TABLE_BYTES, VARIABLE_SAMPLES, VARIABLE_TABLE, VariableProbe } from "../audio/variable-probe.ts";
import { attachBoard } from "../boards/attach.ts";
import { standInFor } from "../boards/stand-in.ts";
import type { Venue } from "../control/thread-link.ts";
import type { SketchEvents } from "../interfaces/sketch.ts";
import { dropAudioPriority, raiseAboveOrdinary } from "../system/thread.ts";
import { monotonicSeconds } from "../system/time.ts";

/** Of board time, which passes almost at once. Long enough for a whole crossfade. */
const ROUND_SECONDS = 0.03;
/** A block longer than this leaves time enough for cold code. */
const LONGEST_BLOCK_SECONDS = 0.02;
/** After this many blocks, V8 has optimised all that it is going to. */
const WARM_BLOCKS = 16_000;
/** A swap may be waiting for it. */
const LONGEST_SECONDS = 1;
/** After each round, as a part of its time. A real-time thread that never rests has the kernel stop the sound with it. */
const REST = 0.25;
/** Now and then the board's clock runs on for this many blocks, so that waiting for it is rehearsed too. */
const PACED_BLOCKS = 4;
const LATE_BLOCKS = 500;
const [PLAYING, CANDIDATE] = [0, 1];

/**
 * Plays silence on a stand-in for the board, and hands that to an imaginary candidate, again and again. The engine's
 * own code is cold on a new thread: compiling it takes most of a short period, and each function that V8 then queues
 * for optimising takes a lock that an ordinary thread may be holding.
 */
export class Rehearsal {
  /** Their sketches and boards are different functions, so that V8 does not count on meeting any of them again. */
  private readonly loops: BlockLoop[];
  private readonly overlap: Overlap;
  private readonly clock = new Float64Array(new SharedArrayBuffer(CLOCK_BYTES));
  private readonly rewind: () => void;
  private blocks = 0;

  constructor(private readonly venue: Venue) {
    const { format } = venue;
    const regions: Regions = {
      [Region.CLOCK]: this.clock.buffer,
      [Region.CONTROL]: new SharedArrayBuffer(CONTROL_BYTES),
      [Region.SCOPE]: new SharedArrayBuffer(4 * SCOPE_HEADER_WORDS),
      [GPIO_REGION]: new SharedArrayBuffer(GPIO_LINES),
      [VARIABLE_TABLE]: new SharedArrayBuffer(TABLE_BYTES),
      [VARIABLE_SAMPLES]: new SharedArrayBuffer(ringBytes(0)),
    };
    this.clock[ClockSlot.BLOCK_SECONDS] = format.audioFrames / format.sampleRate;
    const overlap = new Overlap(structuredClone(makeOverlapMemory(format, 0)));
    const run = RunState.create();
    const { link, rewind } = standInFor(venue.board);
    this.overlap = overlap;
    this.rewind = rewind;

    const turn = async (): Promise<void> => {};
    const sketches: { render: () => void; events?: SketchEvents; saveState: () => void }[] = [
      { render: () => this.actCandidate(), events: { beforeBlock: () => false, turn }, saveState: () => {} },
      {
        render: () => this.actCandidate(),
        events: { beforeBlock: () => this.blocks % 64 === 0, turn },
        saveState: () => {},
      },
      { render: () => this.actCandidate(), saveState: () => {} },
    ];
    this.loops = sketches.map(({ render, events, saveState }) => {
      const rules = new BlockRules(format);
      const board = attachBoard(link, rules.board, regions);
      // Small, so that it is soon full, and both cases are met.
      const ring = venue.captures ? new SharedArrayBuffer(ringBytes(16 * rules.captured.words.byteLength)) : undefined;
      return new BlockLoop({
        board,
        performer: new Performer(rules, render, events, new Presence()),
        lead: new Lead({ board, rules, saveState, overlap, run, regions, generation: PLAYING }),
        probe: venue.watched ? new VariableProbe(new SharedArrayBuffer(8), regions) : undefined,
        capture: new CaptureWriter(ring, rules.captured, regions, false),
        scheduler: undefined,
        run,
        regions,
      });
    });
  }

  /** Enough to have everything compiled, in a few milliseconds. */
  async runThrough(): Promise<void> {
    const { format } = this.venue;
    if (format.audioFrames > LONGEST_BLOCK_SECONDS * format.sampleRate) return;
    for (const loop of this.loops) {
      loop.arrive({ fadeIn: true, eventsRun: false });
      await loop.runUntil(loop.frames + ROUND_SECONDS * format.sampleRate);
      this.overlap.invite(CANDIDATE, PLAYING);
      await loop.runUntil(Number.POSITIVE_INFINITY);
    }
  }

  /** For a thread that is started ahead of time: goes on until the code is optimised too. */
  async perfect(): Promise<void> {
    const deadline = monotonicSeconds() + LONGEST_SECONDS;
    raiseAboveOrdinary();
    for (let before = -1; this.blocks > before && this.blocks < WARM_BLOCKS && monotonicSeconds() < deadline; ) {
      before = this.blocks;
      const began = monotonicSeconds();
      await this.runThrough();
      await delay(1000 * REST * (monotonicSeconds() - began));
    }
    dropAudioPriority();
  }

  private actCandidate(): void {
    const { overlap } = this;
    if (++this.blocks % 1024 > PACED_BLOCKS) this.rewind();
    // It is late once in the first few swaps.
    if (overlap.published !== 2 || this.blocks > LATE_BLOCKS) overlap.delivered.word[0] = overlap.published;
    overlap.advance(CANDIDATE, Step.SHADOWING, Step.CROSSFADE);
    overlap.advance(CANDIDATE, Step.INVITED, Step.ASKING);
  }
}
