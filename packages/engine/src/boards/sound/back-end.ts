/**
 * A way to reach sound devices. The rest of `sound/` does what all have in common: cutting transfers into blocks,
 * restarting after an xrun, standing in for a device that has gone, and telling the user.
 */
import type { MessagePort } from "node:worker_threads";
import type { SoundDeviceInfo } from "@luthier/protocol/messages/hardware";
import type { Agreement, DeviceRequest } from "./agreement.ts";

export interface SoundBackEnd {
  /** A system's default is the first in the list that suits it. */
  readonly suitsSystem: boolean;
  /** In a process of its own. Throws a `UserError` if the back end is missing. */
  survey(): Promise<{ version: string; devices: SoundDeviceInfo[] }>;
  /** Main thread. Throws a `UserError` if the device cannot play. One that cannot record is opened to play only. */
  open(request: DeviceRequest, startJob: StartJob): Promise<Connection>;
  /** Audio thread. It must not touch the device yet, which another thread may still be playing. */
  attach(ends: DuplexEnds): Duplex;
  /** On a thread of its own: the work that it has given to `startJob`. */
  work(job: unknown, warn: (message: string) => void): void | Promise<void>;
  /** In any process, for a device that is closed and whose converters may be holding their last sample. */
  playSilence?(request: DeviceRequest): void;
}

/** Resolves when `work` has finished. `job` is cloned, apart from any ports in it, which must be listed. */
export type StartJob = (job: unknown, ports?: MessagePort[]) => Promise<void>;

export const REOPEN_MILLISECONDS = 400;
export const TERMS_HAVE_CHANGED =
  "The sound device is back with another rate, format or period. Restart the sketch to use it.";

/** An open device, on the main thread. */
export interface Connection {
  readonly agreement: Agreement;
  /** The back end's own. All that its `Duplex` must remember goes here, since a hot swap changes threads. */
  readonly memory: SharedArrayBuffer;
  /** Why there is no capture, although it was asked for. */
  readonly captureProblem?: string;
  /** Lets go of a lost device, and resolves once it is open again on the same terms. */
  reopen(): Promise<void>;
  close(): Promise<void>;
}

export interface DuplexEnds {
  agreement: Agreement;
  memory: SharedArrayBuffer;
  /** One transfer each, in the agreed format. */
  recorded: Uint8Array;
  played: Uint8Array;
  /** For a rehearsal: `memory` is a copy, and there is no device. Run the same code, and succeed at once. */
  imaginary: boolean;
}

/**
 * `GLITCH`: the call is done, but the device has had a gap since the last, and has gone on by itself. After an `XRUN`,
 * the stream is started again. After `LOST`, the device is reopened.
 */
export const Outcome = { DONE: 0, GLITCH: 1, XRUN: 2, LOST: 3 } as const;
export type Outcome = (typeof Outcome)[keyof typeof Outcome];

/**
 * The device, on the audio thread. These calls may go to the device, or to a queue from which it takes its sound when
 * it calls us. Only `adopt` may allocate.
 */
export interface Duplex {
  /** Before this thread first uses the device, and after each reopening. */
  adopt(): void;
  /** From any state: queues so many frames of silence, and then does as `receive`. Never a `GLITCH`. */
  start(queueFrames: number): Outcome;
  /** Waits until a transfer is due, and fills `recorded`. */
  receive(): Outcome;
  /** Queues `played`. */
  send(): Outcome;
}
