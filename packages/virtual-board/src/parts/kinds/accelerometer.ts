import { DEFAULTS } from "@luthier/protocol/parts/kinds/accelerometer";
import { FULL_SCALE_VOLTS } from "@luthier/protocol/pins/pin";
import type { PartModel } from "../model.ts";
import { Field } from "../source-table.ts";

/** An ADXL335 and its like, on 3.3 V. */
const REST = 1.65 / FULL_SCALE_VOLTS.analogIn;
const PER_G = 0.33 / FULL_SCALE_VOLTS.analogIn;
const AXES = ["x", "y", "z"] as const;

export const accelerometer: PartModel<"accelerometer"> = {
  motion: "smooth",
  settings: ({ part, lead }) => ({
    [Field.OFFSET]: REST,
    [Field.TARGET]: { ...DEFAULTS, ...part }[AXES[lead]!] * PER_G,
  }),
  levelKey: (lead) => AXES[lead]!,
};
