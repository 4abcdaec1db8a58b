import type { SoundBackEndName } from "@luthier/protocol/hardware/sound-back-ends";
import { PACER_BYTES } from "../virtual/pacer.ts";
import type { Agreement } from "./agreement.ts";
import { transferBytes } from "./samples.ts";

/** The device is the audio thread's while `BUSY`, and the main thread's or its reopener's while `LOST` or `CLOSED`. */
export const DeviceState = { CLOSED: 0, READY: 1, BUSY: 2, LOST: 3 } as const;

export const DeviceWord = {
  STATE: 0,
  /** Rises each time that the device is opened. */
  OPENINGS: 1,
  RUNNING: 2,
  /** The transfer in progress came from the device, rather than from the timer that stands in for it. */
  LIVE: 3,
  /** Frames of that transfer that have been rendered. */
  POSITION: 4,
  QUEUE_FRAMES: 5,
  /** Transfers since the stream started, counted only until it has settled; and starts in a row that did not get that far. */
  TRANSFERS: 6,
  FALSE_STARTS: 7,
  /** Blocks have been missed since the last transfer. */
  INTERRUPTED: 8,
  XRUNS: 9,
  /** Starts in a row that did not reach their first transfer. */
  FAILED_STARTS: 10,
} as const;

/** Seconds on the monotonic clock. */
export const DeviceTime = { LAST_TRANSFER: 0, EARLIEST_NEXT: 1, LOST: 2 } as const;

/** The latest xruns' times, indexed by count modulo this. Older ones are still counted. */
export const XRUN_TIMES = 64;

/** An open sound device, in a form that can be cloned to any thread. */
export interface DeviceLink {
  backEnd: SoundBackEndName;
  agreement: Agreement;
  /** For a rehearsal: there is no device, and every call on it succeeds at once. */
  imaginary: boolean;
  memory: Record<"words" | "backEnd" | "times" | "xruns" | "pacer" | "playback" | "capture", SharedArrayBuffer>;
}

export function makeDeviceLink(backEnd: SoundBackEndName, agreement: Agreement, own: SharedArrayBuffer): DeviceLink {
  const { playback, capture, transferFrames } = agreement;
  const memory = {
    words: new SharedArrayBuffer(4 * Object.keys(DeviceWord).length),
    backEnd: own,
    times: new SharedArrayBuffer(8 * Object.keys(DeviceTime).length),
    xruns: new SharedArrayBuffer(8 * XRUN_TIMES),
    pacer: new SharedArrayBuffer(PACER_BYTES),
    playback: new SharedArrayBuffer(transferBytes(transferFrames * playback.channels)),
    capture: new SharedArrayBuffer(transferBytes(transferFrames * (capture?.channels ?? 0))),
  };
  return { backEnd, agreement, imaginary: false, memory };
}

/** Gives a newly opened device to the audio thread. */
export function offerDevice({ agreement, memory }: DeviceLink): void {
  const words = new Int32Array(memory.words);
  words[DeviceWord.RUNNING] = 0;
  words[DeviceWord.FALSE_STARTS] = 0;
  words[DeviceWord.FAILED_STARTS] = 0;
  words[DeviceWord.QUEUE_FRAMES] = agreement.queueFrames;
  words[DeviceWord.OPENINGS]!++;
  Atomics.store(words, DeviceWord.STATE, DeviceState.READY);
}
