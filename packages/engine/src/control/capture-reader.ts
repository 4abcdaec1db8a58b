import { type BlockFormat, MAX_SCOPE_CHANNELS, MessageRing, ScopeWord } from "@luthier/protocol";
import { CapturedLayout, SCOPE_HEADER_AT, SIGNALS_AT } from "../audio/capture-layout.ts";
import type { CapturedBlocks, CapturedScope, CapturedSignal } from "../interfaces/service.ts";

/** Services get at most about this many frames in one call. */
const BATCH_FRAMES = 4096;

/** Gathers one of a block's signals over a batch. */
class Gatherer {
  readonly words: Int32Array;
  private readonly start: number;
  private readonly length: number;

  constructor(signal: Float32Array | Int32Array, blocks: number) {
    this.start = SIGNALS_AT + signal.byteOffset / 4;
    this.length = signal.length;
    this.words = new Int32Array(signal.length * blocks);
  }

  take(ints: Int32Array, record: number, block: number): void {
    const { words, length } = this;
    const from = record + this.start;
    for (let i = 0, to = block * length; i < length; i++) words[to + i] = ints[from + i]!;
  }

  signal(blocks: number, channels: number, sampleRate: number): CapturedSignal {
    const samples = new Float32Array(this.words.buffer, 0, blocks * this.length);
    return { channels, sampleRate, frames: channels > 0 ? samples.length / channels : 0, samples };
  }
}

/** Main thread: turns the audio thread's block records into batches for the services. */
export class CaptureReader {
  readonly memory: SharedArrayBuffer;
  private readonly ring: MessageRing;
  private readonly maxBlocks: number;
  private readonly signalWords: number;
  private readonly gatherers: Record<"audioIn" | "audioOut" | "analogIn" | "analogOut" | "digital", Gatherer>;
  private readonly all: Gatherer[];

  private blocks = 0;
  private startFrame = 0;
  private scopeChannels = 0;
  private scopeRate = 0;
  private scopeSamples = new Float32Array(BATCH_FRAMES);
  private scopeLength = 0;
  private scopeDropped = 0;
  private triggers: number[] = [];
  private triggerSerial = 0;
  private triggerRequest: CapturedScope["triggerRequest"];

  constructor(
    private readonly format: BlockFormat,
    private readonly deliver: (blocks: CapturedBlocks) => void,
  ) {
    const layout = new CapturedLayout(format);
    this.memory = layout.makeRing();
    this.ring = new MessageRing(this.memory);
    this.signalWords = layout.words.length;
    this.maxBlocks = Math.ceil(BATCH_FRAMES / format.audioFrames);
    const gather = (signal: Float32Array | Int32Array): Gatherer => new Gatherer(signal, this.maxBlocks);
    this.gatherers = {
      audioIn: gather(layout.audioIn),
      audioOut: gather(layout.audioOut),
      analogIn: gather(layout.analogIn),
      analogOut: gather(layout.analogOut),
      digital: gather(layout.digital),
    };
    this.all = Object.values(this.gatherers);
  }

  /** Delivers the blocks that are waiting now. */
  drain(): void {
    const { ring } = this;
    for (let budget = ring.usedBytes; budget > 0; ) {
      const offset = ring.peek();
      if (offset < 0) break;
      budget -= ring.lengthAt(offset);
      this.take(offset);
      ring.release(offset);
    }
    this.flush();
  }

  /** What was lost since the last call: whole blocks, and frames that the sketch logged to a full scope. */
  takeDropped(): { blocks: number; scopeFrames: number } {
    const scopeFrames = this.scopeDropped;
    this.scopeDropped = 0;
    return { blocks: this.ring.takeDropped(), scopeFrames };
  }

  /** A new build's `setTrigger` counts as a request, even though its serial number is the same as the old one's. */
  forgetTrigger(): void {
    this.triggerSerial = 0;
  }

  private take(offset: number): void {
    const { ints, floats, doubles } = this.ring;
    const record = offset >> 2;
    const scope = record + SCOPE_HEADER_AT;
    const frame = doubles[offset >> 3]!;
    const channels = Math.max(0, Math.min(ints[scope + ScopeWord.CHANNELS]!, MAX_SCOPE_CHANNELS));
    const rate = floats[scope + ScopeWord.SAMPLE_RATE]!;
    const follows = frame === this.startFrame + this.blocks * this.format.audioFrames;
    const sameScope = channels === this.scopeChannels && Object.is(rate, this.scopeRate);
    if (!follows || !sameScope || this.blocks === this.maxBlocks) this.flush();
    if (this.blocks === 0) this.startFrame = frame;
    this.scopeChannels = channels;
    this.scopeRate = rate;

    for (const gatherer of this.all) gatherer.take(ints, record, this.blocks);
    this.blocks++;
    if (channels > 0)
      this.takeScope(scope, record + SIGNALS_AT + this.signalWords, record + this.ring.lengthAt(offset) / 4);
  }

  private takeScope(header: number, from: number, to: number): void {
    const { ints, floats } = this.ring;
    const triggeredAt = ints[header + ScopeWord.TRIGGERED_AT]!;
    if (triggeredAt > 0) this.triggers.push(this.scopeLength / this.scopeChannels + triggeredAt - 1);
    this.scopeDropped += ints[header + ScopeWord.DROPPED]!;

    const serial = ints[header + ScopeWord.TRIGGER_SERIAL]!;
    if (serial !== this.triggerSerial && serial !== 0) {
      this.triggerRequest = {
        mode: ints[header + ScopeWord.TRIGGER_MODE]!,
        channel: ints[header + ScopeWord.TRIGGER_CHANNEL]!,
        slope: ints[header + ScopeWord.TRIGGER_SLOPE]!,
        level: floats[header + ScopeWord.TRIGGER_LEVEL]!,
      };
    }
    this.triggerSerial = serial;

    const count = to - from - ((to - from) % this.scopeChannels);
    if (this.scopeLength + count > this.scopeSamples.length) {
      const larger = new Float32Array(2 * (this.scopeLength + count));
      larger.set(this.scopeSamples);
      this.scopeSamples = larger;
    }
    for (let i = 0; i < count; i++) this.scopeSamples[this.scopeLength + i] = floats[from + i]!;
    this.scopeLength += count;
  }

  private flush(): void {
    const { blocks, format, gatherers, scopeChannels } = this;
    if (blocks === 0) return;
    const batch: CapturedBlocks = {
      startFrame: this.startFrame,
      audioIn: gatherers.audioIn.signal(blocks, format.audioInChannels, format.sampleRate),
      audioOut: gatherers.audioOut.signal(blocks, format.audioOutChannels, format.sampleRate),
      analogIn: gatherers.analogIn.signal(blocks, format.analogInChannels, format.converterSampleRate),
      analogOut: gatherers.analogOut.signal(blocks, format.analogOutChannels, format.analogSampleRate),
      digital: gatherers.digital.words.subarray(0, blocks * format.digitalFrames),
      scope: {
        channels: scopeChannels,
        sampleRate: this.scopeRate,
        frames: scopeChannels > 0 ? this.scopeLength / scopeChannels : 0,
        samples: this.scopeSamples.subarray(0, this.scopeLength),
        triggers: this.triggers,
        triggerRequest: this.triggerRequest,
      },
    };
    this.blocks = 0;
    this.scopeLength = 0;
    this.triggers = [];
    this.triggerRequest = undefined;
    this.deliver(batch);
  }
}
