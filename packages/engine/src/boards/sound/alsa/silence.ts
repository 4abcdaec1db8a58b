import type { DeviceRequest } from "../agreement.ts";
import { AlsaDuplex } from "./duplex.ts";
import { HANDLES_BYTES, writeHandles } from "./handles.ts";
import { closeDevice, openDevice } from "./negotiate.ts";

/** Some converters hold their last sample when a stream ends, which on a DC-coupled output is a voltage. */
export function playSilence(request: DeviceRequest): void {
  const device = openDevice({ ...request, capture: undefined });
  const memory = new SharedArrayBuffer(HANDLES_BYTES);
  const none = new Uint8Array(0);
  const duplex = new AlsaDuplex({
    agreement: device.agreement,
    memory,
    recorded: none,
    played: none,
    imaginary: false,
  });
  writeHandles(memory, device);
  duplex.adopt();
  // This returns once the first period has been played.
  duplex.start(device.agreement.queueFrames);
  closeDevice(device);
}
