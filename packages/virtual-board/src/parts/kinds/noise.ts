import { DEFAULTS } from "@luthier/protocol/parts/kinds/noise";
import { type PartModel, signalLevel } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

/** FNV-1a, made odd because xorshift sticks at 0. */
function seedOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash | 1;
}

export const noise: PartModel<"noise"> = {
  motion: "smooth",
  settings: ({ part, pin }) => ({
    ...signalLevel(part, pin, DEFAULTS),
    [Field.SHAPE]: part.color === "pink" ? Shape.PINK_NOISE : Shape.WHITE_NOISE,
    [Field.STATE]: seedOf(String(part.seed ?? part.id)),
  }),
};
