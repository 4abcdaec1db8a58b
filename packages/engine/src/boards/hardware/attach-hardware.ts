import type { Regions } from "@luthier/protocol";
import type { BoardBlock } from "../../interfaces/block.ts";
import type { Board } from "../../interfaces/board.ts";
import { attachParts, type PartsLink } from "../parts/attach-parts.ts";
import { type PinsLink, PolledPins } from "../pins/polled-pins.ts";
import type { DeviceLink } from "../sound/device-memory.ts";
import { Router, type Routes } from "../sound/routing.ts";
import { SoundStream } from "../sound/stream.ts";
import { lockBuffers } from "./locked-memory.ts";

/** The share of what is queued in the device that a hold-up may use. */
const PATIENCE = 0.25;

export interface HardwareLink {
  kind: "hardware";
  device: DeviceLink;
  routes: Routes;
  pins: PinsLink;
  parts: PartsLink;
}

/** Audio thread. Virtual parts fill the inputs first, and hardware then replaces those that it has. */
export function attachHardware(link: HardwareLink, block: BoardBlock, regions: Regions): Board {
  const stream = new SoundStream(link.device, block.format);
  const router = new Router(link.routes, link.device.agreement, block);
  const { queueFrames, transferFrames, playback } = link.device.agreement;
  const pins = new PolledPins(link.pins, block);
  const parts = attachParts(link.parts, block, regions);
  const used = [
    block.audioIn.buffer,
    link.pins.memory,
    ...Object.values(link.device.memory),
    ...Object.values(regions),
  ];
  if (!link.device.imaginary) lockBuffers(used);
  return {
    read() {
      const late = stream.beginBlock();
      parts.read();
      router.takeInputs(stream.input.floats, stream.position);
      pins.read();
      return late;
    },
    write() {
      router.giveOutputs(stream.output.floats, stream.position);
      stream.endBlock();
      pins.write();
      parts.write();
    },
    resting: () => stream.position === 0,
    patienceSeconds: (PATIENCE * Math.max(queueFrames - transferFrames, transferFrames)) / playback.sampleRate,
  };
}
