/** The memory between a sketch's `Gui` and the engine. bela-sdk/libraries/Gui/GuiLink.h mirrors it. */
import { MessageRing, ringBytes } from "./ring.ts";

export const MAX_GUI_BUFFER_BYTES = 8_000_000;
export const MAX_GUI_CONTROL_BYTES = 1_000_000;
export const MAX_GUI_BUFFERS = 1024;
export const MAX_GUI_SLIDERS = 1024;
export const MAX_GUIS = 2;
/** One for each `Gui` object of the builds that play, stand by, are taking over and are leaving. */
export const GUI_SLOTS = 4 * MAX_GUIS;

export const GuiRegion = { OUTBOX: "gui.outbox", SLOTS: "gui.slots" } as const;
export const GUI_OUTBOX_BYTES = 16 << 20;

/**
 * OPEN takes nothing and gives a slot's index, as an int32.
 * SLIDER takes four doubles (value, min, max, step), then "slot\0controller\0name"; it gives the slider's place in
 * the slot's table, as an int32. Without "\0name" it only announces the controller.
 */
export const GuiCall = { OPEN: "gui.open", SLIDER: "gui.slider" } as const;

/** A record, in any direction, is two int32s (its type and a buffer's id) and then its payload. */
export const GUI_RECORD_HEADER_BYTES = 8;
/** The first seven are in the order of `GuiItemType`. */
export const GuiRecord = {
  CHAR: 0,
  INT: 1,
  UNSIGNED: 2,
  FLOAT: 3,
  DOUBLE: 4,
  /** UTF-8. */
  TEXT: 5,
  /** A control message. */
  JSON: 6,
  /** Stands in for a record that was over its limit. The id is -1 for a control message. */
  TOO_LARGE: 7,
  /** A page's buffer in Bela's wire format, for a binary callback, which sends it back (id: the slot) to accept it. */
  PACKET: 8,
} as const;

export const GuiWord = {
  /** Set by the engine: how many pages are connected, and whether any could ever be. */
  PAGES: 0,
  WATCHED: 1,
  /** Set by the sketch. */
  BUFFERS: 2,
  WANTS_CONTROLS: 3,
  WANTS_PACKETS: 4,
  CLOSED: 5,
  /** The bytes in the mailbox. The engine writes only while this is 0; the sketch reads, then sets it to 0. */
  MAIL: 6,
  /** Above 0, and new for each filling of any mailbox, so that a build never meets its predecessor's. */
  MAIL_VERSION: 7,
} as const;

/** A row of the table of receive buffers. OFFSET is the sketch's own business. */
export const BufferWord = { TYPE: 0, CAPACITY: 1, OFFSET: 2, COUNT: 4 } as const;
/** A row of the table of sliders. Both sides write VALUE. */
export const SliderField = { VALUE: 0, MIN: 1, MAX: 2, STEP: 3, COUNT: 4 } as const;
/** A letter in the mailbox is two int32s (a buffer's id and a length), then that many bytes, padded to 8. */
export const LETTER_HEADER_BYTES = 8;

const BUFFERS_AT = 64;
const SLIDERS_AT = BUFFERS_AT + MAX_GUI_BUFFERS * BufferWord.COUNT * 4;
const INBOX_AT = SLIDERS_AT + MAX_GUI_SLIDERS * SliderField.COUNT * 8;
const MAILBOX_AT = INBOX_AT + /* @__PURE__ */ ringBytes(2 << 20);
const MAILBOX_BYTES = 8 << 20;
export const GUI_SLOT_BYTES = MAILBOX_AT + MAILBOX_BYTES;

/** Views of one slot. */
export class GuiSlot {
  readonly words: Int32Array;
  readonly buffers: Int32Array;
  readonly sliders: Float64Array;
  /** Control messages and packets for the sketch, in order. */
  readonly inbox: MessageRing;
  /** The newest contents of receive buffers, which the audio thread takes all at once between two blocks. */
  readonly mailbox: Int32Array;

  constructor(
    region: SharedArrayBuffer,
    readonly index: number,
  ) {
    const start = index * GUI_SLOT_BYTES;
    this.words = new Int32Array(region, start, BUFFERS_AT / 4);
    this.buffers = new Int32Array(region, start + BUFFERS_AT, MAX_GUI_BUFFERS * BufferWord.COUNT);
    this.sliders = new Float64Array(region, start + SLIDERS_AT, MAX_GUI_SLIDERS * SliderField.COUNT);
    this.inbox = new MessageRing(region, start + INBOX_AT, MAILBOX_AT - INBOX_AT);
    this.mailbox = new Int32Array(region, start + MAILBOX_AT, MAILBOX_BYTES / 4);
  }
}
