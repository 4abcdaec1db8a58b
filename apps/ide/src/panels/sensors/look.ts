import type { SensorOfType, SensorType } from "@luthier/protocol/files/sensor-parts";
import type { Face } from "./shapes.ts";

/** A key of wiring.json that is chosen from a list. */
export interface ChipChoice {
  key: string;
  label: string;
  values: readonly (string | number)[];
  fallback: string | number;
}

/** How the page draws one type of chip, and what can be set on it. */
export interface ChipLook<Type extends SensorType> {
  face(part: SensorOfType<Type>): Face;
  readonly choices?: readonly ChipChoice[];
  /** The GPIO line that a new one's output is wired to, if that is free. */
  readonly usualGpio?: number;
}
