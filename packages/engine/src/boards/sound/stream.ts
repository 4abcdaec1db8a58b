import type { BlockFormat } from "@luthier/protocol";
import { monotonicSeconds, sleepMicroseconds } from "../../system/time.ts";
import { Pacer } from "../virtual/pacer.ts";
import { type Duplex, Outcome } from "./back-end.ts";
import { soundBackEnds } from "./back-ends.ts";
import { type DeviceLink, DeviceState, DeviceTime, DeviceWord, XRUN_TIMES } from "./device-memory.ts";
import { Transfer } from "./samples.ts";

/** An xrun this soon after a start is a false start. After so many in a row, the queue grows by half. */
const SETTLED_SECONDS = 0.25;
const FALSE_STARTS_TO_GROW = 3;
/** A sound server that has died may look like one xrun after another. */
const FAILED_STARTS_TO_LOSE = 15;
/** A null device has no clock, so none may run further ahead of the machine's, or faster by more, than this. */
const LEAD_SECONDS = 0.2;
const FASTEST_CLOCK = 1.005;

/**
 * Audio thread: the sound device, a block at a time. It restarts after an xrun, and a timer stands in for it while
 * it is gone. All its state is shared, and the constructor touches none, as another thread may still be playing.
 */
export class SoundStream {
  /** The transfer that this block is part of, with the device's own channels. */
  readonly input: Transfer;
  readonly output: Transfer;
  private readonly duplex: Duplex;
  private readonly words: Int32Array;
  private readonly times: Float64Array;
  private readonly xrunTimes: Float64Array;
  private readonly timer: Pacer;
  private readonly timerDue: Float64Array;
  private readonly settledTransfers: number;
  private opening = 0;

  constructor(
    private readonly link: DeviceLink,
    private readonly format: BlockFormat,
  ) {
    const { agreement, memory } = link;
    this.input = new Transfer(memory.capture, agreement.capture?.format ?? "FLOAT_LE");
    this.output = new Transfer(memory.playback, agreement.playback.format);
    this.duplex = soundBackEnds[link.backEnd].attach({
      agreement,
      memory: memory.backEnd,
      recorded: this.input.raw,
      played: this.output.raw,
      imaginary: link.imaginary,
    });
    this.words = new Int32Array(memory.words);
    this.times = new Float64Array(memory.times);
    this.xrunTimes = new Float64Array(memory.xruns);
    this.timer = new Pacer(memory.pacer, format);
    this.settledTransfers = Math.ceil((SETTLED_SECONDS * format.sampleRate) / agreement.transferFrames) | 0;
    this.timerDue = new Float64Array(memory.pacer);
  }

  /** This block's first frame in the transfer. */
  get position(): number {
    return this.words[DeviceWord.POSITION]!;
  }

  /** Waits until a block is due, and gives the number that were missed. */
  beginBlock(): number {
    const { words } = this;
    if (words[DeviceWord.POSITION] !== 0) return 0;
    const live = this.claim() && this.release(this.receive()) && words[DeviceWord.RUNNING] !== 0;
    words[DeviceWord.LIVE] = live ? 1 : 0;
    if (live) {
      this.input.decode();
      this.holdToRealTime();
    } else this.input.floats.fill(0);
    const missed = this.takeMissed();
    if (missed > 0) this.timerDue[0] = 0;
    return live ? missed : missed + this.timer.waitForBlock();
  }

  endBlock(): void {
    const { words } = this;
    if (words[DeviceWord.LIVE] === 0) return;
    words[DeviceWord.POSITION]! += this.format.audioFrames;
    if (words[DeviceWord.POSITION]! < this.link.agreement.transferFrames) return;
    words[DeviceWord.POSITION] = 0;
    this.output.encode();
    if (this.claim()) this.release(this.survives(this.duplex.send()));
  }

  private claim(): boolean {
    const { words, duplex } = this;
    const state = Atomics.compareExchange(words, DeviceWord.STATE, DeviceState.READY, DeviceState.BUSY);
    if (state !== DeviceState.READY) return false;
    if (this.opening !== words[DeviceWord.OPENINGS]) {
      this.opening = words[DeviceWord.OPENINGS]!;
      duplex.adopt();
    }
    return true;
  }

  private release(present: boolean): boolean {
    if (!present) {
      this.words[DeviceWord.INTERRUPTED] = 1;
      this.words[DeviceWord.LIVE] = 0;
      this.times[DeviceTime.LOST] = monotonicSeconds();
    }
    Atomics.store(this.words, DeviceWord.STATE, present ? DeviceState.READY : DeviceState.LOST);
    return present;
  }

  /** False if the device has gone. If it has only failed to start, the next block tries again. */
  private receive(): boolean {
    const { words } = this;
    if (words[DeviceWord.RUNNING] !== 0 && !this.survives(this.duplex.receive())) return false;
    if (words[DeviceWord.RUNNING] === 0) return this.start();
    if (words[DeviceWord.TRANSFERS]! < this.settledTransfers) words[DeviceWord.TRANSFERS]!++;
    else words[DeviceWord.FALSE_STARTS] = 0;
    return true;
  }

  private start(): boolean {
    const { words } = this;
    const outcome = this.duplex.start(words[DeviceWord.QUEUE_FRAMES]!);
    words[DeviceWord.RUNNING] = outcome === Outcome.DONE ? 1 : 0;
    words[DeviceWord.INTERRUPTED] = 1;
    words[DeviceWord.TRANSFERS] = 0;
    words[DeviceWord.FAILED_STARTS] = outcome === Outcome.DONE ? 0 : words[DeviceWord.FAILED_STARTS]! + 1;
    if (outcome !== Outcome.XRUN) return outcome === Outcome.DONE;
    this.noteFalseStart();
    return words[DeviceWord.FAILED_STARTS]! < FAILED_STARTS_TO_LOSE;
  }

  /** Counts a gap in the sound. False if the device has gone. */
  private survives(outcome: Outcome): boolean {
    if (outcome === Outcome.DONE) return true;
    if (outcome === Outcome.LOST) return false;
    const { words } = this;
    this.xrunTimes[words[DeviceWord.XRUNS]! % XRUN_TIMES] = monotonicSeconds();
    Atomics.add(words, DeviceWord.XRUNS, 1);
    if (outcome === Outcome.GLITCH) return true;
    words[DeviceWord.RUNNING] = 0;
    if (words[DeviceWord.TRANSFERS]! < this.settledTransfers) this.noteFalseStart();
    return true;
  }

  private noteFalseStart(): void {
    const { words } = this;
    const { buffer, period } = this.link.agreement.playback;
    if (++words[DeviceWord.FALSE_STARTS]! % FALSE_STARTS_TO_GROW !== 0) return;
    const periods = Math.ceil((1.5 * words[DeviceWord.QUEUE_FRAMES]!) / period);
    words[DeviceWord.QUEUE_FRAMES] = Math.min(buffer, periods * period);
  }

  private takeMissed(): number {
    const { words, times, format } = this;
    const now = monotonicSeconds();
    const last = times[DeviceTime.LAST_TRANSFER]!;
    times[DeviceTime.LAST_TRANSFER] = now;
    if (words[DeviceWord.INTERRUPTED] === 0) return 0;
    words[DeviceWord.INTERRUPTED] = 0;
    if (last === 0) return 0;
    const frames = (now - last) * format.sampleRate - this.link.agreement.transferFrames;
    return Math.max(1, Math.round(frames / format.audioFrames)) | 0;
  }

  private holdToRealTime(): void {
    const { times } = this;
    const { transferFrames, playback } = this.link.agreement;
    const now = times[DeviceTime.LAST_TRANSFER]!;
    const earliest = Math.max(now, times[DeviceTime.EARLIEST_NEXT]!);
    times[DeviceTime.EARLIEST_NEXT] = earliest + transferFrames / playback.sampleRate / FASTEST_CLOCK;
    const early = earliest - now - LEAD_SECONDS - playback.buffer / playback.sampleRate;
    if (early > 0) sleepMicroseconds((early * 1e6) | 0);
  }
}
