import { DEFAULTS } from "@luthier/protocol/parts/kinds/microphone";
import { type PartModel, signalLevel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

export const microphone: PartModel<"microphone"> = {
  motion: "smooth",
  settings: ({ part, pin }) => ({ ...signalLevel(part, pin, DEFAULTS), [Field.SHAPE]: Shape.STREAM }),
};
