import type { ReactNode } from "react";
import type { FaceProps } from "../face.ts";
import { Drawing } from "../Knob.tsx";
import { contactReadout, type PartLook, PULL_UP } from "../look.ts";
import { CONTACT, inARow } from "../placement.ts";

function Face({ part, play }: FaceProps<"switch">): ReactNode {
  const isOn = Boolean(part.value);
  return (
    <button
      type="button"
      className="board-control"
      role="switch"
      aria-label={part.id}
      aria-checked={isOn}
      onClick={() => play({ value: Number(!isOn) })}
    >
      <Drawing>
        <rect x={-17} y={-26} width={34} height={54} rx={4} fill="#0006" />
        <rect x={-17} y={-27} width={34} height={54} rx={4} fill="#27518f" />
        <path d="M-14 0l7-12h14l7 12l-7 12h-14z" fill="url(#board-steel)" stroke="#0006" />
        <circle r={7.5} fill="#24262a" />
        <g className="board-moving" style={{ scale: isOn ? "1 1" : "1 -1" }}>
          <path
            d="M-3 0l-2.5-23a5.5 5.5 0 0 1 11 0l-2.5 23a3 3 0 0 1-6 0z"
            fill="url(#board-steel)"
            stroke="#0008"
            strokeWidth={0.7}
          />
        </g>
        <circle cx={24} cy={-20} r={2.5} className="board-pilot" data-lit={isOn} />
      </Drawing>
    </button>
  );
}

export const toggle: PartLook<"switch"> = {
  label: "Switch",
  stem: "switch",
  hint: "Click to flip it.",
  placement: inARow(CONTACT),
  settings: [PULL_UP],
  Face,
  readout: contactReadout,
};
