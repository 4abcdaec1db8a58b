import { DEFAULTS } from "@luthier/protocol/parts/kinds/piezo";
import { levelChanges, type PartModel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

export const piezo: PartModel<"piezo"> = {
  motion: "instant",
  settings({ part, rate }) {
    const { frequency, decay, offset } = { ...DEFAULTS, ...part };
    return {
      [Field.SHAPE]: Shape.RING,
      [Field.FREQUENCY]: frequency,
      [Field.FACTOR]: Math.exp(-1 / (decay * rate)),
      [Field.OFFSET]: offset,
    };
  },
  levelKey: () => null,
  // A value of 0 strikes nothing, so a scenario that presses and releases a piezo does not cut its ring short.
  changes: (_, { value }) => (value ? [...levelChanges(value, 0), [Field.STATE, 1], [Field.PHASE, 0]] : []),
};
