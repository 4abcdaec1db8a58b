import type { ReactNode } from "react";
import { type FaceProps, tidy } from "../face.ts";
import { Travel } from "../Knob.tsx";
import { levelReadout, type PartLook, START } from "../look.ts";
import { inARow, SENSING } from "../placement.ts";

function Face({ part, play }: FaceProps<"ldr">): ReactNode {
  const light = part.value ?? 0;
  return (
    <Travel label={part.id} value={light} onChange={(value) => play({ value: tidy(value) })}>
      <circle r={24 + 7 * light} fill="#ffc857" opacity={0.3 * light} />
      <circle
        r={26.5}
        fill="none"
        stroke="#f0b030"
        opacity={0.25 + 0.75 * light}
        strokeWidth={2 + 8 * light}
        pathLength={12}
        strokeDasharray="0.14 0.86"
      />
      <rect
        x={-19}
        y={-17}
        width={38}
        height={34}
        rx={16}
        fill="url(#board-ceramic)"
        stroke="#b8452a"
        strokeWidth={2}
      />
      <path
        d="M-9-11h16a2.2 2.2 0 0 1 0 4.4h-14a2.2 2.2 0 0 0 0 4.4h14a2.2 2.2 0 0 1 0 4.4h-14a2.2 2.2 0 0 0 0 4.4h14a2.2 2.2 0 0 1 0 4.4h-16"
        fill="none"
        stroke="#cf5a24"
        strokeWidth={1.8}
      />
      <path d="M-14 0h0M14 0h0" stroke="#83878c" strokeWidth={4} strokeLinecap="round" />
      <rect x={-20} y={-18} width={40} height={36} rx={17} fill="#0b0d18" opacity={0.7 * (1 - light) ** 2} />
    </Travel>
  );
}

export const ldr: PartLook<"ldr"> = {
  label: "Light sensor",
  stem: "light",
  hint: "Drag up for more light.",
  placement: inARow(SENSING),
  settings: [START],
  Face,
  readout: levelReadout,
  extras: () => ({ value: 0.4 }),
};
