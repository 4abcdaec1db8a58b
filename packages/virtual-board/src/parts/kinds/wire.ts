import { FULL_SCALE_VOLTS, parsePin } from "@luthier/protocol/pins/pin";
import { bankOf, type PartModel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

export const wire: PartModel<"wire"> = {
  motion: "instant",
  settings({ part, pin }) {
    const from = parsePin(part.from);
    return {
      [Field.SHAPE]: Shape.WIRE,
      [Field.FROM_BANK]: bankOf(from),
      [Field.FROM_CHANNEL]: from.channel,
      [Field.TARGET]: FULL_SCALE_VOLTS[from.kind] / FULL_SCALE_VOLTS[pin.kind],
    };
  },
  levelKey: () => null,
};
