/**
 * The shared memory through which a sketch reaches ports, sockets and files that the engine holds for it.
 * Each thing that it opens is a *channel*. The C++ SDK mirrors the numbers in this file.
 */
import { MessageRing, RING_HEADER_BYTES } from "@luthier/protocol/shared/ring";

export const IoRegion = {
  /** `MAX_CHANNELS` of `ChannelMemory`. */
  CHANNELS: "io.channels",
  /** One ring for all that sketches send: an Int32 channel, an Int32 `Operation`, then its payload. */
  OUTBOX: "io.outbox",
  /** A ring of typed bytes, one in each record. */
  KEYS: "keyboard.keys",
  /** `KeyboardWord`s. */
  KEYBOARD: "keyboard",
} as const;

export const IoCall = {
  /** A `ChannelKind` and its arguments, separated by zeros. The reply is the channel, as an Int32. */
  OPEN: "io.open",
  /** Returns once the engine has emptied the outbox and filled what it can. Keeps offline renders exact. */
  SYNC: "io.sync",
} as const;

export const ChannelKind = {
  /** Port name. The inbox holds whole messages, and so does the timeline, each after its Float64 block's first frame. */
  MIDI_IN: "midi.in",
  /** Port name. `DATA` is a Float64 frame, then bytes. */
  MIDI_OUT: "midi.out",
  /** File name, `FileMode`. `DATA` is Float32s. */
  LOG_FILE: "file",
  /** Port, host. `DATA` is a datagram. */
  UDP_CLIENT: "udp.client",
  /** Port. Each datagram in the inbox follows `SENDER_BYTES`. */
  UDP_SERVER: "udp.server",
  /** Device, baud rate. Bytes go both ways. */
  SERIAL: "serial",
  /** Port, path, "binary" or "text". Each record in the inbox starts with a `SocketEvent` byte. */
  WEBSOCKET: "websocket",
} as const;
export type ChannelKind = (typeof ChannelKind)[keyof typeof ChannelKind];

export const FileMode = { NEW: "new", OVERWRITE: "overwrite", APPEND: "append" } as const;
export const SocketEvent = { CONNECT: 0, MESSAGE: 1, DISCONNECT: 2 } as const;

/** Apart from `DATA` and `CLOSE`, the payload is text. */
export const Operation = {
  DATA: 0,
  CLOSE: 1,
  FILE_TYPE: 2,
  FORMAT: 3,
  HEADER: 4,
  FOOTER: 5,
  ECHO: 6,
  ECHO_INTERVAL: 7,
  BROADCAST: 8,
} as const;

/** Int32 words at the start of a channel. */
export const ChannelWord = {
  /** 0 while it opens, then `CHANNEL_READY` or a negative errno. */
  STATE: 0,
  /** Nonzero while the engine has more for the timeline than it has put there. */
  MORE: 1,
  /** Log files: values that the sketch has logged and the engine has not yet written. */
  UNWRITTEN: 2,
  /** Servers: the port that was bound. */
  PORT: 3,
} as const;
export const CHANNEL_READY = 1;

export const KeyboardWord = { WANTED: 0, STATE: 1 } as const;
/** While `BUSY`, more is on its way, and an offline render waits for it. */
export const KeyboardState = { BUSY: 0, QUIET: 1, ENDED: 2 } as const;

export const MAX_CHANNELS = 64;
export const OUTBOX_CAPACITY = 8 << 20;
export const OUTBOX_HEADER_BYTES = 8;
export const FRAME_BYTES = 8;
/** An IPv4 address, a little-endian port, and padding. */
export const SENDER_BYTES = 8;
export const MAX_DATAGRAM_BYTES = 65507;
export const MAX_MIDI_BYTES = 16384;

const WORDS_BYTES = 64;
const INBOX_BYTES = RING_HEADER_BYTES + (128 << 10);
const TIMELINE_BYTES = RING_HEADER_BYTES + (64 << 10);
export const CHANNEL_BYTES = WORDS_BYTES + INBOX_BYTES + TIMELINE_BYTES;

/** One channel's part of `IoRegion.CHANNELS`. The engine writes both rings, and the sketch reads them. */
export class ChannelMemory {
  readonly words: Int32Array;
  readonly inbox: MessageRing;
  /** What is known ahead of its time, in order. */
  readonly timeline: MessageRing;

  constructor(
    region: SharedArrayBuffer,
    readonly index: number,
  ) {
    const start = index * CHANNEL_BYTES;
    this.words = new Int32Array(region, start, WORDS_BYTES / 4);
    this.inbox = new MessageRing(region, start + WORDS_BYTES, INBOX_BYTES);
    this.timeline = new MessageRing(region, start + WORDS_BYTES + INBOX_BYTES, TIMELINE_BYTES);
  }
}

/** After a UDP client's port and host: what is sent back to it goes to its inbox. */
export const HEAR_REPLIES = "replies";
