import type { Convention, Receiver } from "./convention.ts";
import type { Libpd } from "./libpd.ts";

const PINS = 16;

/** `bela_setDigital`, `bela_digitalIn<n>`, `bela_digitalOut<n>`, and the digital channels of `[adc~]` and `[dac~]`. */
export class DigitalPins implements Convention {
  readonly receivers: Record<string, Receiver> = {
    bela_setDigital: (selector, [number, rate]) => this.configure(selector, number, rate),
  };
  // Masks, with a bit for each pin.
  private inputs = 0;
  private outputs = 0;
  private signalRate = 0;
  private high = 0;
  private lastLevels = 0;
  private readonly inputNames: string[] = [];

  /** @param firstChannel Pin 0's channel, counted from 0; its number in a patch is one more. */
  constructor(
    private readonly pd: Libpd,
    private readonly words: Int32Array,
    private readonly firstChannel: number,
  ) {
    for (let pin = 0; pin < PINS; pin++) {
      this.inputNames.push(`bela_digitalIn${firstChannel + pin + 1}`);
      this.receivers[`bela_digitalOut${firstChannel + pin + 1}`] = (_, [level]) => {
        if (typeof level === "number") this.high = level !== 0 ? this.high | (1 << pin) : this.high & ~(1 << pin);
      };
    }
  }

  /** As on Bela, a malformed message is dropped without a word. */
  private configure(direction: string, number: unknown, rate: unknown): void {
    const pin = Number(number) - this.firstChannel - 1;
    if (!(pin >= 0 && pin < PINS) || !["in", "out", "disable"].includes(direction)) return;
    const bit = 1 << pin;
    const withBit = (mask: number, set: boolean): number => (set ? mask | bit : mask & ~bit);
    this.inputs = withBit(this.inputs, direction === "in");
    this.outputs = withBit(this.outputs, direction === "out");
    this.signalRate = withBit(this.signalRate, /^(~|sig)/.test(String(rate)));
    this.lastLevels &= this.inputs;
  }

  /** Takes `count` frames of the block from `start`, into Pd's inputs at `offset` of a tick, or as messages. */
  read(start: number, count: number, signals: Float32Array, tick: number, offset: number): void {
    const { words } = this;
    if (words.length === 0 || this.inputs === 0) return;
    for (let frame = 0; frame < count; frame++) {
      const levels = (words[start + frame]! >> PINS) & words[start + frame]! & this.inputs;
      const changed = (levels ^ this.lastLevels) & ~this.signalRate;
      const sampled = this.inputs & this.signalRate;
      this.lastLevels = levels;
      for (let pin = 0; (changed | sampled) >> pin !== 0; pin++) {
        const level = (levels >> pin) & 1;
        if ((sampled >> pin) & 1) signals[(this.firstChannel + pin) * tick + offset + frame] = level;
        else if ((changed >> pin) & 1) this.pd.c.float(this.inputNames[pin]!, level);
      }
    }
  }

  write(start: number, count: number, signals: Float32Array, tick: number, offset: number): void {
    const { words, inputs, outputs } = this;
    if (words.length === 0) return;
    const sampled = outputs & this.signalRate;
    const held = this.high & outputs & ~sampled;
    for (let frame = 0; frame < count; frame++) {
      let levels = held;
      for (let pin = 0; sampled >> pin !== 0; pin++) {
        if ((sampled >> pin) & 1 && signals[(this.firstChannel + pin) * tick + offset + frame]! > 0.5)
          levels |= 1 << pin;
      }
      words[start + frame] = (words[start + frame]! & ~(outputs | (outputs << PINS))) | inputs | (levels << PINS);
    }
  }
}
