import { basename, resolve } from "node:path";
import { type BlockFormat, messageOf, UserError } from "@luthier/protocol";
import { type PinPart, streamOf } from "@luthier/protocol/files/pin-parts";
import type { Stream as Origin } from "@luthier/protocol/parts/kind";
import { inputFilePart } from "@luthier/protocol/parts/kinds/audio-file";
import { isAudio, pinName } from "@luthier/protocol/pins/pin";
import { identityOf, rateOf } from "@luthier/virtual-board/parts/leads";
import type { Lead } from "@luthier/virtual-board/parts/model";
import type { PluggedLead } from "@luthier/virtual-board/parts/patchbay";
import { QUEUES_BYTES, SAMPLE_QUEUES, SampleQueue } from "@luthier/virtual-board/parts/sample-queue";
import type { ServiceContext } from "../../interfaces/service.ts";
import { FileFeed, type FileFeedOptions } from "./file-feed.ts";
import { MicrophoneFeed } from "./microphone-feed.ts";

interface Stream {
  queue: number;
  feed: FileFeed | MicrophoneFeed | undefined;
}

/** Main thread: the sounds that reach pins from outside the audio thread, each through a queue. */
export class Streams {
  readonly memory = new SharedArrayBuffer(QUEUES_BYTES);
  /** `--audio-in` and `--analog-in`, as a part for each channel. They go before the wiring's own parts. */
  readonly inputParts: PinPart[] = [];
  private readonly freeQueues = Array.from({ length: SAMPLE_QUEUES }, (_, index) => index);
  private readonly inputQueues = new Map<PinPart, number>();
  private readonly files = new Set<FileFeed>();
  private readonly streams = new Map<string, Stream>();

  /** `say` gives a message once. Throws a `UserError` for an input file that cannot be played. */
  constructor(
    private readonly engine: ServiceContext,
    private readonly format: BlockFormat,
    private readonly say: ServiceContext["notice"],
  ) {
    const { audio, analog } = engine.plan.inputs ?? {};
    if (audio !== undefined) this.openInput(audio, "audioIn");
    if (analog !== undefined) this.openInput(analog, "analogIn");
  }

  /** Opens the streams that `leads` need, closes the rest, and gives each lead its queue. */
  plug(leads: readonly Lead[]): PluggedLead[] {
    const wanted = new Set(leads.map(identityOf));
    for (const [identity, { queue, feed }] of this.streams) {
      if (wanted.has(identity) && feed) continue;
      if (feed instanceof FileFeed) this.closeFile(feed);
      this.freeQueues.push(queue);
      this.streams.delete(identity);
    }
    const plugged = leads.map((lead) => ({ ...lead, queue: this.inputQueues.get(lead.part) ?? this.queueFor(lead) }));
    this.fill();
    return plugged;
  }

  fill(): void {
    for (const file of this.files) {
      try {
        file.fill();
      } catch (error) {
        this.closeFile(file);
        if (this.engine.plan.offline) this.engine.fail(error);
        else this.say("warning", messageOf(error));
      }
      if (file.takeStarved() > 0) {
        this.say("warning", `${basename(file.options.path)} was read too slowly and had a gap. Close other programs.`);
      }
    }
  }

  hear(samples: Float32Array, sampleRate: number): void {
    for (const { feed } of this.streams.values()) {
      if (feed instanceof MicrophoneFeed && feed.push(samples, sampleRate) > 0) {
        this.say("note", "Some of the microphone's sound came late and was dropped, to keep its delay short.");
      }
    }
  }

  close(): void {
    for (const file of this.files) this.closeFile(file);
  }

  private takeQueue(): [number, SampleQueue] {
    const index = this.freeQueues.shift()!;
    const queue = new SampleQueue(this.memory, index);
    queue.reset(0);
    return [index, queue];
  }

  private openFile(options: FileFeedOptions): FileFeed {
    const file = new FileFeed(options);
    this.files.add(file);
    const { sampleRate } = file.decoder;
    if (sampleRate !== options.rate) {
      this.say("note", `${basename(options.path)} is resampled from ${sampleRate} Hz to its pins' ${options.rate} Hz.`);
    }
    return file;
  }

  private closeFile(file: FileFeed): void {
    file.close();
    this.files.delete(file);
  }

  private openInput(path: string, kind: "audioIn" | "analogIn"): void {
    const inputs = this.format[`${kind}Channels`];
    const name = basename(path);
    if (inputs === 0) throw new UserError(`${name} has no inputs to go to, as they are off. Turn them on (-N 1).`);
    const rate = rateOf({ kind, channel: 0 }, this.format);
    const file = this.openFile({ path, rate, isSound: kind === "audioIn", loop: false });
    const { channels } = file.decoder;
    if (channels > inputs)
      this.say("warning", `${name} has ${channels} channels; only the first ${inputs} have inputs.`);
    for (let channel = 0; channel < Math.min(channels, inputs); channel++) {
      const part = inputFilePart(pinName({ kind, channel }));
      const [index, queue] = this.takeQueue();
      file.tap(channel, queue);
      this.inputParts.push(part);
      this.inputQueues.set(part, index);
    }
  }

  private queueFor(lead: Lead): number | undefined {
    const { part, rate } = lead;
    const origin = streamOf(part);
    if (!origin) return undefined;
    const identity = identityOf(lead);
    if (!this.streams.has(identity)) {
      const [index, queue] = this.takeQueue();
      const feed = origin.from === "file" ? this.playFile(lead, origin, queue) : this.listen(part.id, rate, queue);
      if (!feed) queue.end();
      this.streams.set(identity, { queue: index, feed });
    }
    return this.streams.get(identity)!.queue;
  }

  private listen(id: string, rate: number, queue: SampleQueue): MicrophoneFeed | undefined {
    const { offline, viewers } = this.engine.plan;
    if (viewers && !offline) return new MicrophoneFeed(queue, rate, this.format.audioFrames / this.format.sampleRate);
    this.say("note", `The microphone "${id}" is silent outside the IDE. Give a recording with --audio-in.`);
    return undefined;
  }

  /** A missing file spoils an offline render, but is no reason to stop an instrument that is being played. */
  private playFile(
    { part, pin, rate }: Lead,
    origin: Origin & { from: "file" },
    queue: SampleQueue,
  ): FileFeed | undefined {
    const { channel, loop } = origin;
    try {
      const path = resolve(this.engine.plan.projectDir, origin.file.replaceAll("\\", "/"));
      const file = this.openFile({ path, rate, isSound: isAudio(pin), loop });
      const { channels } = file.decoder;
      if (channel >= channels) {
        this.closeFile(file);
        throw new UserError(`${origin.file} has no channel ${channel}. Use 0 to ${channels - 1}.`);
      }
      file.tap(channel, queue);
      return file;
    } catch (error) {
      const message = `The part "${part.id}" in wiring.json cannot play: ${messageOf(error)}`;
      if (this.engine.plan.offline) throw new UserError(message);
      this.say("warning", message);
      return undefined;
    }
  }
}
