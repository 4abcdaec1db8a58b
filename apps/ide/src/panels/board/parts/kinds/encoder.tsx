import { type ReactNode, useRef, useState } from "react";
import type { FaceProps } from "../face.ts";
import { stepsOf, useDrag, useHold } from "../gestures.ts";
import { Drawing } from "../Knob.tsx";
import type { PartLook } from "../look.ts";
import { CONTACT, inARow } from "../placement.ts";

const DEGREES_PER_DETENT = 18;
const PIXELS_PER_DETENT = 8;

function Face({ part, play }: FaceProps<"encoder">): ReactNode {
  const [detents, setDetents] = useState(0);
  const slack = useRef(0);
  const turn = (steps: number): void => {
    if (steps === 0) return;
    setDetents((before) => before + steps);
    play({ turn: steps });
  };
  const drag = useDrag({
    start: () => (slack.current = 0),
    move(_, pixels) {
      slack.current += pixels;
      turn(Math.trunc(slack.current / PIXELS_PER_DETENT));
      slack.current %= PIXELS_PER_DETENT;
    },
  });
  const hold = useHold(Boolean(part.value), (down) => play({ value: Number(down) }));
  return (
    <>
      <div
        className="board-control board-travel"
        role="spinbutton"
        tabIndex={0}
        aria-label={part.id}
        aria-valuenow={detents}
        onKeyDown={(event) => turn(stepsOf(event))}
        {...drag}
      >
        <Drawing>
          <circle r={29} className="board-scale" pathLength={20} strokeDasharray="0 1" />
          <circle cy={2} r={24} fill="#0006" />
          <circle r={24} fill="url(#board-steel)" />
          <g className="board-moving" style={{ rotate: `${detents * DEGREES_PER_DETENT}deg` }}>
            <circle r={22.5} fill="none" stroke="#0005" strokeWidth={3} pathLength={62} strokeDasharray="1 1" />
            <circle cy={-15} r={3.2} fill="#3c4045" />
          </g>
        </Drawing>
      </div>
      {part.pins.length > 2 && (
        <button
          type="button"
          className="board-push"
          aria-label={`Push ${part.id}`}
          aria-pressed={Boolean(part.value)}
          {...hold}
        />
      )}
    </>
  );
}

export const encoder: PartLook<"encoder"> = {
  label: "Rotary encoder",
  stem: "encoder",
  hint: "Drag up or down to turn it. Its middle is the switch.",
  placement: inARow(CONTACT, [{ label: "A" }, { label: "B" }, { label: "Switch", isOptional: true }]),
  Face,
};
