import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { type Frame, FrameKind, type MessageRing, type ViewerId } from "@luthier/protocol";
import { controlItem, decodeGuiFrame, type GuiItem, GuiItemType, type GuiState } from "@luthier/protocol/messages/gui";
import {
  GUI_OUTBOX_BYTES,
  GUI_RECORD_HEADER_BYTES,
  GUI_SLOT_BYTES,
  GUI_SLOTS,
  GuiCall,
  GuiRecord,
  GuiRegion,
  MAX_GUI_BUFFER_BYTES,
  MAX_GUI_CONTROL_BYTES,
} from "@luthier/protocol/shared/gui";
import { NewestBuffers } from "@luthier/protocol/shared/gui-newest";
import { Page } from "@luthier/protocol/shared/gui-page";
import type { RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import { Complaints } from "./complaints.ts";
import { SketchSide } from "./sketch-side.ts";

/** Pages are told once `setup` has added its sliders, or after this long, since `setup` may be waiting for a page. */
const SETUP_GRACE_MS = 400;
/** However fast the sketch sends, the main thread has the sound and the scope to serve too. */
const DRAIN_MS = 2;
const WORDS_IN_PAGE = 1024;
const ADVICE = "The sound is not affected. Send less, or less often: a page draws about 60 times a second.";
const OUTBOX_FULL = `The sketch is sending to its GUI too fast: # messages were dropped. ${ADVICE}`;
const PAGE_BEHIND = `A GUI page is behind, and skipped # messages to reach the newest. ${ADVICE}`;

/** Joins the sketch's `Gui` to the pages that show it. */
class GuiService implements RunningService {
  private readonly outbox: MessageRing;
  private readonly complaints: Complaints;
  private readonly sketch: SketchSide;
  private readonly pages = new Map<ViewerId, Page>();
  private readonly fromSketch = new NewestBuffers();
  private state: GuiState = { engine: randomUUID(), open: false, controllers: [] };

  private openedMs: number | undefined;

  constructor(private readonly engine: ServiceContext) {
    this.outbox = engine.ring(GuiRegion.OUTBOX);
    this.complaints = new Complaints((message) => engine.notice("warning", message));
    this.sketch = new SketchSide(engine, this.complaints);
  }

  readonly calls: RunningService["calls"] = {
    [GuiCall.OPEN]: (_request, build) => {
      if (this.openedMs === undefined && this.engine.plan.viewers) this.touchOutbox();
      this.openedMs = performance.now();
      const reply = this.sketch.open(build);
      this.sketch.update(this.pages.size);
      return reply;
    },
    [GuiCall.SLIDER]: (request) => this.sketch.addSlider(request),
  };

  readonly commands: RunningService["commands"] = {
    "gui.watch": (_data, viewer) => this.engine.emit("gui.state", this.state, viewer),
    "gui.connect": ({ connection }, viewer) => {
      const page = new Page(connection, (bytes) => this.engine.sendFrame(bytes, viewer));
      for (const { sliders } of this.sketch.shown) {
        for (const message of sliders.describeAll()) page.queue.push(controlItem(message));
      }
      for (const item of this.fromSketch.all) page.queue.push(item);
      this.pages.set(viewer, page);
      this.sketch.greetAgain();
      this.sketch.update(this.pages.size);
    },
    "gui.disconnect": (_data, viewer) => this.viewerLeft(viewer),
    "gui.ack": ({ connection, sequence }, viewer) => {
      const page = this.pages.get(viewer);
      if (page?.connection === connection) page.acknowledge(sequence, performance.now());
    },
  };

  frame(frame: Frame, viewer: ViewerId): void {
    if (frame.kind !== FrameKind.GUI) return;
    const { connection, items } = decodeGuiFrame(frame);
    if (this.pages.get(viewer)?.connection !== connection) return;
    for (const item of items) this.sketch.receive(item);
    this.sketch.update(this.pages.size);
  }

  viewerLeft(viewer: ViewerId): void {
    this.pages.delete(viewer);
  }

  playing(build: number): void {
    this.sketch.show(build);
    this.complaints.forget();
  }

  retire(build: number): void {
    this.sketch.retire(build);
  }

  poll(): void {
    if (this.openedMs === undefined || !this.engine.plan.viewers) return;
    const now = performance.now();
    this.announce(now);
    this.drainOutbox(now + DRAIN_MS);
    for (const { sliders } of this.sketch.shown) {
      for (const message of sliders.takeChanges()) this.broadcast(controlItem(message));
    }
    this.sketch.update(this.pages.size);
    for (const page of this.pages.values()) {
      page.flush(now);
      this.complaints.count(PAGE_BEHIND, page.queue.dropped);
      page.queue.dropped = 0;
    }
    this.complaints.count(OUTBOX_FULL, this.outbox.takeDropped());
    this.complaints.report(now);
  }

  /** So that the audio thread meets no page fault there. */
  private touchOutbox(): void {
    const { ints } = this.outbox;
    for (let word = 0; word < ints.length; word += WORDS_IN_PAGE) Atomics.or(ints, word, 0);
  }

  private announce(nowMs: number): void {
    const isSettingUp = this.engine.boardTime() < 0 && nowMs - this.openedMs! < SETUP_GRACE_MS;
    if (isSettingUp) return;
    const { shown } = this.sketch;
    const state = {
      engine: this.state.engine,
      open: shown.length > 0,
      controllers: [...new Set(shown.flatMap(({ sliders }) => sliders.controllerNames))],
    };
    if (isDeepStrictEqual(state, this.state)) return;
    this.state = state;
    this.engine.emit("gui.state", state);
  }

  private drainOutbox(deadlineMs: number): void {
    const { outbox } = this;
    for (let offset = outbox.peek(); offset >= 0; offset = outbox.peek()) {
      const type = outbox.ints[offset >> 2]!;
      const id = outbox.ints[(offset >> 2) + 1]!;
      const bytes = outbox.bytes.slice(offset + GUI_RECORD_HEADER_BYTES, offset + outbox.lengthAt(offset));
      outbox.release(offset);
      this.takeRecord(type, id, bytes);
      if (performance.now() > deadlineMs) return;
    }
  }

  private takeRecord(type: number, id: number, bytes: Uint8Array): void {
    if (type === GuiRecord.PACKET) this.sketch.acceptPacket(id, bytes);
    else if (type === GuiRecord.JSON) this.broadcast({ type: "json", id: 0, bytes });
    else if (type === GuiRecord.TOO_LARGE) {
      const [what, limit] =
        id < 0 ? ["A control message", MAX_GUI_CONTROL_BYTES] : [`Buffer ${id}`, MAX_GUI_BUFFER_BYTES];
      this.complaints.once(`${what} was not sent to the GUI: it is over ${limit / 1e6} MB. Send it in parts.`);
    } else if (id < 0) this.complaints.once(`Buffer ${id} was not sent to the GUI. Use an id of 0 or more.`);
    else {
      const item = { type: GuiItemType.options[type]!, id, bytes };
      this.fromSketch.remember(item);
      this.broadcast(item);
    }
  }

  private broadcast(item: GuiItem): void {
    for (const { queue } of this.pages.values()) queue.push(item);
  }
}

export const guiServices: Service[] = [
  {
    rings: { [GuiRegion.OUTBOX]: GUI_OUTBOX_BYTES },
    memory: { [GuiRegion.SLOTS]: GUI_SLOTS * GUI_SLOT_BYTES },
    start: (engine) => new GuiService(engine),
  },
];
