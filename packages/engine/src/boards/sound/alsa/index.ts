/** ALSA, whose devices the audio thread calls. */
import { constants } from "node:os";
import { hasNativeCode } from "../../../system/libc.ts";
import { sleepMicroseconds } from "../../../system/time.ts";
import type { DeviceRequest } from "../agreement.ts";
import type { Connection, SoundBackEnd, StartJob } from "../back-end.ts";
import { AlsaDuplex } from "./duplex.ts";
import { HANDLES_BYTES, readHandles, writeHandles } from "./handles.ts";
import { alsa, listSoundDevices } from "./library.ts";
import { DeviceError, type OpenDevice, openDevice } from "./negotiate.ts";
import { type ReopenJob, reopen } from "./reopen.ts";
import { playSilence } from "./silence.ts";

/** The run before this one may still be letting go of the device. */
const BUSY_RETRIES = 10;
const BUSY_RETRY_MICROSECONDS = 100_000;

function openOnceFree(request: DeviceRequest): OpenDevice {
  for (let retries = BUSY_RETRIES; ; retries--) {
    try {
      return openDevice(request);
    } catch (error) {
      if (retries === 0 || !(error instanceof DeviceError && error.errno === constants.errno.EBUSY)) throw error;
      sleepMicroseconds(BUSY_RETRY_MICROSECONDS);
    }
  }
}

async function open(request: DeviceRequest, startJob: StartJob): Promise<Connection> {
  const { agreement, captureProblem, ...handles } = openOnceFree(request);
  const memory = new SharedArrayBuffer(HANDLES_BYTES);
  writeHandles(memory, handles);
  return {
    agreement,
    memory,
    captureProblem,
    reopen: () => startJob({ request, agreement, memory } satisfies ReopenJob),
    async close() {
      const { playback, capture } = readHandles(memory);
      for (const pcm of [playback, capture]) if (pcm) await new Promise((closed) => alsa().close.async(pcm, closed));
    },
  };
}

export const alsaBackEnd: SoundBackEnd = {
  suitsSystem: hasNativeCode,
  survey: async () => ({ version: alsa().version(), devices: listSoundDevices() }),
  open,
  attach: (ends) => new AlsaDuplex(ends),
  work: reopen,
  playSilence,
};
