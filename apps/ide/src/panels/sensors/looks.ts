import type { SensorPart, SensorType } from "@luthier/protocol/files/sensor-parts";
import { mpr121 } from "./kinds/mpr121.ts";
import { pinnacle } from "./kinds/pinnacle.ts";
import { trill } from "./kinds/trill.ts";
import type { ChipLook } from "./look.ts";
import type { Face } from "./shapes.ts";

const looks: { [Type in SensorType]: ChipLook<Type> } = { trill, pinnacle, mpr121 };

/** Give each only parts of its own type. */
export const CHIP_LOOKS = looks as Record<SensorType, ChipLook<SensorType>>;

export function faceOf(part: SensorPart): Face {
  return CHIP_LOOKS[part.type].face(part);
}
