import type { BlockFormat } from "@luthier/protocol";
import {
  BlockStatus,
  type BoardBlock,
  type SketchBlock,
  sharedDoubles,
  sharedFloats,
  sharedInts,
} from "../interfaces/block.ts";
import { CapturedLayout } from "./capture-layout.ts";
import { clip, type Shape, shapeOf, Transfer } from "./transfer.ts";

const ALL_INPUTS = 0x0000ffff;
const LEVELS = ~ALL_INPUTS;
const EXPANDER_HIGH_PASS_HZ = 10;
const EXPANDER_OUTPUT_GAIN = 0.465;

/** What lasts from one block to the next and belongs to the board, so that it runs on across a swap. */
export interface Lasting extends Pick<SketchBlock, "analogOut" | "digital" | "multiplexerAnalogIn"> {
  /** The last input and output of each expander input's high-pass filter. */
  readonly expanderState: Float64Array;
}

export function makeLasting(format: BlockFormat): Lasting {
  return {
    analogOut: sharedFloats(format.analogFrames * format.analogOutChannels),
    digital: sharedInts(format.digitalFrames).fill(ALL_INPUTS),
    multiplexerAnalogIn: sharedFloats(format.multiplexerChannels * format.analogInChannels),
    expanderState: sharedDoubles(2 * format.analogInChannels),
  };
}

export function copyLasting(from: Lasting, to: Lasting): void {
  to.analogOut.set(from.analogOut);
  to.digital.set(from.digital);
  to.multiplexerAnalogIn.set(from.multiplexerAnalogIn);
  to.expanderState.set(from.expanderState);
}

/**
 * Bela's rules for what a block holds when `render` starts, and what becomes of it afterwards: written once, for
 * every language and board. Audio thread; nothing here allocates after the constructor.
 */
export class BlockRules {
  readonly sketch: SketchBlock;
  readonly board: BoardBlock;
  readonly lasting: Lasting;
  /** Everything that the scope and the output files see of a block, in one piece. */
  readonly captured: CapturedLayout;

  private readonly analogIn: Shape;
  private readonly analogOut: Shape;
  private readonly transfers: Record<"audioIn" | "analogIn" | "audioOut" | "analogOut" | "converterOut", Transfer>;
  /** Copying this is quicker than a loop that writes zeros. */
  private readonly silence: Float32Array;
  /** Pins that exist and are not disabled. */
  private readonly digitalPins: number;
  private readonly expanderCoefficient: number;

  constructor(private readonly format: BlockFormat) {
    const { interleave, audioFrames, analogFrames, converterFrames, analogInChannels, analogOutChannels } = format;
    this.analogIn = shapeOf(analogFrames, analogInChannels, interleave);
    this.analogOut = shapeOf(analogFrames, analogOutChannels, interleave);
    this.silence = new Float32Array(analogFrames * analogOutChannels);
    this.digitalPins = ((1 << format.digitalChannels) - 1) & ~format.disabledDigitalChannels;
    this.lasting = makeLasting(format);
    this.expanderCoefficient = 1 / (1 + (2 * Math.PI * EXPANDER_HIGH_PASS_HZ) / format.analogSampleRate);

    const captured = new CapturedLayout(format);
    const sameRate = format.converterFrames === analogFrames;
    this.captured = captured;
    this.board = {
      format,
      audioIn: captured.audioIn,
      analogIn: captured.analogIn,
      digitalIn: sharedInts(format.digitalFrames),
      audioOut: captured.audioOut,
      analogOut: sameRate ? captured.analogOut : sharedFloats(format.converterFrames * analogOutChannels),
      digital: captured.digital,
    };
    // A sketch that writes to its inputs, as C++ can by a cast, must not change what the board believes is there.
    this.sketch = {
      format,
      audioIn: sharedFloats(captured.audioIn.length),
      audioOut: sharedFloats(captured.audioOut.length),
      analogIn: sharedFloats(analogFrames * analogInChannels),
      analogOut: this.lasting.analogOut,
      digital: this.lasting.digital,
      multiplexerAnalogIn: this.lasting.multiplexerAnalogIn,
      status: sharedDoubles(Object.keys(BlockStatus).length),
    };
    const { board, sketch } = this;
    const audio = (channels: number, interleaved?: boolean): Shape => shapeOf(audioFrames, channels, interleaved);
    const { audioInChannels: inputs, audioOutChannels: outputs } = format;
    const capturedOut = shapeOf(analogFrames, analogOutChannels);
    this.transfers = {
      audioIn: new Transfer(board.audioIn, audio(inputs), sketch.audioIn, audio(inputs, interleave)),
      analogIn: new Transfer(
        board.analogIn,
        shapeOf(converterFrames, analogInChannels),
        sketch.analogIn,
        this.analogIn,
      ),
      audioOut: new Transfer(sketch.audioOut, audio(outputs, interleave), board.audioOut, audio(outputs)),
      analogOut: new Transfer(sketch.analogOut, this.analogOut, captured.analogOut, capturedOut),
      converterOut: new Transfer(
        captured.analogOut,
        capturedOut,
        board.analogOut,
        shapeOf(converterFrames, analogOutChannels),
      ),
    };
  }

  /** `BlockStatus.FRAMES_ELAPSED` must already be this block's. */
  beforeRender(): void {
    this.transfers.audioIn.copy();
    this.transfers.analogIn.copy();
    if (this.format.multiplexerChannels > 0) this.followMultiplexer();
    if (this.format.audioExpanderInputs !== 0) this.expandInputs();
    this.carryAnalogOutputs();
    this.carryDigital();
  }

  afterRender(): void {
    const { transfers, board, sketch, captured } = this;
    transfers.audioOut.copyClipped(-1);
    transfers.analogOut.copyClipped(0);
    if (this.format.audioExpanderOutputs !== 0) this.expandOutputs();
    if (board.analogOut !== captured.analogOut) transfers.converterOut.copy();
    const { digital } = sketch;
    const missing = ALL_INPUTS & ~this.digitalPins;
    const kept = ~(missing << 16);
    const out = board.digital;
    for (let frame = 0; frame < digital.length; frame++) out[frame] = (digital[frame]! | missing) & kept;
  }

  /** For a thread that takes the board: an input that the board does not fill must read 0. */
  clearInputs(): void {
    this.board.audioIn.fill(0);
    this.board.analogIn.fill(0);
    this.board.digitalIn.fill(0);
  }

  private followMultiplexer(): void {
    const { audioFrames, converterFrames, analogInChannels, multiplexerChannels } = this.format;
    const { status, multiplexerAnalogIn } = this.sketch;
    const blocks = status[BlockStatus.FRAMES_ELAPSED]! / audioFrames;
    const start = (blocks * converterFrames) & (multiplexerChannels - 1);
    status[BlockStatus.MULTIPLEXER_STARTING_CHANNEL] = start;
    for (let frame = 0; frame < converterFrames; frame++) {
      const address = (start + frame) & (multiplexerChannels - 1);
      for (let input = 0; input < analogInChannels; input++) {
        multiplexerAnalogIn[address * analogInChannels + input] =
          this.board.analogIn[frame * analogInChannels + input]!;
      }
    }
  }

  private expandInputs(): void {
    const { analogFrames, analogInChannels, audioExpanderInputs } = this.format;
    const samples = this.sketch.analogIn;
    const state = this.lasting.expanderState;
    for (let channel = 0; channel < analogInChannels; channel++) {
      if (((audioExpanderInputs >> channel) & 1) === 0) continue;
      for (let frame = 0; frame < analogFrames; frame++) {
        const at = frame * this.analogIn.frame + channel * this.analogIn.channel;
        const filtered = this.expanderCoefficient * (state[2 * channel + 1]! + samples[at]! - state[2 * channel]!);
        state[2 * channel] = samples[at]!;
        state[2 * channel + 1] = filtered;
        samples[at] = 2 * filtered;
      }
    }
  }

  private carryAnalogOutputs(): void {
    const { analogFrames, analogOutChannels, analogOutputsPersist } = this.format;
    const samples = this.sketch.analogOut;
    if (!analogOutputsPersist) {
      samples.set(this.silence);
      return;
    }
    const step = this.analogOut.frame;
    for (let channel = 0; channel < analogOutChannels; channel++) {
      const first = channel * this.analogOut.channel;
      const last = first + (analogFrames - 1) * step;
      const held = samples[last]!;
      for (let at = first; at <= last; at += step) samples[at] = held;
    }
  }

  /** Each frame keeps its own directions; outputs take the previous block's last level, and inputs a fresh one. */
  private carryDigital(): void {
    const { digital } = this.sketch;
    if (digital.length === 0) return;
    const fresh = this.board.digitalIn;
    const lastLevels = digital[digital.length - 1]! & LEVELS;
    for (let frame = 0; frame < digital.length; frame++) {
      const inputs = digital[frame]! & ALL_INPUTS;
      digital[frame] = inputs | (lastLevels & ~(inputs << 16)) | ((fresh[frame]! & inputs & this.digitalPins) << 16);
    }
  }

  /** The expander's outputs swing about the middle of the converter's range. */
  private expandOutputs(): void {
    const { analogFrames, analogOutChannels, audioExpanderOutputs } = this.format;
    for (let channel = 0; channel < analogOutChannels; channel++) {
      if (((audioExpanderOutputs >> channel) & 1) === 0) continue;
      for (let frame = 0; frame < analogFrames; frame++) {
        const value = this.sketch.analogOut[frame * this.analogOut.frame + channel * this.analogOut.channel]!;
        this.captured.analogOut[frame * analogOutChannels + channel] = clip((value + 1) * EXPANDER_OUTPUT_GAIN, 0);
      }
    }
  }
}
