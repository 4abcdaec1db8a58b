import { DEFAULTS } from "@luthier/protocol/parts/kinds/accelerometer";
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { clamp, type FaceProps, tidy } from "../face.ts";
import { placeOn, useDrag } from "../gestures.ts";
import { Drawing } from "../Knob.tsx";
import type { PartLook } from "../look.ts";
import { inARow } from "../placement.ts";

const TILT_KEYS: Readonly<Record<string, [x: number, y: number]>> = {
  ArrowRight: [0.1, 0],
  ArrowLeft: [-0.1, 0],
  ArrowUp: [0, 0.1],
  ArrowDown: [0, -0.1],
};

function Face({ part, play }: FaceProps<"accelerometer">): ReactNode {
  const { x, y, z } = { ...DEFAULTS, ...part };
  /** Gravity alone: what leaves the z axis arrives on the other two. */
  const tilt = (towardsX: number, towardsY: number): void => {
    const excess = Math.max(1, Math.hypot(towardsX, towardsY));
    const [nextX, nextY] = [towardsX / excess, towardsY / excess];
    play({ x: tidy(nextX), y: tidy(nextY), z: tidy(Math.sqrt(Math.max(0, 1 - nextX ** 2 - nextY ** 2))) });
  };
  const follow = (event: PointerEvent): void => tilt(0.7 * placeOn(event).x, -0.7 * placeOn(event).y);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = event.key === "Home" ? [-x, -y] : TILT_KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    tilt(x + step[0]!, y + step[1]!);
  };
  return (
    <div
      className="board-control board-tilt"
      role="slider"
      tabIndex={0}
      aria-label={part.id}
      aria-valuemin={-1}
      aria-valuemax={1}
      aria-valuenow={clamp(x, -1)}
      aria-valuetext={`x ${x} g, y ${y} g, z ${z} g`}
      onKeyDown={onKeyDown}
      onDoubleClick={() => tilt(0, 0)}
      {...useDrag({ start: follow, move: follow })}
    >
      <div style={{ transform: `rotateY(${55 * clamp(x, -1)}deg) rotateX(${55 * clamp(y, -1)}deg)` }}>
        <Drawing>
          <rect x={-25} y={-25} width={50} height={50} rx={5} fill="#b3261e" stroke="#0005" />
          <path d="M-16 19h33" stroke="#e5be6a" strokeWidth={5} strokeLinecap="round" strokeDasharray="0 8" />
          <path d="M-19-19h0M19-19h0" stroke="#e5be6a" strokeWidth={6} strokeLinecap="round" />
          <rect
            x={-10}
            y={-12}
            width={20}
            height={20}
            fill="none"
            stroke="#c9cdd2"
            strokeWidth={3}
            strokeDasharray="2 2"
          />
          <rect x={-9.5} y={-11.5} width={19} height={19} rx={1.5} fill="url(#board-plastic)" />
          <path d="M14-2h8m-3-3l3 3l-3 3M0-15v-7m-3 3l3-3l3 3" fill="none" stroke="#fff" strokeWidth={1.2} />
          <circle cx={6 * clamp(x, -1)} cy={-2 - 6 * clamp(y, -1)} r={2.5} fill="#ffc857" />
        </Drawing>
      </div>
    </div>
  );
}

export const accelerometer: PartLook<"accelerometer"> = {
  label: "Accelerometer",
  stem: "tilt",
  hint: "Drag to tilt it. Double-click to lay it flat.",
  placement: inARow(["analogIn"], [{ label: "X" }, { label: "Y" }, { label: "Z" }]),
  Face,
};
