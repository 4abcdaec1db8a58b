import { Scope } from "@luthier/runtime";
import { bitsOf } from "../../audio/transfer.ts";
import type { SketchBlock } from "../../interfaces/block.ts";
import { type ChannelMap, SCOPE_CHANNELS } from "./channels.ts";
import type { DigitalPins } from "./digital.ts";
import type { Libpd } from "./libpd.ts";

/** Bela's tick, and the smallest block that a patch runs in. */
export const BELA_TICK = 16;

const MULTIPLEXER_ARRAY = "bela_multiplexer";

/**
 * Runs a block as Pd's ticks. A tick longer than the block is gathered over several, which delays the outputs by all
 * but the last of them. Allocates nothing.
 */
export class Ticker {
  readonly addedLatency: number;
  private readonly tick: number;
  /** Frames moved at a time. */
  private readonly step: number;
  private readonly inputs: Float32Array;
  private readonly outputs: Float32Array;
  /** Set when a block is exactly one tick, as by default: its channels then lie as Pd's do, and are copied whole. */
  private readonly whole: { audioOut: Float32Array; analogOut: Float32Array } | undefined;
  private readonly scopeBits: Int32Array;
  private offset = 0;
  private readonly scope = new Scope();
  private scopeInUse = false;
  private multiplexed = false;

  constructor(
    private readonly pd: Libpd,
    private readonly block: SketchBlock,
    private readonly channels: ChannelMap,
    private readonly digital: DigitalPins,
  ) {
    this.tick = pd.c.blockSize();
    this.step = block.format.audioFrames % this.tick === 0 ? this.tick : BELA_TICK;
    this.addedLatency = this.tick - this.step;
    this.inputs = pd.floats(channels.count * this.tick);
    this.outputs = pd.floats(channels.count * this.tick);
    this.scopeBits = bitsOf(this.outputs.subarray(channels.scope * this.tick));
    if (block.format.audioFrames !== this.tick) return;
    const analog = channels.analog * this.tick;
    this.whole = {
      audioOut: this.outputs.subarray(0, block.audioOut.length),
      analogOut: this.outputs.subarray(analog, analog + block.analogOut.length),
    };
  }

  /** Until a patch sends it something, the scope is left to show the audio outputs. */
  useScope(): void {
    this.scopeInUse = true;
    this.scope.setup(SCOPE_CHANNELS, this.block.format.sampleRate);
  }

  /** After the loadbangs. */
  connectMultiplexer(): void {
    const { c } = this.pd;
    const { format, multiplexerAnalogIn } = this.block;
    this.multiplexed = format.multiplexerChannels > 0 && c.arraySize(MULTIPLEXER_ARRAY) >= 0;
    if (!this.multiplexed) return;
    c.resizeArray(MULTIPLEXER_ARRAY, multiplexerAnalogIn.length);
    c.float("bela_multiplexerChannels", format.multiplexerChannels);
  }

  runBlock(): void {
    const { block, channels, digital, step, tick, inputs, outputs } = this;
    const { format, multiplexerAnalogIn } = block;
    if (this.multiplexed) this.pd.c.writeArray(MULTIPLEXER_ARRAY, 0, multiplexerAnalogIn, multiplexerAnalogIn.length);
    for (let start = 0; start < format.audioFrames; start += step) {
      this.copyIn(block.audioIn, format.audioInChannels, 0, start);
      this.copyIn(block.analogIn, format.analogInChannels, channels.analog, start);
      digital.read(start, step, inputs, tick, this.offset);
      this.offset = (this.offset + step) % tick;
      if (this.offset === 0) this.pd.c.process(inputs, outputs);
      digital.write(start, step, outputs, tick, this.offset);
      this.logScope();
      if (this.whole) {
        block.audioOut.set(this.whole.audioOut);
        block.analogOut.set(this.whole.analogOut);
      } else {
        this.copyOut(block.audioOut, format.audioOutChannels, 0, start);
        this.copyOut(block.analogOut, format.analogOutChannels, channels.analog, start);
      }
    }
  }

  private copyIn(from: Float32Array, count: number, firstChannel: number, start: number): void {
    const { inputs, step, tick, offset } = this;
    if (this.whole) {
      inputs.set(from, firstChannel * tick);
      return;
    }
    const frames = this.block.format.audioFrames;
    for (let channel = 0; channel < count; channel++) {
      const source = channel * frames + start;
      const target = (firstChannel + channel) * tick + offset;
      for (let frame = 0; frame < step; frame++) inputs[target + frame] = from[source + frame]!;
    }
  }

  private copyOut(to: Float32Array, count: number, firstChannel: number, start: number): void {
    const { outputs, step, tick, offset } = this;
    const frames = this.block.format.audioFrames;
    for (let channel = 0; channel < count; channel++) {
      const source = (firstChannel + channel) * tick + offset;
      const target = channel * frames + start;
      for (let frame = 0; frame < step; frame++) to[target + frame] = outputs[source + frame]!;
    }
  }

  private scopeHasSignal(): boolean {
    const { scopeBits } = this;
    let any = 0;
    for (let at = 0, count = scopeBits.length; at < count; at++) any |= scopeBits[at]!;
    // Without the sign, since -0 is silence too.
    return any << 1 !== 0;
  }

  private logScope(): void {
    const { outputs, tick } = this;
    const first = this.channels.scope * tick;
    if (!this.scopeInUse && this.scopeHasSignal()) this.useScope();
    if (!this.scopeInUse) return;
    for (let at = first + this.offset, end = at + this.step; at < end; at++) {
      this.scope.log(outputs[at]!, outputs[at + tick]!, outputs[at + 2 * tick]!, outputs[at + 3 * tick]!);
    }
  }
}
