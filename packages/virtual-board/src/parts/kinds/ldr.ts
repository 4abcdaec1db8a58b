import { type PartModel, steadyLevel } from "../model.ts";

export const ldr: PartModel<"ldr"> = { motion: "smooth", settings: steadyLevel };
