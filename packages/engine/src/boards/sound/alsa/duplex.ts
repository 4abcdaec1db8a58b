import { constants } from "node:os";
import { sleepMicroseconds } from "../../../system/time.ts";
import { scratchWords } from "../../../system/words.ts";
import type { Agreement } from "../agreement.ts";
import { type Duplex, type DuplexEnds, Outcome } from "../back-end.ts";
import { readHandles } from "./handles.ts";
import { alsa, type Pcm, SND_PCM } from "./library.ts";

const { EINTR, ENODEV, EPIPE, ETIMEDOUT } = constants.errno;
/** The machine was suspended. */
const ESTRPIPE = 86;
const WAIT_MILLISECONDS = 50;
/** A plugin may report that it is ready when it is not, and a real-time thread must not spin. */
const NAP_MICROSECONDS = 200;
/** A device that is silent for this long beyond its buffer has gone. A sleeping one takes longer to start. */
const PATIENCE_MICROSECONDS = { running: 300_000, starting: 1_000_000 };

const CALLS = ["drop", "prepare", "start", "state", "wait", "available", "read", "write"] as const;
type Call = (typeof CALLS)[number];
type StreamCalls = Record<Call, (...args: unknown[]) => number>;

/** Always an object of one shape, so that code which was optimised for an imaginary device serves for a real one. */
const streamCalls = (callFor: (name: Call) => StreamCalls[Call]): StreamCalls =>
  Object.fromEntries(CALLS.map((name) => [name, callFor(name)])) as StreamCalls;

/** Each is bound, which makes it a function of its own to V8, so that no call is tied to the one that it met first. */
function imaginaryCall(name: Call, frames: number): () => number {
  let calls = 0;
  // Frames are there only at every other look, so that there is a wait to rehearse.
  if (name === "available") return (() => (calls++ % 2) * frames).bind(undefined);
  const result = name === "read" || name === "write" ? frames : name === "wait" ? 1 : 0;
  return (() => result).bind(undefined);
}

function outcomeOf(result: number): Outcome {
  if (result >= 0) return Outcome.DONE;
  return result === -EPIPE || result === -ESTRPIPE ? Outcome.XRUN : Outcome.LOST;
}

/** The calls on one device's two directions. Each private one gives a negative errno if it fails. */
export class AlsaDuplex implements Duplex {
  private playback: Pcm = 0n;
  private capture: Pcm | undefined;
  private linked = false;
  private readonly agreement: Agreement;
  private readonly alsa: StreamCalls;
  private readonly silence: Int32Array;
  private readonly bufferMicroseconds: number;

  constructor(private readonly ends: DuplexEnds) {
    const { agreement, imaginary } = ends;
    this.agreement = agreement;
    this.alsa = streamCalls((name) => (imaginary ? imaginaryCall(name, agreement.playback.buffer) : alsa()[name]));
    const { buffer, channels, sampleRate } = agreement.playback;
    this.silence = scratchWords(buffer * channels);
    this.bufferMicroseconds = Math.round((1e6 * buffer) / sampleRate) | 0;
  }

  adopt(): void {
    Object.assign(this, readHandles(this.ends.memory));
  }

  start(queueFrames: number): Outcome {
    return outcomeOf(this.restart(queueFrames));
  }

  receive(): Outcome {
    return outcomeOf(this.record(PATIENCE_MICROSECONDS.running));
  }

  send(): Outcome {
    const { playback, agreement } = this;
    const result = this.waitFor(playback, PATIENCE_MICROSECONDS.running);
    return outcomeOf(
      result < 0 ? result : this.whole(this.alsa.write(playback, this.ends.played, agreement.transferFrames)),
    );
  }

  private restart(queueFrames: number): number {
    const { alsa, playback, capture, linked } = this;
    const separate = capture !== undefined && !linked;
    alsa.drop(playback);
    if (separate) alsa.drop(capture);
    let result: number = alsa.prepare(playback);
    if (result >= 0 && separate) result = alsa.prepare(capture);
    if (result < 0) return -ENODEV;
    if (separate) result = alsa.start(capture);
    const silentFrames = separate ? this.agreement.playback.buffer : queueFrames;
    if (result >= 0) result = alsa.write(playback, this.silence, silentFrames);
    if (result >= 0 && alsa.state(playback) === SND_PCM.STATE_PREPARED) result = alsa.start(playback);
    if (result >= 0) result = this.record(PATIENCE_MICROSECONDS.starting);
    return result >= 0 && separate ? this.settle(queueFrames) : result;
  }

  private record(patience: number): number {
    const { capture } = this;
    const result = this.waitFor(capture ?? this.playback, patience);
    if (result < 0 || capture === undefined) return result;
    return this.whole(this.alsa.read(capture, this.ends.recorded, this.agreement.transferFrames));
  }

  private whole(frames: number): number {
    return frames >= 0 && frames < this.agreement.transferFrames ? -EPIPE : frames;
  }

  /**
   * Directions that are not linked start some time apart, so playback begins with its buffer full of silence.
   * Dropping input until only the queue is left makes the delay the same at every start.
   */
  private settle(queueFrames: number): number {
    const { transferFrames, playback } = this.agreement;
    for (let dropped = 0; dropped < 16 * playback.buffer; dropped += transferFrames) {
      const room: number = this.alsa.available(this.playback);
      const waiting: number = this.alsa.available(this.capture);
      if (room < 0 || waiting < 0) return Math.min(room, waiting);
      if (playback.buffer - room + waiting < queueFrames) break;
      const result = this.record(PATIENCE_MICROSECONDS.running);
      if (result < 0) return result;
    }
    return 0;
  }

  /** Time is counted in waits rather than read, so that a suspended machine is not taken for a lost device. */
  private waitFor(pcm: Pcm, patience: number): number {
    const { alsa } = this;
    let woken = false;
    for (let waited = 0; waited < patience + this.bufferMicroseconds; ) {
      const frames: number = alsa.available(pcm);
      if (frames < 0 || frames >= this.agreement.transferFrames) return frames;
      if (woken) {
        sleepMicroseconds(NAP_MICROSECONDS);
        waited += NAP_MICROSECONDS;
      }
      const result: number = alsa.wait(pcm, WAIT_MILLISECONDS);
      if (result < 0 && result !== -EINTR) return result;
      woken = result !== 0;
      if (!woken) waited += 1000 * WAIT_MILLISECONDS;
    }
    return -ETIMEDOUT;
  }
}
