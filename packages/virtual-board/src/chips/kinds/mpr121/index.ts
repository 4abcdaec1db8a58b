import type { ChipModel } from "../../model.ts";
import { Mpr121Chip } from "./chip.ts";
import { mpr121Decoder } from "./decoder.ts";

export const mpr121: ChipModel<"mpr121"> = {
  powerOn: (_, sense, time) => new Mpr121Chip(sense, time),
  decoder: mpr121Decoder,
};
