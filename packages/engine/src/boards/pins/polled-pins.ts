import type { BoardBlock } from "../../interfaces/block.ts";
import { INPUT_QUEUE, PinMemory, PinWord } from "./pin-memory.ts";

/** Each change of the inputs lasts at least this long, or a whole block if that is shorter. */
const FRAMES_PER_CHANGE = 16;

export interface PinsLink {
  memory: SharedArrayBuffer;
  /** A bit for each channel that is polled. */
  digital: number;
  analogIn: number;
}

/** Audio thread: the channels that other threads poll. It touches only memory, and allocates nothing. */
export class PolledPins {
  private readonly memory: PinMemory;

  constructor(
    private readonly link: PinsLink,
    private readonly block: BoardBlock,
  ) {
    this.memory = new PinMemory(link.memory);
  }

  read(): void {
    if (this.link.digital !== 0) this.readDigital();
    const { analogIn, format } = this.block;
    for (let channel = 0; this.link.analogIn >> channel !== 0; channel++) {
      if (((this.link.analogIn >> channel) & 1) === 0) continue;
      const value = this.memory.analogIn[channel]!;
      for (let at = channel; at < analogIn.length; at += format.analogInChannels) analogIn[at] = value;
    }
  }

  write(): void {
    const { words } = this.memory;
    const { analogOut, format } = this.block;
    const lastFrame = analogOut.length - format.analogOutChannels;
    for (let channel = 0; channel < format.analogOutChannels; channel++) {
      this.memory.analogOut[channel] = analogOut[lastFrame + channel]!;
    }
    if (this.link.digital !== 0) this.writeDigital();
    if (words[PinWord.PLAYING] === 0) Atomics.store(words, PinWord.PLAYING, 1);
  }

  private readDigital(): void {
    const { words, inputQueue } = this.memory;
    const { digitalIn } = this.block;
    const real = this.link.digital;
    for (let frame = 0; frame < digitalIn.length; frame++) {
      const taken = words[PinWord.TAKEN]!;
      if (frame % FRAMES_PER_CHANGE === 0 && taken !== Atomics.load(words, PinWord.QUEUED)) {
        words[PinWord.LEVELS] = inputQueue[taken & (INPUT_QUEUE - 1)]!;
        Atomics.store(words, PinWord.TAKEN, taken + 1);
      }
      digitalIn[frame] = (digitalIn[frame]! & ~real) | (words[PinWord.LEVELS]! & real);
    }
  }

  private writeDigital(): void {
    const { words } = this.memory;
    const { digital } = this.block;
    const before = words[PinWord.OUTPUTS]!;
    let outputs = before & 0xffff;
    let levels = (before >> 16) & 0xffff;
    let rose = 0;
    let fell = 0;
    for (let frame = 0; frame < digital.length; frame++) {
      outputs = ~digital[frame]! & this.link.digital;
      const next = (digital[frame]! >> 16) & outputs;
      rose |= next & ~levels;
      fell |= levels & ~next;
      levels = next;
    }
    words[PinWord.OUTPUTS] = outputs | (levels << 16);
    if (rose !== 0) Atomics.or(words, PinWord.ROSE, rose);
    if (fell !== 0) Atomics.or(words, PinWord.FELL, fell);
  }
}
