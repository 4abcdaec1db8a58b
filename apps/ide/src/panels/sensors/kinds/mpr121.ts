import type { ChipLook } from "../look.ts";
import { pads } from "../shapes.ts";

const FACE = pads(12, 1);

export const mpr121: ChipLook<"mpr121"> = { face: () => FACE };
