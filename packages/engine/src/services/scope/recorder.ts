import { MAX_SCOPE_CHANNELS } from "@luthier/protocol";
import { type ScopeCatalogue, type ScopeSource, TRIGGER_EDGES, TRIGGER_MODES } from "@luthier/protocol/messages/scope";
import { type History, isLog, LogClock } from "@luthier/scope";
import type { CapturedBlocks, CapturedScope } from "../../interfaces/service.ts";
import { ChannelNames } from "./channel-names.ts";

const PIN_SIGNALS = ["audioIn", "audioOut", "analogIn", "analogOut"] as const;
/** In Bela's digital word, the levels are the upper half. */
const DIGITAL_LEVEL_SHIFT = 16;
const MAX_NAME_LENGTH = 64;
const MAX_LOG_RATE = 1e7;

/** Files the board's captured blocks in the scope's history, by channel, and knows what there is to choose from. */
export class BlockRecorder {
  /** A new object whenever it changes. Undefined before the first block. */
  catalogue: ScopeCatalogue | undefined;
  private readonly names = new ChannelNames();
  private trigger: ScopeCatalogue["trigger"];
  private log: { channels: number; clock: LogClock } | undefined;
  private nextFrame: number | undefined;
  private levels = new Float32Array();
  private offered: ScopeSource[] = [];
  private outdated = true;

  constructor(
    private readonly history: History,
    private readonly format: { sampleRate: number; digitalChannels: number },
  ) {}

  /** Takes a record of the `scope.names` ring: "index name". */
  rename(record: string): void {
    const [, digits, text = ""] = /^(\d+) (.*)$/s.exec(record) ?? [];
    const index = Number(digits);
    const name = [...text.trim()].slice(0, MAX_NAME_LENGTH).join("");
    if (index < MAX_SCOPE_CHANNELS && this.names.set(index, name)) this.outdated = true;
  }

  /** A channel that a new build does not name loses its old name, until the old build comes back. */
  follow(change: "load" | "play" | "retire", build: number): void {
    this.names[change](build);
    this.outdated = true;
  }

  /** Adds to the catalogue the sources that others record. */
  offer(sources: ScopeSource[]): void {
    this.outdated ||= sources !== this.offered;
    this.offered = sources;
  }

  record(blocks: CapturedBlocks, wanted: (source: string) => boolean): void {
    const { history } = this;
    const { sampleRate, digitalChannels } = this.format;
    const frames = Math.max(blocks.audioOut.frames, blocks.audioIn.frames, blocks.digital.length);
    const time = blocks.startFrame / sampleRate;
    // What lies on either side of dropped blocks must not be drawn as one signal.
    if (blocks.startFrame !== this.nextFrame) this.log = undefined;
    this.nextFrame = blocks.startFrame + frames;
    history.forget((source) => !wanted(source));

    for (const name of PIN_SIGNALS) {
      const signal = blocks[name];
      for (let channel = 0; channel < signal.channels; channel++) {
        if (!wanted(name + channel)) continue;
        const track = history.continuing(name + channel, signal.sampleRate, time);
        track.append(signal.samples, signal.frames, channel, signal.channels);
      }
    }
    const { digital } = blocks;
    if (this.levels.length < digital.length) this.levels = new Float32Array(digital.length);
    for (let pin = 0; pin < digitalChannels; pin++) {
      if (!wanted(`digital${pin}`)) continue;
      for (let i = 0; i < digital.length; i++) this.levels[i] = (digital[i]! >> (DIGITAL_LEVEL_SHIFT + pin)) & 1;
      history.continuing(`digital${pin}`, sampleRate, time).append(this.levels, digital.length);
    }
    this.recordLog(blocks.scope, this.nextFrame / sampleRate, wanted);
    this.noteTriggerRequest(blocks.scope);
    history.trim();
    if (this.outdated) this.catalogue = this.describe(blocks);
    this.outdated = false;
  }

  private recordLog(scope: CapturedScope, now: number, wanted: (source: string) => boolean): void {
    const { channels, frames } = scope;
    const declared =
      scope.sampleRate > 0 && scope.sampleRate <= MAX_LOG_RATE ? scope.sampleRate : this.format.sampleRate;
    if (this.log?.channels !== channels || this.log.clock.declaredRate !== declared) {
      this.log = { channels, clock: new LogClock(declared) };
      this.history.forget(isLog);
      this.outdated = true;
    }
    const { clock } = this.log;
    const first = this.history.tracks.get("log0");
    const markFrom = first?.end ?? 0;
    if (frames > 0) {
      const rateBefore = clock.sampleRate;
      const time = clock.place(frames, now);
      if (Math.abs(clock.sampleRate / rateBefore - 1) > 0.001) this.outdated = true;
      for (let channel = 0; channel < channels; channel++) {
        if (!wanted(`log${channel}`)) continue;
        this.history.sliding(`log${channel}`, clock.sampleRate, time).append(scope.samples, frames, channel, channels);
      }
    }
    for (const frame of scope.triggers) this.history.tracks.get("log0")?.mark(markFrom + frame);
  }

  private noteTriggerRequest({ triggerRequest: request }: CapturedScope): void {
    if (!request) return;
    const trigger = {
      mode: TRIGGER_MODES[request.mode] ?? "auto",
      source: `log${request.channel}`,
      edge: TRIGGER_EDGES[request.slope] ?? "both",
      level: Number.isFinite(request.level) ? Number(request.level.toPrecision(7)) : 0,
    };
    if (JSON.stringify(trigger) === JSON.stringify(this.trigger)) return;
    this.trigger = trigger;
    this.outdated = true;
  }

  private describe(blocks: CapturedBlocks): ScopeCatalogue {
    const numbered = (prefix: string, length: number, sampleRate: number): ScopeSource[] =>
      Array.from({ length }, (_, index) => ({ id: prefix + index, sampleRate }));
    const { channels, clock } = this.log!;
    const logs = numbered("log", channels, clock.sampleRate);
    return {
      sources: [
        ...logs.map((source, index) => ({ ...source, name: this.names.of(index) || undefined })),
        ...PIN_SIGNALS.flatMap((name) => numbered(name, blocks[name].channels, blocks[name].sampleRate)),
        ...numbered("digital", this.format.digitalChannels, this.format.sampleRate),
        ...this.offered,
      ],
      trigger: this.trigger,
      declaredRate: clock.sampleRate === clock.declaredRate ? undefined : clock.declaredRate,
    };
  }
}
