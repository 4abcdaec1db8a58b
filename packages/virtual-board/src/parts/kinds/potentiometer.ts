import { type PartModel, steadyLevel } from "../model.ts";

export const potentiometer: PartModel<"potentiometer"> = { motion: "smooth", settings: steadyLevel };
