import { TRILL_MODELS } from "@luthier/protocol/chips/kinds/trill";
import type { ChipModel } from "../../model.ts";
import { TrillChip } from "./chip.ts";
import { trillDecoder } from "./decoder.ts";

export const trill: ChipModel<"trill"> = {
  powerOn: ({ model, firmware = 3 }, sense, time) =>
    new TrillChip(TRILL_MODELS.indexOf(model) + 1, firmware, sense, time),
  decoder: trillDecoder,
};
