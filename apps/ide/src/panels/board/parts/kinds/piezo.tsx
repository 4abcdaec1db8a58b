import { type ReactNode, useState } from "react";
import type { FaceProps } from "../face.ts";
import { KEYBOARD_STRENGTH, strengthAt } from "../gestures.ts";
import { Drawing } from "../Knob.tsx";
import { FREQUENCY, type PartLook } from "../look.ts";
import { inARow } from "../placement.ts";

function Face({ part, play }: FaceProps<"piezo">): ReactNode {
  const [last, setLast] = useState({ count: 0, strength: 0 });
  const strike = (strength: number): void => {
    play({ value: strength });
    setLast(({ count }) => ({ count: count + 1, strength }));
  };
  return (
    <button
      type="button"
      className="board-control"
      aria-label={part.id}
      onPointerDown={(event) => event.button === 0 && strike(strengthAt(event))}
      onClick={({ detail }) => detail === 0 && strike(KEYBOARD_STRENGTH)}
    >
      <Drawing>
        <circle cy={1.5} r={26} fill="#0005" />
        <circle r={26} fill="url(#board-brass)" />
        <circle r={17.5} fill="url(#board-ceramic)" stroke="#0003" />
        <g fill="none" strokeWidth={2.2} strokeLinecap="round">
          <path d="M7 9q8 8 8 22" stroke="#d83b2a" />
          <path d="M19 10q6 8 2 21" stroke="#3a3835" />
          <path d="M7 9h0M19 10h0" stroke="#9aa0a6" strokeWidth={5} />
        </g>
        <g opacity={last.strength}>
          <circle key={last.count} className="board-ripple" r={30} />
        </g>
      </Drawing>
    </button>
  );
}

export const piezo: PartLook<"piezo"> = {
  label: "Piezo",
  stem: "piezo",
  hint: "Strike it: hardest in the middle.",
  placement: inARow(["analogIn", "audioIn"]),
  settings: [FREQUENCY, ["decay", "Decay, s"], ["offset", "At rest"]],
  Face,
};
