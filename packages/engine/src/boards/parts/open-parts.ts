import { type BlockFormat, type Frame, FrameKind, floatsOf, Region, UserError, type ViewerId } from "@luthier/protocol";
import { describeMisspeltKeys, type PinPart } from "@luthier/protocol/files/pin-parts";
import { findUnplayableEvent } from "@luthier/protocol/files/scenario";
import { MAX_PARTS, pinPartsOf, type Wiring } from "@luthier/protocol/files/wiring";
import { MicrophoneHeader, type PartPlay } from "@luthier/protocol/messages/board";
import { findHazards } from "@luthier/protocol/pins/hazards";
import { actionFor, afterPlay, afterRewire, isMomentary, type PlayedParts } from "@luthier/protocol/pins/played-parts";
import { GPIO_REGION } from "@luthier/protocol/shared/gpio";
import { drivenByGpio } from "@luthier/virtual-board/parts/gpio-bridge";
import { describeMissingPins, leadsOf } from "@luthier/virtual-board/parts/leads";
import { Patchbay, type PluggedLead } from "@luthier/virtual-board/parts/patchbay";
import type { CapturedBlocks, RunningService, ServiceContext } from "../../interfaces/service.ts";
import type { PartsLink } from "./attach-parts.ts";
import { LevelMeter } from "./level-meter.ts";
import { Streams } from "./streams.ts";

const REPORT_SECONDS = 1 / 25;
/** One page's microphone is heard at a time; another takes over after this much quiet. */
const MICROPHONE_HANDOVER_SECONDS = 0.5;
const MAX_MICROPHONE_FRAME_SECONDS = 1;

/** The wired parts on the main thread: what the file, the scenario and the pages do to them. */
class Bench {
  readonly patchbay: Patchbay;
  readonly streams: Streams;
  private readonly meter: LevelMeter;
  private readonly said = new Set<string>();
  private readonly watchers = new Set<ViewerId>();
  /** Who is holding each momentary part down. */
  private readonly holders = new Map<string, ViewerId>();
  /** A page shows a new part, and can play it, a moment before the saved file reaches the engine. */
  private readonly early = new Map<string, [PartPlay, ViewerId]>();
  private parts: PinPart[];
  private played: PlayedParts = new Map();
  private nextWiring: Wiring | undefined;
  private microphone = { viewer: -1, heardAt: Number.NEGATIVE_INFINITY };

  constructor(
    private readonly engine: ServiceContext,
    private readonly format: BlockFormat,
  ) {
    const { wiring, scenario } = engine.plan;
    const unplayable = scenario && findUnplayableEvent(scenario, wiring);
    if (unplayable) throw new UserError(`The scenario's events[${unplayable.index}]: ${unplayable.message}`);
    this.parts = pinPartsOf(wiring);
    this.meter = new LevelMeter(format);
    this.streams = new Streams(engine, format, this.say);
    const clock = new Float64Array(engine.memory(Region.CLOCK));
    this.patchbay = new Patchbay(format, clock, this.plugParts(), scenario?.events);
  }

  rewire(wiring: Wiring | undefined = this.nextWiring): void {
    this.nextWiring = wiring;
    if (!wiring || !this.patchbay.canRewire) return;
    this.nextWiring = undefined;
    const parts = pinPartsOf(wiring);
    this.played = afterRewire(this.played, this.parts, parts);
    this.parts = parts;
    this.patchbay.rewire(this.plugParts());
    // A part that moved to a pin of another rate starts afresh there, but its knob has not been turned back.
    for (const [id, action] of this.played) this.patchbay.play(id, action);
    for (const { id } of parts) {
      const early = this.early.get(id);
      this.early.delete(id);
      if (early) this.play(...early);
    }
  }

  play({ part: id, ...given }: PartPlay, viewer: ViewerId): void {
    const part = this.parts.find((each) => each.id === id);
    if (!part) {
      const before = this.early.get(id);
      if (before || this.early.size < MAX_PARTS) this.early.set(id, [{ ...before?.[0], ...given, part: id }, viewer]);
      return;
    }
    const action = actionFor(part, given);
    if (!this.patchbay.play(id, action)) {
      this.say("warning", "The parts are being played faster than the sketch runs, so some moves were dropped.");
    }
    this.played = afterPlay(this.played, part, action);
    if (isMomentary(part) && action.value) this.holders.set(id, viewer);
    else if (action.value === 0) this.holders.delete(id);
    for (const other of this.watchers) {
      if (other !== viewer) this.engine.emit("board.played", { part: id, ...action }, other);
    }
  }

  watch(viewer: ViewerId): void {
    this.watchers.add(viewer);
    for (const [part, action] of this.played) this.engine.emit("board.played", { part, ...action }, viewer);
  }

  leave(viewer: ViewerId): void {
    this.watchers.delete(viewer);
    for (const [part, holder] of this.holders) if (holder === viewer) this.play({ part, value: 0 }, viewer);
  }

  measure(blocks: CapturedBlocks): void {
    if (this.watchers.size === 0) return;
    this.meter.add(blocks, drivenByGpio(new Uint8Array(this.engine.memory(GPIO_REGION))));
    if (this.meter.seconds < REPORT_SECONDS) return;
    const levels = this.meter.take();
    for (const viewer of this.watchers) this.engine.emit("board.levels", levels, viewer);
  }

  hear(frame: Frame, viewer: ViewerId): void {
    if (frame.kind !== FrameKind.MICROPHONE) return;
    const sampleRate = MicrophoneHeader.safeParse(frame.header).data?.sampleRate;
    const samples = floatsOf(frame);
    if (sampleRate === undefined || samples.length > MAX_MICROPHONE_FRAME_SECONDS * sampleRate) {
      this.say("warning", "A page sent microphone sound that cannot be played. Reload the page.");
      return;
    }
    const now = this.engine.now();
    if (viewer !== this.microphone.viewer && now - this.microphone.heardAt < MICROPHONE_HANDOVER_SECONDS) return;
    this.microphone = { viewer, heardAt: now };
    this.streams.hear(samples, sampleRate);
  }

  private readonly say: ServiceContext["notice"] = (severity, message) => {
    if (!this.said.has(message)) this.engine.notice(severity, message);
    this.said.add(message);
  };

  private plugParts(): PluggedLead[] {
    const { parts, format, streams } = this;
    for (const message of describeMissingPins(parts, format)) this.say("warning", message);
    for (const message of parts.flatMap(describeMisspeltKeys)) this.say("warning", message);
    for (const { message } of findHazards(parts)) this.say("warning", message);
    return streams.plug(leadsOf([...streams.inputParts, ...parts], format));
  }
}

/** Main thread: the parts of any board. Throws a `UserError` for a scenario or input file that cannot be played. */
export function openParts(engine: ServiceContext, format: BlockFormat): { service: RunningService; link: PartsLink } {
  const bench = new Bench(engine, format);
  return {
    link: { memory: { ...bench.patchbay.memory, queues: bench.streams.memory }, offline: engine.plan.offline },
    service: {
      commands: {
        "board.play": (play, viewer) => bench.play(play, viewer),
        "board.watch": (_, viewer) => bench.watch(viewer),
      },
      poll() {
        bench.streams.fill();
        bench.rewire();
      },
      capture: (blocks) => bench.measure(blocks),
      rewire: (wiring) => bench.rewire(wiring),
      frame: (frame, viewer) => bench.hear(frame, viewer),
      viewerLeft: (viewer) => bench.leave(viewer),
      close: () => bench.streams.close(),
    },
  };
}
