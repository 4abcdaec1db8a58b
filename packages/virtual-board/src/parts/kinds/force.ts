import { type PartModel, steadyLevel } from "../model.ts";

export const force: PartModel<"force"> = { motion: "smooth", settings: steadyLevel };
