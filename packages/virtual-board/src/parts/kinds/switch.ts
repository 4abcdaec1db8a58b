import { contactLevel, type PartModel } from "../model.ts";

export const toggle: PartModel<"switch"> = { motion: "contact", settings: contactLevel };
