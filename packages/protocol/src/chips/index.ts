import { mpr121 } from "./kinds/mpr121.ts";
import { pinnacle } from "./kinds/pinnacle.ts";
import { trill } from "./kinds/trill.ts";

export const CHIP_KINDS = [trill, pinnacle, mpr121] as const;
