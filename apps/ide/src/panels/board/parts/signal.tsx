/** What the faces of parts that make a signal by themselves share. */
import type { PinAction } from "@luthier/protocol/files/pin-parts";
import type { ReactNode } from "react";
import { clamp, tidy } from "./face.ts";
import { Drawing, Knob } from "./Knob.tsx";

export const POINTS = 160;
/** A recording may need more gain than it has; a generator is at full scale at 1. */
export const RECORDING_GAIN = 4;

/** Gives a height from -1 to 1 for a place from 0 to 1 across the screen. */
export type Picture = (place: number) => number;

interface LevelProps {
  id: string;
  amplitude: number;
  most?: number;
  play(action: PinAction): void;
}

export function formatHertz(hertz: number): string {
  return hertz >= 1000 ? `${Number((hertz / 1000).toPrecision(3))} kHz` : `${Number(hertz.toPrecision(3))} Hz`;
}

export function Screen({ picture, amplitude }: { picture: Picture; amplitude: number }): ReactNode {
  const points = Array.from({ length: POINTS }, (_, index) => {
    const height = -17 * Math.sqrt(clamp(amplitude)) * picture(index / POINTS);
    return `${((52 * index) / POINTS - 26).toFixed(1)},${height.toFixed(1)}`;
  });
  return (
    <Drawing>
      <rect x={-31} y={-25} width={62} height={50} rx={5} fill="var(--screen)" stroke="#55514b" strokeWidth={2} />
      <path d="M-29 0h58M0-23v46M-15-23v46M15-23v46" stroke="var(--screen-grid)" />
      <polyline
        points={points.join(" ")}
        fill="none"
        stroke="var(--trace-1)"
        strokeWidth={1.5}
        strokeLinejoin="round"
      />
    </Drawing>
  );
}

export function LevelKnob({ id, amplitude, most = 1, play }: LevelProps): ReactNode {
  return (
    <div className="board-trimmer">
      <Knob
        label={`${id} level`}
        value={clamp(amplitude / most)}
        valueText={String(amplitude)}
        onChange={(value) => play({ amplitude: tidy(value * most) })}
      />
      <span>{amplitude.toFixed(2)}</span>
    </div>
  );
}

export function SourceFace({ picture, ...level }: LevelProps & { picture: Picture }): ReactNode {
  return (
    <>
      <div className="board-picture">
        <Screen picture={picture} amplitude={level.amplitude} />
      </div>
      <LevelKnob {...level} />
    </>
  );
}
