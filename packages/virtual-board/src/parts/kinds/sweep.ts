import { DEFAULTS } from "@luthier/protocol/parts/kinds/sweep";
import { type PartModel, signalLevel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

export const sweep: PartModel<"sweep"> = {
  motion: "smooth",
  settings({ part, pin, rate }) {
    const { startFrequency, endFrequency, seconds, scale } = { ...DEFAULTS, ...part };
    const frames = Math.round(seconds * rate);
    return {
      ...signalLevel(part, pin, DEFAULTS),
      [Field.SHAPE]: Shape.SWEEP,
      [Field.FREQUENCY]: startFrequency,
      [Field.PERIOD]: frames,
      [Field.FACTOR]: scale === "log" ? (endFrequency / startFrequency) ** (1 / frames) : 1,
      [Field.INCREMENT]: scale === "log" ? 0 : (endFrequency - startFrequency) / frames,
    };
  },
};
