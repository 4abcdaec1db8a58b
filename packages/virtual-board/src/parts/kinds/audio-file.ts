import { DEFAULTS } from "@luthier/protocol/parts/kinds/audio-file";
import { type PartModel, signalLevel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

export const audioFile: PartModel<"audioFile"> = {
  motion: "smooth",
  settings: ({ part, pin }) => ({ ...signalLevel(part, pin, DEFAULTS), [Field.SHAPE]: Shape.STREAM }),
};
