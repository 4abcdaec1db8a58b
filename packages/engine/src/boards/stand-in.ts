import { ringBytes } from "@luthier/protocol";
import { Field, Shape, SOURCE_FIELDS } from "@luthier/virtual-board/parts/source-table";
import type { BoardLink } from "./attach.ts";
import type { PartsLink } from "./parts/attach-parts.ts";
import { makeDeviceLink, offerDevice } from "./sound/device-memory.ts";
import { PACER_BYTES } from "./virtual/pacer.ts";

const blank = ({ byteLength }: SharedArrayBuffer): SharedArrayBuffer => new SharedArrayBuffer(byteLength);

function copy(memory: SharedArrayBuffer): SharedArrayBuffer {
  const result = blank(memory);
  new Uint8Array(result).set(new Uint8Array(memory));
  return result;
}

/** The same parts on the same pins, with no scenario. Their sample queues are large, so it has none that plays one. */
function standInParts({ memory }: PartsLink): PartsLink {
  const sources = new Float64Array(copy(memory.sources));
  for (let at = Field.SHAPE; at < sources.length; at += SOURCE_FIELDS) {
    if (sources[at] === Shape.STREAM) sources[at] = Shape.NONE;
  }
  return {
    memory: {
      sources: sources.buffer,
      progress: copy(memory.progress),
      changes: new SharedArrayBuffer(ringBytes(0)),
      scenario: new SharedArrayBuffer(0),
      delayLines: blank(memory.delayLines),
      queues: memory.queues,
    },
    offline: false,
  };
}

export interface StandIn {
  link: BoardLink;
  /** Makes the next block due at once. */
  rewind(): void;
}

function rewinding(times: SharedArrayBuffer): () => void {
  const seconds = new Float64Array(times);
  return () => void seconds.fill(0);
}

/** A board that runs the same code as this one, but changes nothing of it. */
export function standInFor(link: BoardLink): StandIn {
  const parts = standInParts(link.parts);
  if (link.kind === "virtual") {
    const pacer = new SharedArrayBuffer(PACER_BYTES);
    return { link: structuredClone({ ...link, pacer, parts }), rewind: rewinding(pacer) };
  }
  const { backEnd, agreement, memory } = link.device;
  const device = { ...makeDeviceLink(backEnd, agreement, copy(memory.backEnd)), imaginary: true };
  offerDevice(device);
  const pins = { ...link.pins, memory: blank(link.pins.memory) };
  // Cloned as the real one is, so that V8 finds the same shapes.
  return { link: structuredClone({ ...link, device, pins, parts }), rewind: rewinding(device.memory.times) };
}
