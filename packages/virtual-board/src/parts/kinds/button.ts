import { contactLevel, type PartModel } from "../model.ts";

export const button: PartModel<"button"> = { motion: "contact", settings: contactLevel };
