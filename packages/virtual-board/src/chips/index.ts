import type { SensorPart, SensorType } from "@luthier/protocol/files/sensor-parts";
import { type Decoder, notable } from "./decoder.ts";
import { mpr121 } from "./kinds/mpr121/index.ts";
import { pinnacle } from "./kinds/pinnacle/index.ts";
import { trill } from "./kinds/trill/index.ts";
import type { ChipModel } from "./model.ts";

const models: { [Type in SensorType]: ChipModel<Type> } = { trill, pinnacle, mpr121 };

/** Give each only parts of its own type. */
export const CHIP_MODELS = models as Record<SensorType, ChipModel<SensorType>>;

/** For the chip that is wired at a place, if any is. */
export function decoderFor(part: SensorPart | undefined): Decoder {
  if (part) return CHIP_MODELS[part.type].decoder(part);
  return (sent, received) => notable(`Wrote ${sent.length} and read ${received.length} bytes`);
}
