import { type Duplex, type DuplexEnds, Outcome } from "../back-end.ts";
import { after, distance, Queues, Word } from "./queues.ts";

const WAIT_MICROSECONDS = 50_000;
/** A device that has not called for this many waits has gone. Counting them spares a machine that was suspended. */
const PATIENCE_WAITS = { running: 10, starting: 20 };

const floatsOf = ({ buffer, byteOffset, length }: Uint8Array): Float32Array =>
  new Float32Array(buffer, byteOffset, length / 4);

/** The block loop's side of the queues. What is recorded at a place is answered at a fixed distance after it. */
export class QueueDuplex implements Duplex {
  private readonly queues: Queues;
  private readonly recorded: Float32Array;
  private readonly played: Float32Array;
  private readonly frames: number;
  private readonly inputs: number;
  private readonly outputs: number;
  private readonly imaginary: boolean;

  constructor({ agreement, memory, recorded, played, imaginary }: DuplexEnds) {
    this.queues = new Queues(memory);
    this.recorded = floatsOf(recorded);
    this.played = floatsOf(played);
    this.frames = agreement.transferFrames;
    this.inputs = agreement.capture?.channels ?? 0;
    this.outputs = agreement.playback.channels;
    this.imaginary = imaginary;
  }

  adopt(): void {}

  start(queueFrames: number): Outcome {
    const { words, device, outputs } = this.queues;
    for (let channel = 0; channel < outputs.length; channel++) outputs[channel]!.fill(0);
    words[Word.TAKEN] = device.load();
    Atomics.store(words, Word.GIVEN, after(words[Word.TAKEN]!, queueFrames));
    return this.take(PATIENCE_WAITS.starting);
  }

  receive(): Outcome {
    return this.take(PATIENCE_WAITS.running);
  }

  send(): Outcome {
    const { played, frames, outputs: channels } = this;
    const { words, device, outputs, mask } = this.queues;
    const place = words[Word.GIVEN]!;
    for (let channel = 0; channel < channels; channel++) {
      const to = outputs[channel]!;
      for (let frame = 0; frame < frames; frame++) to[(place + frame) & mask] = played[frame * channels + channel]!;
    }
    Atomics.store(words, Word.GIVEN, after(place, frames));
    const missed = Atomics.exchange(words, Word.MISSED, 0) !== 0;
    if (distance(device.load(), place) < 0) return Outcome.XRUN;
    return missed ? Outcome.GLITCH : Outcome.DONE;
  }

  private take(patience: number): Outcome {
    const { recorded, frames, imaginary, inputs: channels } = this;
    const { words, device, inputs, mask } = this.queues;
    const place = words[Word.TAKEN]!;
    const end = after(place, frames);
    for (let now = device.load(), waits = 0; distance(end, now) < 0; ) {
      if (waits === patience) return Outcome.LOST;
      // Written so that a rehearsal, in which the device moves on at once, runs each step that a real wait does.
      Atomics.compareExchange(words, Word.DEVICE, imaginary ? now : -1, end);
      device.wait(now, WAIT_MICROSECONDS);
      const before = now;
      now = device.load();
      waits = (waits + 1) * (now === before ? 1 : 0);
    }
    if (distance(device.load(), words[Word.GIVEN]!) < 0) return Outcome.XRUN;
    for (let channel = 0; channel < channels; channel++) {
      const from = inputs[channel]!;
      for (let frame = 0; frame < frames; frame++) recorded[frame * channels + channel] = from[(place + frame) & mask]!;
    }
    words[Word.TAKEN] = end;
    return Outcome.DONE;
  }
}
