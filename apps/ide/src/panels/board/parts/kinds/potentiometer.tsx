import type { ReactNode } from "react";
import { type FaceProps, tidy } from "../face.ts";
import { Knob } from "../Knob.tsx";
import { levelReadout, type PartLook, START } from "../look.ts";
import { inARow, SENSING } from "../placement.ts";

function Face({ part, play }: FaceProps<"potentiometer">): ReactNode {
  return <Knob label={part.id} value={part.value ?? 0} onChange={(value) => play({ value: tidy(value) })} />;
}

export const potentiometer: PartLook<"potentiometer"> = {
  label: "Potentiometer",
  stem: "knob",
  hint: "Drag up or down. Shift is finer.",
  placement: inARow(SENSING),
  settings: [START],
  Face,
  readout: levelReadout,
  extras: () => ({ value: 0.5 }),
};
