import type { SensorOfType, SensorType } from "@luthier/protocol/files/sensor-parts";
import type { Chip, Sense } from "./chip.ts";
import type { Decoder } from "./decoder.ts";

/** How one type of chip behaves, and what its bytes mean. */
export interface ChipModel<Type extends SensorType> {
  powerOn(part: SensorOfType<Type>, sense: Sense, time: number): Chip;
  decoder(part: SensorOfType<Type>): Decoder;
}
