import {
  BufferWord,
  GUI_RECORD_HEADER_BYTES,
  GuiRecord,
  type GuiSlot,
  GuiWord,
  LETTER_HEADER_BYTES,
  MAX_GUI_BUFFER_BYTES,
  MAX_GUI_BUFFERS,
} from "@luthier/protocol/shared/gui";
import { host } from "../core/host.ts";
import { countWithin, type NumberArray, readUtf8 } from "../io/bytes.ts";
import { DataBuffer, type DataBufferType } from "./data-buffer.ts";
import { GuiLink } from "./link.ts";

/** An object that a page passed to `Bela.control.send`. */
export type ControlMessage = Record<string, unknown>;

/** The rest of a burst waits for the next block. */
const CONTROLS_PER_BLOCK = 8;

/**
 * Exchanges data with the project's page, its `sketch.js` or `main.html`, which the IDE shows in the GUI tab.
 *
 * @example
 * const gui = new Gui();
 * // setup:  gui.setup(context.projectName); gui.setBuffer("f", 2);
 * // render: const x = gui.getDataBuffer(0).getAsFloat()[0]; gui.sendBuffer(0, level);
 */
export class Gui {
  /** @internal */
  static readonly sharedAcrossThreads = true;
  /** @internal */
  readonly link = new GuiLink();
  private readonly isOnTask = host().replaying;
  private readonly buffers: DataBuffer[] = [];
  private readonly snapshots: DataBuffer[] = [];
  private replayedBuffers = 0;
  private hasRendered = false;
  private onControl: ((message: ControlMessage) => unknown) | undefined;

  constructor() {
    host().beforeRender(() => {
      this.hasRendered = true;
      const { slot } = this.link;
      if (!slot) return;
      this.takeMail(slot);
      if (this.onControl) this.takeControls(slot);
    });
  }

  /** Opens the GUI tab. Gives 0. Bela's arguments are accepted and not needed: the page comes through the IDE. */
  setup(_projectName?: string | number, _port?: number | string, _address?: string): number {
    if (!host().replaying) Atomics.store(this.link.open().words, GuiWord.CLOSED, 0);
    return 0;
  }

  /** Disconnects the pages. The end of the sketch does so too. */
  cleanup(): void {
    const { slot } = this.link;
    if (slot) Atomics.store(slot.words, GuiWord.CLOSED, 1);
  }

  /** True while a page is showing this GUI. */
  isConnected(): boolean {
    return this.numConnections() > 0;
  }

  /** How many pages are showing it. */
  numConnections(): number {
    const { slot } = this.link;
    return slot ? Atomics.load(slot.words, GuiWord.PAGES) : 0;
  }

  /**
   * Adds a buffer that the page can fill, and gives its id: 0, 1, 2... It allocates, so it is meant for `setup`.
   * @param type "f" for floats, "d" for 32-bit integers, "c" for characters.
   * @param size In elements, up to 8 MB in all.
   */
  setBuffer(type: DataBufferType, size: number): number {
    if (type !== "f" && type !== "d" && type !== "c") {
      throw new RangeError(`A Gui buffer cannot be of type "${type}". Use "f" (float), "d" (integer) or "c".`);
    }
    const elementBytes = type === "c" ? 1 : 4;
    const capacity = size * elementBytes;
    if (!Number.isInteger(size) || size < 0 || capacity > MAX_GUI_BUFFER_BYTES) {
      throw new RangeError(
        `A Gui buffer cannot hold ${size} elements. Ask for 0 to ${MAX_GUI_BUFFER_BYTES / elementBytes}.`,
      );
    }
    const offset = host().allocate(DataBuffer.bytesFor(capacity));
    if (host().replaying) return this.replayedBuffers++;
    const { words, buffers } = this.link.open();
    const id = words[GuiWord.BUFFERS]!;
    if (id === MAX_GUI_BUFFERS) throw new RangeError(`A Gui has up to ${id} buffers. Use fewer, longer ones.`);
    const row = id * BufferWord.COUNT;
    buffers[row + BufferWord.TYPE] = type.charCodeAt(0);
    buffers[row + BufferWord.CAPACITY] = capacity;
    buffers[row + BufferWord.OFFSET] = offset;
    Atomics.store(words, GuiWord.BUFFERS, id + 1);
    this.bufferAt(id);
    return id;
  }

  /**
   * The buffer that `setBuffer` made. It changes only between blocks, and all at once. A task gets a copy of its
   * own, which each call brings up to date.
   */
  getDataBuffer(id: number): DataBuffer {
    const buffer = this.bufferAt(id);
    if (this.isOnTask) {
      this.snapshots[id] ??= new DataBuffer(buffer.getType(), buffer.getCapacity());
      return this.snapshots[id].snapshot(buffer);
    }
    // A `setup` may wait for its page.
    if (!this.hasRendered) this.takeMail(this.link.slot!);
    return buffer;
  }

  /**
   * Sends a number, some text or an array (or its first `count` elements), which the page reads as
   * `Bela.data.buffers[id]`. These ids have nothing to do with those of `setBuffer`. Safe in `render`.
   * Gives 0, or -1 if it was dropped, which the console reports.
   */
  sendBuffer(id: number, data: number | string | NumberArray | readonly number[], count?: number): number {
    const { link } = this;
    if (!link.isWatched) return 0;
    if (typeof data === "string") return link.sendText(GuiRecord.TEXT, id, data);
    if (typeof data === "object") return this.sendArray(id, data, countWithin(count ?? data.length, data.length));
    const offset = link.reserve(GuiRecord.DOUBLE, id, 8);
    if (offset < 0) return -1;
    link.outbox.doubles[offset >> 3] = data;
    link.commit(offset, 8);
    return 0;
  }

  /**
   * Calls `callback` with each object that a page gives to `Bela.control.send`, and with
   * `{ event: "connection-reply" }` when a page connects. It runs on the audio thread, just before `render`. Each
   * message is a new object, so use a buffer for anything that changes all the time.
   */
  setControlDataCallback(callback: ((message: ControlMessage) => unknown) | undefined): void {
    if (this.isOnTask) return;
    this.onControl = callback;
    Atomics.store(this.link.open().words, GuiWord.WANTS_CONTROLS, callback ? 1 : 0);
  }

  /** Sends JSON to the callbacks of `Bela.control.registerCallback`. It makes a string. Gives 0, or -1 if dropped. */
  sendControl(message: object): number {
    return this.link.isWatched ? this.link.sendText(GuiRecord.JSON, -1, JSON.stringify(message)) : 0;
  }

  private sendArray(id: number, data: NumberArray | readonly number[], count: number): number {
    const { link } = this;
    const isFloat = data instanceof Float32Array;
    const isInteger = data instanceof Int32Array;
    const shift = isFloat || isInteger ? 2 : 3;
    const type = isFloat ? GuiRecord.FLOAT : isInteger ? GuiRecord.INT : GuiRecord.DOUBLE;
    const offset = link.reserve(type, id, count * (1 << shift));
    if (offset < 0) return -1;
    const target = isFloat ? link.outbox.floats : isInteger ? link.outbox.ints : link.outbox.doubles;
    const start = offset >> shift;
    if (count === data.length) target.set(data, start);
    else for (let i = 0; i < count; i++) target[start + i] = data[i]!;
    link.commit(offset, count << shift);
    return 0;
  }

  private bufferAt(id: number): DataBuffer {
    const known = this.buffers[id];
    if (known) return known;
    const { slot } = this.link;
    const count = slot ? Atomics.load(slot.words, GuiWord.BUFFERS) : 0;
    if (!slot || !Number.isInteger(id) || id < 0 || id >= count) {
      throw new RangeError(`The Gui has no buffer ${id}: it has ${count}, counted from 0. Add one with setBuffer().`);
    }
    const row = slot.buffers.subarray(id * BufferWord.COUNT);
    const type = String.fromCharCode(row[BufferWord.TYPE]!) as DataBufferType;
    this.buffers[id] = new DataBuffer(type, row[BufferWord.CAPACITY]!, host().memory, row[BufferWord.OFFSET]!);
    return this.buffers[id];
  }

  private takeMail({ words, mailbox }: GuiSlot): void {
    const end = Atomics.load(words, GuiWord.MAIL) >> 2;
    if (end === 0) return;
    for (let at = 0; at < end; ) {
      const bytes = mailbox[at + 1]!;
      const contents = at + LETTER_HEADER_BYTES / 4;
      this.bufferAt(mailbox[at]!).receive(mailbox, contents, bytes, words[GuiWord.MAIL_VERSION]!);
      at = contents + (((bytes + 7) & ~7) >> 2);
    }
    Atomics.store(words, GuiWord.MAIL, 0);
  }

  private takeControls({ inbox }: GuiSlot): void {
    for (let taken = 0; taken < CONTROLS_PER_BLOCK && inbox.hasMessage; taken++) {
      const offset = inbox.peek();
      if (offset < 0) return;
      const json = readUtf8(inbox.bytes, offset + GUI_RECORD_HEADER_BYTES, offset + inbox.lengthAt(offset));
      inbox.release(offset);
      this.onControl?.(JSON.parse(json));
    }
  }
}
