import { constants } from "node:os";
import type { GuiItem } from "@luthier/protocol/messages/gui";
import {
  GUI_SLOTS,
  GuiRegion,
  GuiSlot,
  GuiWord,
  MAX_GUI_BUFFERS,
  MAX_GUI_CONTROL_BYTES,
  MAX_GUIS,
  SliderField,
} from "@luthier/protocol/shared/gui";
import { NewestBuffers } from "@luthier/protocol/shared/gui-newest";
import type { ServiceContext } from "../../interfaces/service.ts";
import type { Complaints } from "./complaints.ts";
import { SketchEnd } from "./sketch-end.ts";

const { EMFILE, EINVAL } = constants.errno;
const SLIDER_FIELD_BYTES = 8 * SliderField.COUNT;
/** A sketch keeps twice the version in an int32. */
const MAX_VERSION = 2 ** 29;
const CALLBACK_BEHIND = "The sketch's Gui callback is behind, and missed # messages from the page. Send fewer.";

const int32 = (value: number): Uint8Array => new Uint8Array(Int32Array.of(value).buffer);

function parseObject(bytes: Uint8Array): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
    return Array.isArray(value) || typeof value !== "object" ? undefined : (value ?? undefined);
  } catch {
    return undefined;
  }
}

/** Every `Gui` object of the run, and what the pages say to them. A build that is taking over hears it too. */
export class SketchSide {
  /** Oldest first. */
  private ends: SketchEnd[] = [];
  /** The longest unused first. */
  private readonly freeSlots = Array.from({ length: GUI_SLOTS }, (_, index) => index);
  private readonly fromPages = new NewestBuffers();
  private deliveries = 0;
  private playing = 0;

  constructor(
    private readonly engine: ServiceContext,
    private readonly complaints: Complaints,
  ) {}

  /** Those of the build that plays, rather than of one that stands by or is setting up beside it. */
  get shown(): SketchEnd[] {
    return this.ends.filter((end) => end.build === this.playing && !end.has(GuiWord.CLOSED));
  }

  show(build: number): void {
    if (build === this.playing) return;
    this.playing = build;
    for (const { sliders } of this.shown) sliders.showAgain();
  }

  open(build: number): Uint8Array | number {
    const isFull = this.ends.filter((end) => end.build === build).length === MAX_GUIS;
    const index = isFull ? undefined : this.freeSlots.shift();
    if (index === undefined) return -EMFILE;
    const end = new SketchEnd(new GuiSlot(this.engine.memory(GuiRegion.SLOTS), index), build);
    end.slot.words[GuiWord.WATCHED] = this.engine.plan.viewers ? 1 : 0;
    for (const item of this.fromPages.all) end.offer(item);
    this.ends.push(end);
    return int32(index);
  }

  addSlider(request: Uint8Array): Uint8Array | number {
    const [slot, controller = "", name] = new TextDecoder().decode(request.subarray(SLIDER_FIELD_BYTES)).split("\0");
    const end = this.endAt(Number(slot));
    if (!end) return -EINVAL;
    end.sliders.addController(controller);
    if (name === undefined) return int32(0);
    const fields = new Float64Array(request.slice(0, SLIDER_FIELD_BYTES).buffer);
    const earlier = this.shown.find(({ build, sliders }) => build !== end.build && sliders.exist);
    const row = end.sliders.add(controller, name, fields, earlier?.sliders);
    return row < 0 ? -EMFILE : int32(row);
  }

  retire(build: number): void {
    this.freeSlots.push(...this.ends.filter((end) => end.build === build).map(({ slot }) => slot.index));
    this.ends = this.ends.filter((end) => end.build !== build);
  }

  /** Another page has connected, so every control callback is to hear Bela's handshake again. */
  greetAgain(): void {
    for (const end of this.ends) end.isGreeted = false;
  }

  update(pages: number): void {
    for (const end of this.ends) {
      Atomics.store(end.slot.words, GuiWord.PAGES, end.has(GuiWord.CLOSED) ? 0 : pages);
      if (pages > 0 && !end.isGreeted && end.has(GuiWord.WANTS_CONTROLS)) {
        end.isGreeted = end.postControl(new TextEncoder().encode('{"event":"connection-reply"}'));
      }
      end.deliver(() => 1 + (this.deliveries++ % MAX_VERSION));
    }
  }

  receive(item: GuiItem): void {
    if (item.type === "json") {
      this.receiveControl(item.bytes);
      return;
    }
    if (!(item.type === "char" || ((item.type === "float" || item.type === "int") && item.bytes.length % 4 === 0))) {
      this.complaints.once(`The page's buffer ${item.id} was dropped. A page can send floats, ints or chars.`);
      return;
    }
    // A copy, so as not to keep the rest of its frame alive.
    const own = { ...item, bytes: new Uint8Array(item.bytes) };
    for (const end of this.ends) {
      if (!end.has(GuiWord.WANTS_PACKETS)) this.accept(end, own);
      else if (end.build >= this.playing && !end.postPacket(own)) this.complaints.count(CALLBACK_BEHIND, 1);
    }
  }

  acceptPacket(slot: number, packet: Uint8Array): void {
    const end = this.endAt(slot);
    if (end) this.accept(end, SketchEnd.itemOfPacket(packet));
  }

  private endAt(slot: number): SketchEnd | undefined {
    return this.ends.find((end) => end.slot.index === slot);
  }

  private accept(end: SketchEnd, item: GuiItem): void {
    const { id, type, bytes } = item;
    const buffer = end.buffer(id);
    if (buffer?.type === type) {
      this.fromPages.remember(item);
      end.offer(item);
    }
    const first = this.ends.find(({ build }) => build === this.playing);
    if (end !== first) {
      // A build that is still setting up may be about to make this buffer.
      if (!buffer && id < MAX_GUI_BUFFERS && first?.buffer(id)?.type === type) end.offer(item);
      return;
    }
    const sent = `The page sent buffer ${id}`;
    if (!buffer) this.complaints.once(`${sent}, which the sketch does not have. Add it with setBuffer().`);
    else if (buffer.type !== type) {
      this.complaints.once(`${sent} as '${type}', but setBuffer() made it '${buffer.letter}'. Send '${buffer.type}'.`);
    } else if (bytes.length > buffer.capacity) {
      const size = buffer.capacity / (type === "char" ? 1 : 4);
      this.complaints.once(`${sent} with more than its ${size} elements, so it was cut. Enlarge it in setBuffer().`);
    }
  }

  private receiveControl(json: Uint8Array): void {
    const message = json.length <= MAX_GUI_CONTROL_BYTES ? parseObject(json) : undefined;
    if (!message) {
      this.complaints.once("A control message was dropped. Give Bela.control.send() an object, of up to 1 MB.");
      return;
    }
    for (const end of this.ends) {
      const isSlider = message.event === "slider" && end.sliders.exist;
      if (isSlider && end.build !== this.playing) end.sliders.follow(message);
      else if (isSlider && !end.sliders.move(message)) {
        this.complaints.once("A 'slider' message was ignored. It needs a slider's index, and a number as its value.");
      }
      if (end.build >= this.playing && !end.postControl(json)) this.complaints.count(CALLBACK_BEHIND, 1);
    }
  }
}
