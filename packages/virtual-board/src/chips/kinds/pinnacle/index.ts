import { ChipId } from "@luthier/drivers/pinnacle/protocol";
import type { ChipModel } from "../../model.ts";
import { PinnacleChip } from "./chip.ts";
import { pinnacleDecoder } from "./decoder.ts";

export const pinnacle: ChipModel<"pinnacle"> = {
  powerOn: ({ revision }, sense, time) =>
    new PinnacleChip(revision === "2025" ? ChipId.REV_2025 : ChipId.PINNACLE_2_2, sense, time),
  decoder: ({ spi }) => pinnacleDecoder(spi !== undefined),
};
