import { isDeepStrictEqual } from "node:util";
import { sleepMicroseconds } from "../../../system/time.ts";
import type { Agreement, DeviceRequest } from "../agreement.ts";
import { REOPEN_MILLISECONDS, TERMS_HAVE_CHANGED } from "../back-end.ts";
import { readHandles, writeHandles } from "./handles.ts";
import { closeDevice, DeviceError, openDevice } from "./negotiate.ts";

export interface ReopenJob {
  agreement: Agreement;
  memory: SharedArrayBuffer;
  request: DeviceRequest;
}

/** Returns once the lost device is back. It has a thread of its own, since a dying device can block any call. */
export function reopen({ request, agreement, memory }: ReopenJob, warn: (message: string) => void): void {
  closeDevice(readHandles(memory));
  const same = { ...request, capture: agreement.capture && request.capture };
  for (;;) {
    sleepMicroseconds(1000 * REOPEN_MILLISECONDS);
    try {
      const device = openDevice(same);
      if (isDeepStrictEqual(device.agreement, agreement)) {
        writeHandles(memory, device);
        return;
      }
      closeDevice(device);
      // A device that is coming back may offer playback a moment before capture.
      if (!device.captureProblem) warn(TERMS_HAVE_CHANGED);
    } catch (error) {
      if (!(error instanceof DeviceError)) throw error;
    }
  }
}
