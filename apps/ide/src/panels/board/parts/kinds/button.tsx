import type { ReactNode } from "react";
import type { FaceProps } from "../face.ts";
import { useHold } from "../gestures.ts";
import { Drawing } from "../Knob.tsx";
import { contactReadout, type PartLook, PULL_UP } from "../look.ts";
import { CONTACT, inARow } from "../placement.ts";

function Face({ part, play }: FaceProps<"button">): ReactNode {
  const isDown = Boolean(part.value);
  const hold = useHold(isDown, (down) => play({ value: Number(down) }));
  return (
    <button type="button" className="board-control" aria-label={part.id} aria-pressed={isDown} {...hold}>
      <Drawing>
        <path d="M-29-13h58M-29 13h58" stroke="#9aa0a6" strokeWidth={4} />
        <rect x={-24} y={-22} width={48} height={48} rx={5} fill="#151412" />
        <rect x={-24} y={-24} width={48} height={47} rx={5} fill="url(#board-steel)" />
        <path d="M-18-18h0M18-18h0M-18 17h0M18 17h0" stroke="#2b2926" strokeWidth={5} strokeLinecap="round" />
        <circle cy={1} r={17} fill="#0007" />
        <circle cy={0.5} r={15.5} fill="#6d130b" />
        <circle
          className="board-moving"
          r={15.5}
          fill="url(#board-red)"
          style={{ translate: isDown ? "0 0.5px" : "0 -4px", scale: isDown ? 0.94 : 1 }}
        />
      </Drawing>
    </button>
  );
}

export const button: PartLook<"button"> = {
  label: "Button",
  stem: "button",
  hint: "Press it, or hold Space. With Shift it stays down.",
  placement: inARow(CONTACT),
  settings: [PULL_UP],
  Face,
  readout: contactReadout,
};
