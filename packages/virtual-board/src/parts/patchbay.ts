import { type BlockFormat, ClockSlot, MessageRing, ringBytes } from "@luthier/protocol";
import type { PinAction } from "@luthier/protocol/files/pin-parts";
import type { ScenarioEvent } from "@luthier/protocol/files/scenario";
import { PART_MODELS } from "./index.ts";
import { identityOf } from "./leads.ts";
import { type Lead, levelChanges, type SourceSettings } from "./model.ts";
import { changesFor, settingsOf } from "./part-sources.ts";
import { type Change, Field, MAX_SOURCES, type PartsMemory, ProgressWord, SOURCE_FIELDS } from "./source-table.ts";

/** Four times the longest rewiring. */
const CHANGES_BYTES = 1 << 19;
/** A page reports a knob once for each frame that it draws; gliding between reports keeps the steps inaudible. */
const HAND_GLIDE_SECONDS = 0.02;
/** A press and release that arrive together still last long enough for a debouncer. */
const SHORTEST_PRESS_SECONDS = 0.04;

/** A lead, with the index of its `SampleQueue` if it is streamed. */
export interface PluggedLead extends Lead {
  queue?: number;
}

interface Source {
  index: number;
  lead: Lead;
  settings: SourceSettings;
  /** The frame before which a pressed contact stays down. */
  heldUntil: number;
}

const wordsOf = (source: number, changes: Change[]): number[] => changes.flatMap((change) => [source, ...change]);

function differences(lead: Lead, settings: SourceSettings, before: SourceSettings | undefined): Change[] {
  const glides = before && PART_MODELS[lead.part.type].motion === "smooth";
  const glideFrames = glides ? Math.round(HAND_GLIDE_SECONDS * lead.rate) : 0;
  return Object.entries(settings).flatMap(([key, value]): Change[] => {
    const field = Number(key);
    if (before?.[field] === value) return [];
    return field === Field.TARGET ? levelChanges(value, glideFrames) : [[field, value]];
  });
}

/** Main thread: turns wiring, scenario and gestures into changes for a `PartPlayer`. */
export class Patchbay {
  readonly memory: Omit<PartsMemory, "queues">;
  private readonly ring: MessageRing;
  private sources = new Map<string, Source>();
  /** Rows that the scenario refers to, which no other lead may have. */
  private readonly reserved = new Map<string, number>();

  constructor(
    private readonly format: BlockFormat,
    private readonly clock: Float64Array,
    leads: readonly PluggedLead[],
    events: readonly ScenarioEvent[] = [],
  ) {
    const changes = new SharedArrayBuffer(ringBytes(CHANGES_BYTES));
    this.ring = new MessageRing(changes);
    this.rewire(leads);
    this.memory = {
      changes,
      sources: new SharedArrayBuffer(8 * SOURCE_FIELDS * MAX_SOURCES),
      progress: new SharedArrayBuffer(4 * Object.keys(ProgressWord).length),
      scenario: this.compile(events),
      delayLines: new SharedArrayBuffer(4 * 2 * MAX_SOURCES * Math.max(format.audioFrames, format.converterFrames)),
    };
  }

  /** False while the audio thread is too far behind to be sure of taking a rewiring. */
  get canRewire(): boolean {
    return this.ring.usedBytes < CHANGES_BYTES / 4;
  }

  /** Sends only what differs, all for the same block, so other parts play on and a turned knob stays turned. */
  rewire(leads: readonly PluggedLead[]): void {
    const wanted = new Map(leads.map((lead) => [identityOf(lead), lead]));
    const words: number[] = [];
    const taken = new Set(this.reserved.values());
    for (const [identity, { index }] of this.sources) {
      if (wanted.has(identity)) taken.add(index);
      else words.push(index, Field.CLEAR, 0);
    }
    const sources = new Map<string, Source>();
    let free = 0;
    for (const [identity, lead] of wanted) {
      const before = this.sources.get(identity);
      while (taken.has(free)) free++;
      const index = before?.index ?? this.reserved.get(identity) ?? free++;
      const settings = { [Field.FROM_CHANNEL]: lead.queue ?? 0, ...settingsOf(lead) };
      words.push(...wordsOf(index, differences(lead, settings, before?.settings)));
      sources.set(identity, { index, lead, settings, heldUntil: 0 });
    }
    this.sources = sources;
    this.send(0, true, words);
  }

  /** Does something to a part at the next block. False if that was dropped because the audio thread is stuck. */
  play(id: string, action: PinAction): boolean {
    const now = this.clock[ClockSlot.FRAMES]!;
    let notBefore = 0;
    const words = this.sourcesOf(id).flatMap((source) => {
      const { lead } = source;
      const { motion } = PART_MODELS[lead.part.type];
      if (motion === "contact" && action.value !== undefined) {
        notBefore = Math.max(notBefore, source.heldUntil);
        const pressFrames = this.format.audioFrames + SHORTEST_PRESS_SECONDS * this.format.sampleRate;
        source.heldUntil = action.value > 0 ? Math.max(now, notBefore) + pressFrames : 0;
      }
      return wordsOf(source.index, changesFor(lead, action, motion === "smooth" ? HAND_GLIDE_SECONDS : 0));
    });
    return words.length === 0 || this.send(notBefore, false, words);
  }

  private sourcesOf(id: string | undefined): Source[] {
    return [...this.sources.values()].filter(({ lead }) => lead.part.id === id);
  }

  private send(notBeforeFrame: number, rewires: boolean, words: number[]): boolean {
    const message = Float64Array.from([notBeforeFrame, Number(rewires)].concat(words));
    return this.ring.push(new Uint8Array(message.buffer));
  }

  private compile(events: readonly ScenarioEvent[]): SharedArrayBuffer {
    const byPart = new Map<unknown, Source[]>();
    const timed: { frame: number; source: number; changes: Change[] }[] = [];
    for (const event of events.toSorted((a, b) => a.at - b.at)) {
      if (!byPart.has(event.part)) byPart.set(event.part, this.sourcesOf(event.part));
      for (const { index, lead } of byPart.get(event.part)!) {
        const frame = (Math.round(event.at * lead.rate) * this.format.sampleRate) / lead.rate;
        timed.push({ frame, source: index, changes: changesFor(lead, event, event.over ?? 0) });
      }
    }
    for (const [identity, { index, lead }] of this.sources) {
      if (byPart.has(lead.part.id)) this.reserved.set(identity, index);
    }
    // Pins of different rates round differently, which can put their events out of order again.
    const words = timed
      .sort((a, b) => a.frame - b.frame)
      .flatMap(({ frame, source, changes }) => changes.flatMap((change) => [source, ...change, frame]));
    const memory = new SharedArrayBuffer(8 * words.length);
    new Float64Array(memory).set(words);
    return memory;
  }
}
