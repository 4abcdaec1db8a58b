import type { PinPartType } from "@luthier/protocol/files/pin-parts";
import { useRun } from "../../state/run.ts";
import { isPlayingHere, useBench } from "./bench.ts";
import { createPart, DEFAULT_PINS, type PinCounts } from "./catalog.ts";
import { addPart } from "./edits.ts";
import { PART_LOOKS } from "./parts/looks.ts";

/** Those of the running sketch, or else Bela's usual ones. */
export function pinCounts(): PinCounts {
  return { ...DEFAULT_PINS, ...(isPlayingHere() ? useRun.getState().format : {}) };
}

/** Adds a part, on `pin` or the first that is free, and asks for whatever else it needs. */
export async function attachPart(type: PinPartType, pin?: string): Promise<void> {
  const part = createPart(type, useBench.getState().parts, pinCounts(), pin);
  const look = PART_LOOKS[type];
  const whole = look.complete ? await look.complete(part) : part;
  if (!whole) return;
  addPart(whole);
  await look.added?.();
}
