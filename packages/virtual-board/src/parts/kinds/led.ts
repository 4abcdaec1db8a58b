import type { PartModel } from "../model.ts";

export const led: PartModel<"led"> = { motion: "smooth", settings: () => ({}) };
