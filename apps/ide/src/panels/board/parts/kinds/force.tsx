import type { PointerEvent, ReactNode } from "react";
import { type FaceProps, tidy } from "../face.ts";
import { isPressKey, KEYBOARD_STRENGTH, stepByKey, strengthAt, useDrag } from "../gestures.ts";
import { Drawing } from "../Knob.tsx";
import { levelReadout, type PartLook } from "../look.ts";
import { inARow, SENSING } from "../placement.ts";

function Face({ part, play }: FaceProps<"force">): ReactNode {
  const force = part.value ?? 0;
  const press = (value: number): void => play({ value: tidy(value) });
  const follow = (event: PointerEvent): void => press(strengthAt(event));
  return (
    <div
      className="board-control"
      role="slider"
      tabIndex={0}
      aria-label={part.id}
      aria-valuemin={0}
      aria-valuemax={1}
      aria-valuenow={force}
      onKeyDown={(event) => {
        stepByKey(event, force, press);
        if (!isPressKey(event)) return;
        event.preventDefault();
        if (!event.repeat) press(KEYBOARD_STRENGTH);
      }}
      onKeyUp={(event) => isPressKey(event) && press(0)}
      {...useDrag({ start: follow, move: follow, end: () => press(0) })}
    >
      <Drawing>
        <path d="M-7 20h14v12h-14z" fill="#b9ab7c" />
        <path d="M-3 20v12M3 20v12" stroke="#5d636a" strokeWidth={2} />
        <circle r={26} fill="#cbbd8d" stroke="#0004" />
        <circle r={21.5} fill="#23211e" />
        <path
          d="M-10-16h20M-16-10.5h32M-18.5-5.3h37M-19 0h38M-18.5 5.3h37M-16 10.5h32M-10 16h20"
          stroke="#a4a9ae"
          strokeWidth={2.2}
        />
        <circle r={21.5} className="board-moving" fill="#ffc857" opacity={0.75} style={{ scale: Math.sqrt(force) }} />
      </Drawing>
    </div>
  );
}

export const force: PartLook<"force"> = {
  label: "Force sensor",
  stem: "force",
  hint: "Press it: hardest in the middle.",
  placement: inARow(SENSING),
  Face,
  readout: levelReadout,
};
