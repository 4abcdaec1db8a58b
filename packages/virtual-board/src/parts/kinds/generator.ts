import { DEFAULTS } from "@luthier/protocol/parts/kinds/generator";
import { type PartModel, signalLevel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

const SHAPES = {
  sine: Shape.SINE,
  square: Shape.SQUARE,
  triangle: Shape.TRIANGLE,
  sawtooth: Shape.SAWTOOTH,
  saw: Shape.SAWTOOTH,
  impulse: Shape.IMPULSE,
} as const;

export const generator: PartModel<"generator"> = {
  motion: "smooth",
  settings({ part, pin }) {
    const { shape, frequency } = { ...DEFAULTS, ...part };
    return { ...signalLevel(part, pin, DEFAULTS), [Field.SHAPE]: SHAPES[shape], [Field.FREQUENCY]: frequency };
  },
  changes: (_, { frequency }) => (frequency === undefined ? [] : [[Field.FREQUENCY, frequency]]),
};
