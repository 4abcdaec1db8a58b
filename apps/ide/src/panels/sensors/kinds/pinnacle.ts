import type { ChipLook } from "../look.ts";
import { circle, grid, MIDDLE } from "../shapes.ts";

const FACE = grid(16, 12, circle(MIDDLE, 99), { x: 12, y: 12 }, ["Left", "Right", "Middle"]);

export const pinnacle: ChipLook<"pinnacle"> = {
  face: () => FACE,
  choices: [{ key: "revision", label: "Revision", values: ["2.2", "2025"], fallback: "2.2" }],
  // The line that the examples use for data-ready.
  usualGpio: 25,
};
