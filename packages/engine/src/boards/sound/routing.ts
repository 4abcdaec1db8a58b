import { rangeOf } from "@luthier/protocol/hardware/defaults";
import type { AnalogChannel } from "@luthier/protocol/hardware/profile";
import type { BoardBlock } from "../../interfaces/block.ts";
import type { Agreement } from "./agreement.ts";

/** Which of Bela's channels the sound device carries. */
export interface Routes {
  /** The first so many. */
  audioIn: number;
  audioOut: number;
  analogIn: AnalogChannel[];
  analogOut: AnalogChannel[];
}

/** Analog channels on the device's spare channels, in arrays that the audio thread can read without allocating. */
class SpareChannels {
  readonly analog: Int32Array;
  readonly channel: Int32Array;
  readonly zero: Float64Array;
  readonly span: Float64Array;

  constructor(list: AnalogChannel[]) {
    this.analog = Int32Array.from(list, ({ analog }) => analog);
    this.channel = Int32Array.from(list, ({ channel }) => channel);
    this.zero = Float64Array.from(list.map(rangeOf), ([zero]) => zero);
    this.span = Float64Array.from(list.map(rangeOf), ([zero, one]) => one - zero);
  }
}

/** Audio thread: copies between a block and the device's interleaved frames, starting at frame `first`. */
export class Router {
  private readonly analogIn: SpareChannels;
  private readonly analogOut: SpareChannels;
  private readonly inputs: number;
  private readonly outputs: number;

  constructor(
    private readonly routes: Routes,
    { capture, playback }: Agreement,
    private readonly block: BoardBlock,
  ) {
    this.analogIn = new SpareChannels(routes.analogIn);
    this.analogOut = new SpareChannels(routes.analogOut);
    this.inputs = capture?.channels ?? 0;
    this.outputs = playback.channels;
  }

  takeInputs(samples: Float32Array, first: number): void {
    const { block, inputs } = this;
    const { audioFrames, audioInChannels, converterFrames, analogInChannels } = block.format;
    for (let channel = 0; channel < this.routes.audioIn; channel++) {
      for (let frame = 0; frame < audioFrames; frame++) {
        block.audioIn[frame * audioInChannels + channel] = samples[(first + frame) * inputs + channel]!;
      }
    }
    const { analog, channel, zero, span } = this.analogIn;
    for (let index = 0; index < analog.length; index++) {
      for (let frame = 0; frame < converterFrames; frame++) {
        const source = first + (((frame * audioFrames) / converterFrames) | 0);
        const value = (samples[source * inputs + channel[index]!]! - zero[index]!) / span[index]!;
        block.analogIn[frame * analogInChannels + analog[index]!] = value > 1 ? 1 : value > 0 ? value : 0;
      }
    }
  }

  giveOutputs(samples: Float32Array, first: number): void {
    const { block, outputs } = this;
    const { audioFrames, audioOutChannels, converterFrames, analogOutChannels } = block.format;
    for (let channel = 0; channel < this.routes.audioOut; channel++) {
      for (let frame = 0; frame < audioFrames; frame++) {
        samples[(first + frame) * outputs + channel] = block.audioOut[frame * audioOutChannels + channel]!;
      }
    }
    const { analog, channel, zero, span } = this.analogOut;
    for (let index = 0; index < analog.length; index++) {
      for (let frame = 0; frame < audioFrames; frame++) {
        const source = ((frame * converterFrames) / audioFrames) | 0;
        const value = block.analogOut[source * analogOutChannels + analog[index]!]!;
        samples[(first + frame) * outputs + channel[index]!] = zero[index]! + span[index]! * value;
      }
    }
  }
}
